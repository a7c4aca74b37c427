package stepsim.scheduler.auto;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import stepsim.emulator.Frontier;
import stepsim.model.Plan;
import stepsim.scheduler.Budget;
import stepsim.scheduler.Schedule;
import stepsim.scheduler.cost.BatchCosts;
import stepsim.scheduler.cost.PlanScore;

/**
 * Finds the optimal plan for a handful of lots. It first finds each stepper's best order for every
 * subset of the lots, and then the best way to divide the lots among the steppers. A subset is held
 * as a bit mask, so 0b101 stands for lots 0 and 2.
 */
final class Exhaustive {
  private final PlanningProblem batch;
  private final BatchCosts costs;
  private final PlanScore known;
  private final Budget.Meter meter;
  private final int sets;

  @SuppressWarnings("ArrayRecordComponent")
  private record Order(int[] lots, int set, double cost) {}

  /** Holds the best score and sequences for each subset of lots, on one stepper or on several. */
  private final class Table {
    final PlanScore[] scores = new PlanScore[sets];
    final List<List<int[]>> sequences = new ArrayList<>(Collections.nCopies(sets, List.of()));

    Table() {
      Arrays.fill(scores, PlanScore.WORST);
      scores[0] = PlanScore.OF_NO_LOTS;
    }
  }

  /**
   * Prepares the search. Some plan must reach the known score, because orders that score worse are
   * not extended.
   */
  Exhaustive(PlanningProblem batch, PlanScore known, Budget.Meter meter) {
    this.batch = batch;
    this.known = known;
    costs = batch.costs();
    this.meter = meter;
    sets = 1 << batch.lots();
  }

  /** Returns the optimal plan, or nothing if time ran out. A budget of evaluations is ignored. */
  Optional<Schedule> solve() {
    Table fleet = alone(0);
    for (int k = 1; k < batch.steppers(); k++) {
      fleet = combine(fleet, alone(k));
    }
    if (meter.isOutOfTime()) {
      return Optional.empty();
    }
    PlanScore optimum = fleet.scores[sets - 1];
    Plan plan = costs.emulator().plan(fleet.sequences.get(sets - 1).toArray(int[][]::new));
    // If lots have costs, a costlier plan may be shorter, so this makespan is no lower bound.
    long bound = costs.areNone() ? optimum.makespan() : 0;
    return Optional.of(
        new Schedule(
            plan,
            optimum.makespan(),
            bound,
            meter.spent(),
            meter.findsWith(List.of()),
            optimum.cost()));
  }

  private Table alone(int stepper) {
    Table table = new Table();
    table.sequences.set(0, List.of(new int[0]));
    List<Frontier> frontiers =
        Stream.generate(batch.emulator(stepper)::newFrontier).limit(batch.lots() + 1L).toList();
    extend(stepper, new Order(new int[0], 0, 0), frontiers, table);
    return table;
  }

  /** Tries each unused lot at the end of the order, and goes on from there depth first. */
  private void extend(int stepper, Order start, List<Frontier> frontiers, Table table) {
    int[] order = start.lots();
    int set = start.set();
    int depth = order.length;
    for (int lot = 0; lot < batch.lots() && !meter.isOutOfTime(); lot++) {
      int larger = set | 1 << lot;
      if (larger == set
          || !batch.isQualified(stepper, lot)
          || (depth > 0 && !batch.mayFollow(lot, order[depth - 1]))) {
        continue;
      }
      meter.count();
      Frontier frontier = frontiers.get(depth + 1);
      frontier.copyFrom(frontiers.get(depth));
      double cost = start.cost() + costs.ofLot(lot, batch.emulator(stepper).append(frontier, lot));
      long finish = frontier.lastReturn();
      PlanScore score = new PlanScore(cost + costs.ofFinish(stepper, finish), finish);
      int[] longer = Arrays.copyOf(order, depth + 1);
      longer[depth] = lot;
      if (!known.isBetterThan(score) && batch.keepsPriorities(stepper, longer, depth + 1)) {
        if (score.isBetterThan(table.scores[larger])) {
          table.scores[larger] = score;
          table.sequences.set(larger, List.of(longer));
        }
        extend(stepper, new Order(longer, larger, cost), frontiers, table);
      }
    }
  }

  /**
   * Adds a stepper to a fleet: for each subset of lots, tries every part that the stepper could
   * take.
   */
  private Table combine(Table fleet, Table stepper) {
    Table both = new Table();
    for (int set = 0; set < sets; set++) {
      int bestPart = 0;
      both.scores[set] = fleet.scores[set];
      // This steps through all the non-empty subsets of the set.
      for (int part = set; part > 0; part = (part - 1) & set) {
        PlanScore score = fleet.scores[set ^ part].and(stepper.scores[part]);
        if (score.isBetterThan(both.scores[set])) {
          both.scores[set] = score;
          bestPart = part;
        }
      }
      List<int[]> sequences = new ArrayList<>(fleet.sequences.get(set ^ bestPart));
      sequences.addAll(stepper.sequences.get(bestPart));
      both.sequences.set(set, sequences);
    }
    return both;
  }
}
