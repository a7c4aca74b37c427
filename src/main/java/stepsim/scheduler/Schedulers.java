package stepsim.scheduler;

import java.util.List;
import stepsim.model.EmulatorMode;
import stepsim.model.SchedulerChoice;
import stepsim.scheduler.auto.AutoScheduler;
import stepsim.scheduler.paper.PaperScheduler;

/** The built-in schedulers, by the names that scenarios use. */
public final class Schedulers {
  public static final List<String> NAMES = List.of("auto", "fifo", "ga-tabu");
  public static final SchedulerChoice DEFAULT = withDefaultBudget("auto");

  private Schedulers() {}

  /** The paper's methods time a whole plan per evaluation, and auto only what a move changes. */
  public static SchedulerChoice withDefaultBudget(String name) {
    return new SchedulerChoice(name, name.equals("auto") ? 30_000 : 10_000);
  }

  /** On one thread, as a study whose replications already use the cores needs it. */
  public static Scheduler of(SchedulerChoice choice, EmulatorMode mode) {
    return of(choice.name(), mode, Budget.ofEvaluations(choice.evaluations()), 1);
  }

  public static Scheduler of(String name, EmulatorMode mode, Budget budget, int threads) {
    return switch (name) {
      case "auto" -> new AutoScheduler(new Fifo(mode), mode, budget, threads);
      case "fifo" -> new Fifo(mode);
      case "ga-tabu" -> PaperScheduler.gaTabu(mode, budget);
      default ->
          throw new IllegalArgumentException(
              "There is no scheduler \"" + name + "\"; choose from " + NAMES + ".");
    };
  }
}
