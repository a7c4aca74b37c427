package stepsim.scheduler.paper;

import java.util.List;
import org.apache.commons.rng.core.source64.SplitMix64;
import stepsim.model.EmulatorMode;
import stepsim.model.FabState;
import stepsim.model.Lot;
import stepsim.model.Plan;
import stepsim.model.SchedulerChoice;
import stepsim.scheduler.Budget;
import stepsim.scheduler.Schedule;
import stepsim.scheduler.Scheduler;
import stepsim.scheduler.cost.BatchCosts;

/** Runs one of the paper's searches over chromosomes, within a budget. */
public final class PaperScheduler implements Scheduler {
  public static final List<String> NAMES =
      List.of("ga-tabu", "ga", "tabu", "sa", "mmas", "paco", "pso");

  private final SchedulerChoice choice;
  private final EmulatorMode mode;
  private final BatchCosts.Source costing;
  private final Budget budget;

  public PaperScheduler(
      SchedulerChoice choice, EmulatorMode mode, BatchCosts.Source costing, Budget budget) {
    if (!NAMES.contains(choice.name())) {
      throw new IllegalArgumentException("There is no scheduler \"" + choice.name() + "\".");
    }
    this.choice = choice;
    this.mode = mode;
    this.costing = costing;
    this.budget = budget;
  }

  @Override
  public Schedule schedule(FabState state, List<Lot> lots, long seed) {
    if (lots.isEmpty()) {
      return new Schedule(new Plan(List.of()), 0, 0, 0);
    }
    Evaluator evaluator = new Evaluator(state, lots, mode, costing, budget);
    if (lots.size() == 1) {
      evaluator.score(new int[] {0});
    } else {
      run(new Search(evaluator, new SplitMix64(seed), choice));
    }
    return evaluator.bestSchedule();
  }

  private void run(Search search) {
    switch (choice.name()) {
      case "ga" -> search.repeatWhileItGains(new Population(search)::evolve);
      case "tabu" -> new TabuSearch(search).search();
      case "sa" -> new InsertionAnnealing(search).search();
      case "mmas" -> new AntColony(search).search(MaxMinTrails::new);
      case "paco" -> {
        new AntColony(search).search(PacoTrails::new);
        new LocalSearch(search.evaluator()).swapPass(search.evaluator().best());
      }
      case "pso" -> new Swarm(search).search();
      default -> new GaTabu(search).search();
    }
  }
}
