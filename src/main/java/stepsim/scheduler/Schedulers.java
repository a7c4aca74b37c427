package stepsim.scheduler;

import java.util.List;
import stepsim.model.EmulatorMode;
import stepsim.model.SchedulerChoice;
import stepsim.scheduler.paper.PaperScheduler;

/** The built-in schedulers, by the names that scenarios use. */
public final class Schedulers {
  public static final List<String> NAMES = List.of("fifo", "ga-tabu");
  public static final SchedulerChoice DEFAULT = new SchedulerChoice("ga-tabu", 10_000);

  private Schedulers() {}

  public static Scheduler of(SchedulerChoice choice, EmulatorMode mode) {
    return switch (choice.name()) {
      case "fifo" -> new Fifo(mode);
      case "ga-tabu" -> PaperScheduler.gaTabu(mode, choice.evaluations());
      default ->
          throw new IllegalArgumentException(
              "There is no scheduler \"" + choice.name() + "\"; choose from " + NAMES + ".");
    };
  }
}
