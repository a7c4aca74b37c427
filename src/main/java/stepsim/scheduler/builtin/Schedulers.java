package stepsim.scheduler.builtin;

import java.util.List;
import java.util.stream.Stream;
import stepsim.model.EmulatorMode;
import stepsim.model.SchedulerChoice;
import stepsim.model.SearchParameter;
import stepsim.scheduler.Budget;
import stepsim.scheduler.CheckedScheduler;
import stepsim.scheduler.CustomScheduler;
import stepsim.scheduler.Scheduler;
import stepsim.scheduler.auto.AutoScheduler;
import stepsim.scheduler.paper.PaperScheduler;

/** The built-in schedulers, by the names that scenarios use. */
public final class Schedulers {
  public static final List<String> NAMES =
      Stream.concat(Stream.of("auto", "fifo"), PaperScheduler.NAMES.stream()).toList();
  public static final SchedulerChoice DEFAULT = withDefaultBudget("auto");

  private Schedulers() {}

  /** The paper's methods time a whole plan per evaluation, and auto only what a move changes. */
  public static SchedulerChoice withDefaultBudget(String name) {
    return new SchedulerChoice(name, name.equals("auto") ? 20_000 : 10_000);
  }

  /** On one thread, as a study whose replications already use the cores needs it. */
  public static Scheduler of(SchedulerChoice choice, EmulatorMode mode) {
    return of(choice, mode, Budget.ofEvaluations(choice.evaluations()), 1);
  }

  public static Scheduler checked(String name, CustomScheduler custom, EmulatorMode mode) {
    return new CheckedScheduler(name, custom, mode);
  }

  /** The budget takes the place of the choice's evaluations. */
  public static Scheduler of(
      SchedulerChoice choice, EmulatorMode mode, Budget budget, int threads) {
    return switch (choice.name()) {
      case "auto" ->
          new AutoScheduler(
              Fifo::plan, mode, budget, threads, choice.number(SearchParameter.STOP_WITHIN));
      case "fifo" -> new Fifo(mode);
      default -> new PaperScheduler(choice, mode, budget);
    };
  }
}
