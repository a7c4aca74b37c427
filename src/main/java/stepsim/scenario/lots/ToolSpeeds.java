package stepsim.scenario.lots;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import stepsim.input.Spelling;
import stepsim.model.Fleet;
import stepsim.model.Layer;
import stepsim.model.LotTicket;
import stepsim.model.Millis;
import stepsim.model.Route;
import stepsim.model.Stepper;
import stepsim.output.words.Figures;

/**
 * Finds where the times of a lot list or of a layer make unlike tools alike. One time for a stage
 * replaces the time of every tool, so a faster tool would lose its lead without a word.
 */
public final class ToolSpeeds {
  private record Lots(Set<Integer> qualified, Route route) {}

  private ToolSpeeds() {}

  /**
   * Returns a warning if some lot has a time for the stage, and may run on tools whose own times
   * for that stage differ.
   */
  static Optional<String> ofList(
      Fleet fleet, List<LotTicket> lots, StageColumns.Subject column, String heading) {
    if (column.kind().isPresent() || fleet.groups().size() == 1) {
      return Optional.empty();
    }
    Stream<Lots> timed =
        lots.stream()
            .filter(lot -> lot.stageTimes().containsKey(column.stage()))
            .map(lot -> new Lots(lot.steppers(), lot.route()));
    String remedy =
        fleet.hasNames()
            ? "add a column such as " + Spelling.quote(column.stage() + " on KIND")
            : "remove the column";
    return words(fleet, timed, column.stage())
        .map(
            words ->
                "the times under "
                    + Spelling.quote(heading)
                    + " hold"
                    + words
                    + " To keep the tools' own times, "
                    + remedy
                    + ".");
  }

  /** Returns such a warning for each stage, about the first layer that it concerns. */
  public static List<String> ofLayers(Fleet fleet, List<Layer> layers) {
    List<String> warnings = new ArrayList<>();
    for (String stage : fleet.groups().size() == 1 ? List.<String>of() : fleet.stageNames()) {
      layers.stream()
          .filter(layer -> layer.route().times().containsKey(stage))
          .flatMap(
              layer ->
                  words(fleet, Stream.of(new Lots(layer.steppers(), layer.route())), stage)
                      .map(
                          words ->
                              "the time of the layer "
                                  + Spelling.quote(layer.label())
                                  + " holds"
                                  + words
                                  + " Give each kind's time under times-on.")
                      .stream())
          .findFirst()
          .ifPresent(warnings::add);
    }
    return warnings;
  }

  private static Optional<String> words(Fleet fleet, Stream<Lots> timed, String stage) {
    List<Stepper> steppers = fleet.steppers();
    Set<Double> times =
        timed
            .distinct()
            .map(lots -> ownTimes(steppers, lots, stage))
            .filter(some -> some.size() > 1)
            .flatMap(Set::stream)
            .collect(Collectors.toSet());
    if (times.isEmpty()) {
      return Optional.empty();
    }
    return Optional.of(
        " on every stepper, though the scenario gives the stage "
            + Spelling.quote(stage)
            + " mean times from "
            + seconds(Collections.min(times))
            + " to "
            + seconds(Collections.max(times))
            + " on different tools. For these lots, the faster tool is then no faster.");
  }

  /** Returns the stage's own times on the tools for whose kind the lots give no time. */
  private static Set<Double> ownTimes(List<Stepper> steppers, Lots lots, String stage) {
    return steppers.stream()
        .filter(one -> lots.qualified().isEmpty() || lots.qualified().contains(one.number()))
        .filter(one -> !lots.route().on(one.tool()).sets(stage))
        .flatMap(one -> one.tool().stages().stream())
        .filter(one -> one.name().equals(stage))
        .map(one -> one.time().trueMean())
        .collect(Collectors.toSet());
  }

  private static String seconds(double millis) {
    return Figures.plain(Math.round(millis) / (double) Millis.SECOND) + " s";
  }
}
