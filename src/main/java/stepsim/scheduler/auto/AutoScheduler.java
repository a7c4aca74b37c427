package stepsim.scheduler.auto;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.function.LongFunction;
import java.util.function.Supplier;
import org.apache.commons.rng.core.source64.SplitMix64;
import stepsim.emulator.Emulator;
import stepsim.emulator.LowerBound;
import stepsim.model.EmulatorMode;
import stepsim.model.FabState;
import stepsim.model.Lot;
import stepsim.scheduler.Budget;
import stepsim.scheduler.ListPlanner;
import stepsim.scheduler.Schedule;
import stepsim.scheduler.Scheduler;
import stepsim.scheduler.cost.BatchCosts;
import stepsim.scheduler.cost.CostBound;
import stepsim.scheduler.cost.PlanScore;
import stepsim.support.Cancellation;

/**
 * The default scheduler. It starts from the plan of {@code fifo}, and improves that plan with the
 * search that suits the batch.
 *
 * <p>A batch of a few lots is solved by {@link Exhaustive} search. A larger batch whose lots have
 * costs, such as tardiness, goes to {@link CostAnnealing}. Otherwise the makespan is shortened by
 * {@link IteratedGreedy} search in a flow shop, and by {@link Annealing} on any other fleet.
 */
public final class AutoScheduler implements Scheduler {
  private final BatchCosts.Source costing;
  private final EmulatorMode mode;
  private final Budget budget;
  private final int threads;
  private final double stopWithin;
  private final AutoParameters parameters;

  @SuppressWarnings("ArrayRecordComponent")
  private record Found(int[][] sequences, PlanScore score) {}

  public AutoScheduler(
      BatchCosts.Source costing, EmulatorMode mode, Budget budget, int threads, double stopWithin) {
    this(costing, mode, budget, threads, stopWithin, AutoParameters.DEFAULT);
  }

  AutoScheduler(
      BatchCosts.Source costing,
      EmulatorMode mode,
      Budget budget,
      int threads,
      double stopWithin,
      AutoParameters parameters) {
    this.costing = costing;
    this.mode = mode;
    this.budget = budget;
    this.threads = threads;
    this.stopWithin = stopWithin;
    this.parameters = parameters;
  }

  @Override
  public Schedule schedule(FabState state, List<Lot> lots, long seed) {
    Budget.Meter meter = budget.start();
    Emulator emulator = new Emulator(state, lots, mode);
    Schedule first = ListPlanner.inOrderOfArrival(emulator);
    meter.count();
    meter.found(first.predictedMakespan());
    if (lots.isEmpty() || meter.isOutOfTime()) {
      return first;
    }
    LowerBound bounds = new LowerBound(emulator);
    BatchCosts costs = costing.of(emulator);
    if (lots.size() <= parameters.mostLotsForExhaustive()) {
      PlanScore known = costs.score(emulator.sequences(first.plan()));
      return new Exhaustive(problem(costs, bounds), known, meter).solve().orElse(first);
    }
    long bound = bounds.greatest();
    long slack = bounds.slack(stopWithin, bound);
    if (costs.areNone() && (meter.isOutOfTime() || first.predictedMakespan() <= bound + slack)) {
      return new Schedule(first.plan(), first.predictedMakespan(), bound, meter.spent());
    }
    PlanningProblem batch = problem(costs, bounds);
    int[][] start = emulator.sequences(first.plan());
    double costBound = 0;
    if (!costs.areNone()) {
      start = FirstPlans.best(batch, start, meter, parameters.firstPlans());
      costBound = costs.score(start).cost() == 0 ? 0 : CostBound.of(costs, bounds);
    }
    Goal goal = new Goal(bound, slack, (1 + stopWithin) * costBound);
    List<Budget.Meter> meters = meter.split(threads, lots.size());
    Found best = search(batch, start, goal, meters, seed);
    long evaluations = meter.spent() + meters.stream().mapToLong(Budget.Meter::spent).sum();
    return new Schedule(
        emulator.plan(best.sequences()),
        best.score().makespan(),
        bound,
        evaluations,
        meter.findsWith(meters),
        costBound);
  }

  private PlanningProblem problem(BatchCosts costs, LowerBound bounds) {
    return new PlanningProblem(costs, bounds, parameters.annealing().moves().spareGoodLots());
  }

  /** Runs one independent search for each meter, and returns the best result. */
  private Found search(
      PlanningProblem batch, int[][] start, Goal goal, List<Budget.Meter> meters, long seed) {
    LongFunction<Improver> improvers = improvers(batch, start);

    SplitMix64 seeds = new SplitMix64(seed);
    List<Supplier<Found>> searches = new ArrayList<>();
    for (Budget.Meter share : meters) {
      long ownSeed = seeds.nextLong();
      searches.add(
          () -> {
            Improver improver = improvers.apply(ownSeed);
            improver.search(share, goal);
            return new Found(improver.best(), batch.costs().score(improver.best()));
          });
    }
    return Collections.min(runAll(searches), Comparator.comparing(Found::score));
  }

  /** Chooses the kind of search, and returns a function that makes one from a seed. */
  private LongFunction<Improver> improvers(PlanningProblem batch, int[][] start) {
    if (!batch.costs().areNone()) {
      return seed ->
          new CostAnnealing(batch, start, seed, parameters.costAnnealing(), parameters.annealing());
    }
    if (batch.isFlowShop()) {
      return seed ->
          new IteratedGreedy(
              batch, batch.emulator(0).newFlowShop(), start[0], seed, parameters.iteratedGreedy());
    }
    FinishMix mix = new FinishMix(batch, parameters.annealing().weightOfMakespan());
    return seed -> new Annealing(batch, mix, start, seed, parameters.annealing());
  }

  private List<Found> runAll(List<Supplier<Found>> searches) {
    if (threads == 1 || searches.size() == 1) {
      return searches.stream().map(Supplier::get).toList();
    }
    ExecutorService pool = Executors.newFixedThreadPool(Math.min(threads, searches.size()));
    try {
      var running = searches.stream().map(search -> pool.submit(search::get)).toList();
      return running.stream().map(Cancellation::await).toList();
    } finally {
      Cancellation.stop(pool);
    }
  }
}
