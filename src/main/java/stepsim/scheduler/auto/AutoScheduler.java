package stepsim.scheduler.auto;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.concurrent.ForkJoinPool;
import java.util.function.Function;
import java.util.function.LongFunction;
import java.util.function.Supplier;
import org.apache.commons.rng.core.source64.SplitMix64;
import stepsim.emulator.Emulator;
import stepsim.emulator.LowerBound;
import stepsim.model.EmulatorMode;
import stepsim.model.FabState;
import stepsim.model.Lot;
import stepsim.scheduler.Budget;
import stepsim.scheduler.Schedule;
import stepsim.scheduler.Scheduler;

/**
 * Improves on a first plan: exhaustively for a few lots, by iterated greedy search for a flow shop,
 * and else by annealing.
 */
public final class AutoScheduler implements Scheduler {
  private final Function<Emulator, Schedule> firstPlan;
  private final EmulatorMode mode;
  private final Budget budget;
  private final int threads;
  private final double stopWithin;

  public AutoScheduler(
      Function<Emulator, Schedule> firstPlan,
      EmulatorMode mode,
      Budget budget,
      int threads,
      double stopWithin) {
    this.firstPlan = firstPlan;
    this.mode = mode;
    this.budget = budget;
    this.threads = threads;
    this.stopWithin = stopWithin;
  }

  @Override
  public Schedule schedule(FabState state, List<Lot> lots, long seed) {
    Budget.Meter meter = budget.start();
    Emulator emulator = new Emulator(state, lots, mode);
    Schedule first = firstPlan.apply(emulator);
    meter.count();
    meter.found(first.predictedMakespan());
    if (lots.isEmpty() || meter.isOutOfTime()) {
      return first;
    }
    LowerBound bounds = new LowerBound(emulator);
    if (lots.size() <= Exhaustive.MOST_LOTS) {
      PlanningProblem few = new PlanningProblem(emulator, bounds);
      return new Exhaustive(few, first.predictedMakespan(), meter).solve().orElse(first);
    }
    long bound = bounds.greatest();
    // A share of the whole would let a long backlog excuse a bad plan.
    long ownTime = Math.max(0, bound - bounds.workInHand());
    Goal goal = new Goal(bound, (long) (stopWithin * ownTime));
    if (meter.isOutOfTime() || goal.isMetBy(first.predictedMakespan())) {
      return new Schedule(first.plan(), first.predictedMakespan(), bound, meter.spent());
    }
    PlanningProblem batch = new PlanningProblem(emulator, bounds);
    LongFunction<Improver> improvers = improvers(batch, batch.sequences(first.plan()));
    List<Budget.Meter> meters = meter.split(threads, lots.size());
    SplitMix64 seeds = new SplitMix64(seed);
    List<Supplier<Improver>> searches = new ArrayList<>();
    for (Budget.Meter share : meters) {
      long ownSeed = seeds.nextLong();
      searches.add(
          () -> {
            Improver improver = improvers.apply(ownSeed);
            improver.search(share, goal);
            return improver;
          });
    }
    Improver best =
        Collections.min(runAll(searches), Comparator.comparingLong(Improver::bestMakespan));
    long evaluations = meter.spent() + meters.stream().mapToLong(Budget.Meter::spent).sum();
    return new Schedule(
        batch.plan(best.best()), best.bestMakespan(), bound, evaluations, meter.findsWith(meters));
  }

  /** Makes a search for each seed. */
  private static LongFunction<Improver> improvers(PlanningProblem batch, int[][] start) {
    if (batch.isFlowShop()) {
      return seed -> new IteratedGreedy(batch, batch.emulator(0).newFlowShop(), start[0], seed);
    }
    Objective objective = new Objective(batch);
    return seed -> new Annealing(batch, objective, start, seed);
  }

  private List<Improver> runAll(List<Supplier<Improver>> searches) {
    if (threads == 1 || searches.size() == 1) {
      return searches.stream().map(Supplier::get).toList();
    }
    ForkJoinPool pool = new ForkJoinPool(Math.min(threads, searches.size()));
    try {
      var running = searches.stream().map(search -> pool.submit(search::get)).toList();
      return running.stream().map(task -> task.join()).toList();
    } finally {
      pool.shutdownNow();
    }
  }
}
