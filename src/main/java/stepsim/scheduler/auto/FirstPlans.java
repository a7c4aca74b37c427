package stepsim.scheduler.auto;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.NavigableSet;
import java.util.PriorityQueue;
import java.util.Queue;
import java.util.TreeSet;
import java.util.stream.IntStream;
import stepsim.emulator.Emulator;
import stepsim.model.Lot;
import stepsim.model.Stepper;
import stepsim.scheduler.Budget;
import stepsim.scheduler.ListPlanner;
import stepsim.scheduler.cost.BatchCosts;

/**
 * Makes a few plans by simple rules, so that {@link CostAnnealing} can start from the best of them.
 * One rule takes the lots in the objective's own order, such as by due time. The other rules take
 * next the lot whose cost would rise most if the lot had to wait.
 */
final class FirstPlans {
  private final int candidates;
  private final PlanningProblem batch;
  private final BatchCosts costs;
  private final Emulator emulator;
  private final List<Lot> lots;
  private final Comparator<Integer> byPriorityAndRank;

  /** This is the time that each lot would take if all the steppers shared its load. */
  private final double[] work;

  private final long leadTime;

  /**
   * Both defaults are round figures set by judgement; no measurement of them is on record.
   *
   * @param waits One plan is made for each of these waits, which count in the fleet's mean time for
   *     a lot. A short wait makes only the lots that are nearly due urgent, and a long wait looks
   *     further ahead. Each further entry takes the time of one more plan.
   * @param candidates Only this many waiting lots are compared for each position. A higher value
   *     may find a more urgent lot, but plans a long list more slowly.
   */
  record Parameters(List<Integer> waits, int candidates) {
    static final Parameters DEFAULT =
        new Parameters(/* waits= */ List.of(2, 8, 32), /* candidates= */ 100);
  }

  private FirstPlans(PlanningProblem batch, int candidates) {
    this.candidates = candidates;
    this.batch = batch;
    costs = batch.costs();
    emulator = costs.emulator();
    lots = emulator.lots();
    Stepper stepper = batch.emulator(0).stepper();
    long[] ranks = lots.stream().mapToLong(lot -> costs.objective().rank(lot, stepper)).toArray();
    byPriorityAndRank =
        Comparator.comparing(this::priority, Comparator.reverseOrder())
            .thenComparingLong(lot -> ranks[lot])
            .thenComparingLong(lot -> lots.get(lot).arrival())
            .thenComparingInt(lot -> lot);
    leadTime = batch.soonestReturn(0);
    work = new double[lots.size()];
    Arrays.setAll(
        work,
        lot ->
            1
                / IntStream.range(0, batch.steppers())
                    .mapToDouble(k -> 1.0 / Math.max(1, batch.load(k, lot)))
                    .sum());
  }

  /** Returns the best of the known plan and the plans that the rules make. */
  static int[][] best(
      PlanningProblem batch, int[][] known, Budget.Meter meter, Parameters parameters) {
    FirstPlans rules = new FirstPlans(batch, parameters.candidates());
    double meanWork = Arrays.stream(rules.work).average().orElseThrow();
    int[][] best = rules.better(known, rules.queue((waiting, time) -> waiting.first()));
    for (int lots : parameters.waits()) {
      if (!meter.isOutOfTime()) {
        best =
            rules.better(
                best,
                rules.queue(
                    (waiting, time) -> rules.mostUrgent(waiting, time, (long) (lots * meanWork))));
      }
    }
    return best;
  }

  private interface Rule {
    int choose(NavigableSet<Integer> waiting, long time);
  }

  private int[][] better(int[][] known, List<Integer> queue) {
    int[][] plan = emulator.sequences(ListPlanner.inOrder(emulator, queue).plan());
    return costs.score(plan).isBetterThan(costs.score(known)) ? plan : known;
  }

  /**
   * Returns the order in which a rule takes the lots if the whole fleet works on one lot at a time.
   */
  private List<Integer> queue(Rule rule) {
    Queue<Integer> coming = new PriorityQueue<>(Comparator.comparingLong(this::release));
    IntStream.range(0, lots.size()).forEach(coming::add);
    NavigableSet<Integer> waiting = new TreeSet<>(byPriorityAndRank);
    List<Integer> queue = new ArrayList<>();
    double time = 0;
    while (queue.size() < lots.size()) {
      if (waiting.isEmpty()) {
        time = Math.max(time, (double) release(coming.element()));
      }
      while (!coming.isEmpty() && release(coming.element()) <= time) {
        waiting.add(coming.remove());
      }
      int lot = rule.choose(waiting, (long) time);
      waiting.remove(lot);
      queue.add(lot);
      time += work[lot];
    }
    return queue;
  }

  /**
   * Returns the lot of the highest priority whose cost would rise most, per unit of work, by the
   * wait.
   */
  private int mostUrgent(NavigableSet<Integer> waiting, long time, long wait) {
    int first = waiting.first();
    return waiting.stream()
        .limit(candidates)
        .takeWhile(lot -> priority(lot) == priority(first))
        .max(Comparator.comparingDouble(lot -> urgency(lot, time, wait)))
        .orElseThrow();
  }

  private double urgency(int lot, long time, long wait) {
    long back = time + leadTime + batch.load(0, lot);
    return (batch.costOfGuess(lot, back + wait) - batch.costOfGuess(lot, back)) / work[lot];
  }

  private int priority(int lot) {
    return lots.get(lot).ticket().priority();
  }

  private long release(int lot) {
    return lots.get(lot).release() - emulator.now();
  }
}
