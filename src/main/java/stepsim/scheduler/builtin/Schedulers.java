package stepsim.scheduler.builtin;

import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;
import stepsim.model.Control;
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
import stepsim.scheduler.Objective;
import stepsim.scheduler.Schedule;
import stepsim.scheduler.Scheduler;
import stepsim.scheduler.auto.AutoScheduler;
import stepsim.scheduler.cost.BatchCosts;
import stepsim.scheduler.cost.Objectives;
import stepsim.scheduler.cost.ShiftCosts;
import stepsim.scheduler.dispatch.DispatchRules;
import stepsim.scheduler.paper.PaperScheduler;

/** The built-in schedulers, by the names that scenarios use. */
public final class Schedulers {
  private static final String AUTO = "auto";

  public static final List<String> NAMES =
      Stream.concat(Stream.of(AUTO, Control.FIFO), PaperScheduler.NAMES.stream()).toList();
  public static final SchedulerChoice DEFAULT = withDefaultBudget(AUTO);

  /**
   * In a random scenario, a search stops by default within this share of the lower bound. The share
   * is eleven seconds of a 12-hour shift, a gain that chance in lots and times would hide. It was
   * set by judgement.
   */
  private static final double LOST_IN_CHANCE = 0.000_25;

  /**
   * The scheduler {@code auto} gets this budget for a single batch. The value is twenty times a
   * shift's default, and was set by judgement.
   */
  private static final long EVALUATIONS_FOR_ONE_BATCH = 400_000;

  private Schedulers() {}

  /**
   * Returns the named scheduler with its default budget. The budget of {@code auto} is larger
   * because its evaluations are cheaper: it times only what a move changes, while the paper's
   * methods time a whole plan. The plan quality that {@code auto} reaches with this budget is
   * measured in docs/performance.md.
   */
  public static SchedulerChoice withDefaultBudget(String name) {
    return new SchedulerChoice(name, name.equals(AUTO) ? 20_000 : 10_000);
  }

  /**
   * Makes the scheduler for a scenario's shifts. The scheduler uses one thread, since the
   * replications already use the cores.
   */
  public static Scheduler of(Scenario scenario) {
    return of(scenario, Objectives.of(scenario.scheduler()));
  }

  /**
   * Makes the scheduler for a scenario's shifts, with the given objective in place of the objective
   * that the scenario names.
   */
  public static Scheduler of(Scenario scenario, Objective objective) {
    SchedulerChoice choice = scenario.scheduler();
    if (scenario.isRandom()) {
      choice = choice.withDefault(SearchParameter.STOP_WITHIN, LOST_IN_CHANCE);
    }
    Budget budget = Budget.ofEvaluations(choice.evaluations());
    Scheduler planner = withMasks(scenario, choice, ShiftCosts.of(objective, scenario), budget, 1);
    return withRule(planner, () -> DispatchRules.create(scenario, objective));
  }

  /**
   * Gives {@code auto} a larger budget for planning a single batch, since that is done only once
   * and searches can run side by side. Other schedulers keep their budgets.
   */
  public static SchedulerChoice forOneBatch(SchedulerChoice choice) {
    return choice.name().equals(AUTO) ? choice.withEvaluations(EVALUATIONS_FOR_ONE_BATCH) : choice;
  }

  /**
   * Halves the budget of auto so many times. The paper's methods keep theirs, since they are far
   * from done at any usual budget.
   */
  public static SchedulerChoice withLessSearch(SchedulerChoice choice, int halvings) {
    return choice.name().equals(AUTO)
        ? choice.withEvaluations(Math.max(1, choice.evaluations() >> halvings))
        : choice;
  }

  /** Returns the same scenario with lots in order of arrival, planned or dispatched as before. */
  public static Scenario underFifo(Scenario scenario) {
    Scenario.Copy copy = scenario.copy();
    boolean knows = scenario.scheduler().knowsMaintenance();
    return scenario.control().dispatches()
        ? copy.dispatch(Optional.of(Control.FIFO)).build()
        : copy.scheduler(withDefaultBudget(Control.FIFO).knowingMaintenance(knows)).build();
  }

  /**
   * Makes a scheduler for one batch that no other batch follows. The scheduler heeds the scenario's
   * limited copies of masks.
   */
  public static Scheduler ofBatch(
      Scenario scenario, Objective objective, Budget budget, int threads) {
    return withMasks(scenario, scenario.scheduler(), BatchCosts.alone(objective), budget, threads);
  }

  private static Scheduler withMasks(
      Scenario scenario,
      SchedulerChoice choice,
      BatchCosts.Source costing,
      Budget budget,
      int threads) {
    EmulatorMode mode = scenario.emulator();
    Scheduler plain = of(choice, mode, costing, budget, threads);
    boolean searches = Control.ofBatch(choice).heeds(Control.Concern.OBJECTIVE);
    BatchCosts.Source judge = searches ? costing : BatchCosts.alone(Objectives.MAKESPAN);
    return scenario
        .logistics()
        .masks()
        .<Scheduler>map(
            masks ->
                new MaskGrouping(
                    plain,
                    mode,
                    judge,
                    masks,
                    searches,
                    choice.number(SearchParameter.STOP_WITHIN)))
        .orElse(plain);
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

  /**
   * Makes a scheduler that has no dispatch rule, assumes that every mask is at every stepper, and
   * uses one thread.
   */
  public static Scheduler of(SchedulerChoice choice, EmulatorMode mode) {
    return of(choice, mode, Budget.ofEvaluations(choice.evaluations()), 1);
  }

  /**
   * Says whether the scenario's scheduler, objective and dispatch rule are all built in, so that a
   * scenario file could name them.
   */
  public static boolean areBuiltIn(Scenario scenario) {
    return NAMES.contains(scenario.scheduler().name())
        && Objectives.NAMES.contains(scenario.scheduler().objective())
        && scenario.control().rule().stream().allMatch(DispatchRules.NAMES::contains);
  }

  public static Scheduler checked(String name, CustomScheduler custom, EmulatorMode mode) {
    return new CheckedScheduler(name, custom, mode);
  }

  /** Makes the chosen scheduler, with the given budget in place of the choice's evaluations. */
  public static Scheduler of(
      SchedulerChoice choice, EmulatorMode mode, Budget budget, int threads) {
    return of(choice, mode, BatchCosts.alone(Objectives.of(choice)), budget, threads);
  }

  /**
   * Makes the chosen scheduler, with the given costing and budget in place of the choice's
   * objective and evaluations.
   */
  public static Scheduler of(
      SchedulerChoice choice,
      EmulatorMode mode,
      BatchCosts.Source costing,
      Budget budget,
      int threads) {
    return switch (choice.name()) {
      case AUTO ->
          new AutoScheduler(
              costing, mode, budget, threads, choice.number(SearchParameter.STOP_WITHIN));
      case Control.FIFO -> new Fifo(mode);
      default -> new PaperScheduler(choice, mode, costing, budget);
    };
  }
}
