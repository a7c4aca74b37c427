package stepsim.scheduler.builtin;

import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Stream;
import stepsim.model.EmulatorMode;
import stepsim.model.FabState;
import stepsim.model.Lot;
import stepsim.model.Scenario;
import stepsim.model.SchedulerChoice;
import stepsim.model.SearchParameter;
import stepsim.scheduler.Budget;
import stepsim.scheduler.CheckedScheduler;
import stepsim.scheduler.CustomScheduler;
import stepsim.scheduler.DispatchRule;
import stepsim.scheduler.Schedule;
import stepsim.scheduler.Scheduler;
import stepsim.scheduler.auto.AutoScheduler;
import stepsim.scheduler.dispatch.DispatchRules;
import stepsim.scheduler.paper.PaperScheduler;

/** The built-in schedulers, by the names that scenarios use. */
public final class Schedulers {
  public static final List<String> NAMES =
      Stream.concat(Stream.of("auto", "fifo"), PaperScheduler.NAMES.stream()).toList();
  public static final SchedulerChoice DEFAULT = withDefaultBudget("auto");

  /** Eleven seconds of a 12-hour shift, which chance in lots and times drowns. */
  private static final double LOST_IN_CHANCE = 0.000_25;

  private static final long EVALUATIONS_FOR_ONE_BATCH = 400_000;

  private Schedulers() {}

  /** The paper's methods time a whole plan per evaluation, and auto only what a move changes. */
  public static SchedulerChoice withDefaultBudget(String name) {
    return new SchedulerChoice(name, name.equals("auto") ? 20_000 : 10_000);
  }

  /** For its shifts. On one thread, since the replications already use the cores. */
  public static Scheduler of(Scenario scenario) {
    SchedulerChoice choice = scenario.scheduler();
    if (scenario.isRandom()) {
      choice = choice.withDefault(SearchParameter.STOP_WITHIN, LOST_IN_CHANCE);
    }
    return of(scenario, choice, Budget.ofEvaluations(choice.evaluations()), 1);
  }

  /** A single batch is worth more searches, which can then run side by side. */
  public static SchedulerChoice forOneBatch(SchedulerChoice choice) {
    return choice.name().equals("auto")
        ? choice.withEvaluations(EVALUATIONS_FOR_ONE_BATCH)
        : choice;
  }

  /** It knows the scenario's masks, and has its dispatch rule. */
  public static Scheduler of(Scenario scenario, Budget budget, int threads) {
    return of(scenario, scenario.scheduler(), budget, threads);
  }

  private static Scheduler of(
      Scenario scenario, SchedulerChoice choice, Budget budget, int threads) {
    EmulatorMode mode = scenario.emulator();
    Scheduler plain = of(choice, mode, budget, threads);
    Scheduler planner =
        scenario
            .logistics()
            .masks()
            .<Scheduler>map(masks -> new MaskGrouping(plain, mode, masks, !(plain instanceof Fifo)))
            .orElse(plain);
    return withRule(planner, () -> DispatchRules.create(scenario.dispatch().orElseThrow(), mode));
  }

  public static Scheduler withRule(Scheduler planner, Supplier<DispatchRule> rules) {
    return new Scheduler() {
      @Override
      public Schedule schedule(FabState state, List<Lot> lots, long seed) {
        return planner.schedule(state, lots, seed);
      }

      @Override
      public DispatchRule newDispatchRule() {
        return rules.get();
      }
    };
  }

  /** For shift plans alone, with every mask at every stepper, on one thread. */
  public static Scheduler of(SchedulerChoice choice, EmulatorMode mode) {
    return of(choice, mode, Budget.ofEvaluations(choice.evaluations()), 1);
  }

  /** Whether a scenario file could name the scenario's scheduler and its dispatch rule. */
  public static boolean areBuiltIn(Scenario scenario) {
    return NAMES.contains(scenario.scheduler().name())
        && scenario.dispatch().stream().allMatch(DispatchRules.NAMES::contains);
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
