package stepsim.analysis.question;

import java.util.List;
import java.util.stream.Stream;

/** The options that each study takes from a program or a URL. None of them names a file. */
public final class OptionNames {

  private static final List<String> OF_TABLES =
      List.of("column", "encoding", "date-order", "sheet");
  private static final List<String> OF_SEARCH = List.of("scheduler", "objective", "evaluations");

  public static final List<String> CHECK = and(List.of("set", "seed"), OF_TABLES);
  public static final List<String> SCHEDULE = and(and(CHECK, OF_SEARCH), List.of("time-limit"));
  public static final List<String> VALIDATE = and(and(CHECK, OF_SEARCH), List.of("replications"));
  public static final List<String> RUN = and(VALIDATE, List.of("precision", "max-replications"));
  public static final List<String> SWEEP = and(List.of("factor"), RUN);
  public static final List<String> SIZE_PORTS =
      and(List.of("ports", "side-places", "yields", "max-loss"), RUN);
  public static final List<String> CALIBRATE =
      and(List.of("time-unit", "aligner", "seed"), OF_TABLES);

  private OptionNames() {}

  private static List<String> and(List<String> some, List<String> others) {
    return Stream.concat(some.stream(), others.stream()).toList();
  }
}
