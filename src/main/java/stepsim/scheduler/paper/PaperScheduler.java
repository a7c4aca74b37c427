package stepsim.scheduler.paper;

import java.util.List;
import java.util.function.BiConsumer;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.core.source64.SplitMix64;
import stepsim.model.EmulatorMode;
import stepsim.model.FabState;
import stepsim.model.Lot;
import stepsim.scheduler.Budget;
import stepsim.scheduler.Schedule;
import stepsim.scheduler.Scheduler;

/** Runs one of the paper's searches over chromosomes, within a budget. */
public final class PaperScheduler implements Scheduler {
  private final BiConsumer<Evaluator, UniformRandomProvider> search;
  private final EmulatorMode mode;
  private final Budget budget;

  private PaperScheduler(
      BiConsumer<Evaluator, UniformRandomProvider> search, EmulatorMode mode, Budget budget) {
    this.search = search;
    this.mode = mode;
    this.budget = budget;
  }

  public static Scheduler gaTabu(EmulatorMode mode, Budget budget) {
    return new PaperScheduler(
        (evaluator, random) -> new GaTabu(evaluator, random).search(), mode, budget);
  }

  @Override
  public Schedule schedule(FabState state, List<Lot> lots, long seed) {
    Evaluator evaluator = new Evaluator(state, lots, mode, budget);
    if (lots.size() == 1) {
      evaluator.makespan(new int[] {0});
    } else {
      search.accept(evaluator, new SplitMix64(seed));
    }
    return evaluator.bestSchedule();
  }
}
