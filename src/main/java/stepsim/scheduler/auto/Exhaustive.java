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

/**
 * The optimum for a handful of lots: each stepper's best order for every set of them, and then the
 * best way to share the sets out. A set is a bit mask of lot indices.
 */
final class Exhaustive {
  static final int MOST_LOTS = 7;

  private final PlanningProblem batch;
  private final long knownMakespan;
  private final Budget.Meter meter;
  private final int sets;

  /** The best found for each set of lots, on one stepper or on several. */
  private final class Table {
    final long[] makespans = new long[sets];
    final List<List<int[]>> sequences = new ArrayList<>(Collections.nCopies(sets, List.of()));

    Table() {
      Arrays.fill(makespans, 1, sets, Long.MAX_VALUE);
    }
  }

  /** Some plan must have the known makespan: orders that pass it are not followed up. */
  Exhaustive(PlanningProblem batch, long knownMakespan, Budget.Meter meter) {
    this.batch = batch;
    this.knownMakespan = knownMakespan;
    this.meter = meter;
    sets = 1 << batch.lots();
  }

  /** Absent if the time ran out. A budget of evaluations does not cut it short. */
  Optional<Schedule> solve() {
    Table fleet = alone(0);
    for (int k = 1; k < batch.steppers(); k++) {
      fleet = combine(fleet, alone(k));
    }
    if (meter.isOutOfTime()) {
      return Optional.empty();
    }
    long optimum = fleet.makespans[sets - 1];
    Plan plan = batch.plan(fleet.sequences.get(sets - 1).toArray(int[][]::new));
    return Optional.of(
        new Schedule(plan, optimum, optimum, meter.spent(), meter.findsWith(List.of())));
  }

  private Table alone(int stepper) {
    Table table = new Table();
    table.sequences.set(0, List.of(new int[0]));
    List<Frontier> frontiers =
        Stream.generate(batch.emulator(stepper)::newFrontier).limit(batch.lots() + 1L).toList();
    extend(stepper, new int[0], 0, frontiers, table);
    return table;
  }

  private void extend(int stepper, int[] order, int set, List<Frontier> frontiers, Table table) {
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
      batch.emulator(stepper).append(frontier, lot);
      int[] longer = Arrays.copyOf(order, depth + 1);
      longer[depth] = lot;
      if (frontier.lastReturn() <= knownMakespan
          && batch.keepsPriorities(stepper, longer, depth + 1)) {
        if (frontier.lastReturn() < table.makespans[larger]) {
          table.makespans[larger] = frontier.lastReturn();
          table.sequences.set(larger, List.of(longer));
        }
        extend(stepper, longer, larger, frontiers, table);
      }
    }
  }

  private Table combine(Table fleet, Table stepper) {
    Table both = new Table();
    for (int set = 0; set < sets; set++) {
      int bestPart = 0;
      both.makespans[set] = fleet.makespans[set];
      for (int part = set; part > 0; part = (part - 1) & set) {
        long makespan = Math.max(fleet.makespans[set ^ part], stepper.makespans[part]);
        if (makespan < both.makespans[set]) {
          both.makespans[set] = makespan;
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
