package stepsim.scheduler.auto;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.concurrent.ForkJoinPool;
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

/** Improves on another scheduler's plan: exhaustively for a few lots, and else by annealing. */
public final class AutoScheduler implements Scheduler {
  private final Scheduler firstPlan;
  private final EmulatorMode mode;
  private final Budget budget;
  private final int threads;

  public AutoScheduler(Scheduler firstPlan, EmulatorMode mode, Budget budget, int threads) {
    this.firstPlan = firstPlan;
    this.mode = mode;
    this.budget = budget;
    this.threads = threads;
  }

  @Override
  public Schedule schedule(FabState state, List<Lot> lots, long seed) {
    Budget.Meter meter = budget.start();
    Schedule first = firstPlan.schedule(state, lots, seed);
    meter.count();
    Emulator emulator = new Emulator(state, lots, mode);
    Batch batch = new Batch(emulator);
    if (lots.size() <= Exhaustive.MOST_LOTS) {
      return new Exhaustive(batch, first.predictedMakespan(), meter).solve();
    }
    long bound = LowerBound.of(emulator);
    Objective objective = new Objective(batch);
    int[][] start = batch.sequences(first.plan());
    List<Budget.Meter> meters = meter.split(threads);
    SplitMix64 seeds = new SplitMix64(seed);
    List<Supplier<Annealing>> searches = new ArrayList<>();
    for (Budget.Meter share : meters) {
      long ownSeed = seeds.nextLong();
      searches.add(
          () -> {
            Annealing annealing = new Annealing(batch, objective, start, ownSeed);
            annealing.search(share, bound);
            return annealing;
          });
    }
    Annealing best =
        Collections.min(runAll(searches), Comparator.comparingLong(Annealing::bestMakespan));
    long evaluations = meter.spent() + meters.stream().mapToLong(Budget.Meter::spent).sum();
    return new Schedule(batch.plan(best.best()), best.bestMakespan(), bound, evaluations);
  }

  private List<Annealing> runAll(List<Supplier<Annealing>> searches) {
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
