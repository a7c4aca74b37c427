package stepsim.scheduler.auto;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.IntToLongFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import stepsim.emulator.Emulator;
import stepsim.emulator.LowerBound;
import stepsim.emulator.Numbering;
import stepsim.emulator.StepperEmulator;
import stepsim.emulator.Workload;
import stepsim.model.Lot;
import stepsim.model.Recipe;
import stepsim.model.Stepper;
import stepsim.scheduler.PriorityRule;
import stepsim.scheduler.cost.BatchCosts;

/**
 * Holds what the searches need to know about one batch of lots and the steppers. Lots and steppers
 * are named by their index, from 0. Searches that run side by side share one instance.
 */
final class PlanningProblem {
  private final List<Lot> lots;
  private final List<StepperEmulator> steppers;

  private final PriorityRule priorities;
  private final BatchCosts costs;
  private final LowerBound bounds;
  private final Workload[] workloads;

  /** These are the lots' soonest returns, and null if the objective is a built-in one. */
  private final long @Nullable [] soonestReturns;

  private final boolean allowsEveryPlan;
  private final List<int[]> groupings;
  private final int[] goodFirstLots;
  private final int[] goodLastLots;

  PlanningProblem(BatchCosts costs, LowerBound bounds, int spareGoodLots) {
    Emulator emulator = costs.emulator();
    this.costs = costs;
    this.bounds = bounds;
    soonestReturns = costs.areCustom() ? bounds.soonestReturns() : null;
    lots = emulator.lots();
    steppers = emulator.steppers();
    workloads = bounds.workloads().toArray(Workload[]::new);
    groupings =
        Stream.of(grouping(Lot::mask), grouping(Lot::setup)).flatMap(Optional::stream).toList();
    goodFirstLots = leastBy(workloads[0]::lossAsFirst, spareGoodLots);
    goodLastLots = leastBy(workloads[0]::lossAsLast, spareGoodLots);
    priorities = new PriorityRule(lots, emulator.now());
    allowsEveryPlan =
        hasOnePriority()
            && steppers.stream()
                .allMatch(one -> IntStream.range(0, lots.size()).allMatch(one::isQualifiedFor));
  }

  BatchCosts costs() {
    return costs;
  }

  /**
   * Returns a lot's cost at a guessed return. A guess can be too early to happen, even before the
   * lot's release. The built-in costs hold for any time, but a program's own objective need not, so
   * that objective is asked about the lot's soonest return instead.
   */
  double costOfGuess(int lot, long returned) {
    return costs.ofLot(
        lot, soonestReturns == null ? returned : Math.max(returned, soonestReturns[lot]));
  }

  int lots() {
    return lots.size();
  }

  int steppers() {
    return steppers.size();
  }

  StepperEmulator emulator(int stepper) {
    return steppers.get(stepper);
  }

  long soonestReturn(int stepper) {
    return bounds.soonestReturn(stepper);
  }

  /**
   * Returns the least time that the stepper needs to return its lots, beyond the sum of their
   * loads.
   */
  long overhead(int stepper) {
    return workloads[stepper].overhead();
  }

  Workload workload(int stepper) {
    return workloads[stepper];
  }

  /** Returns the time that the lot takes from the stepper's tightest resource. */
  long load(int stepper, int lot) {
    return workloads[stepper].of(lot);
  }

  /**
   * Returns up to two arrays, one for masks and one for set-up families, that give each lot's group
   * number. An array is left out if all lots are in one group, or if no two lots share a group.
   */
  List<int[]> groupings() {
    return groupings;
  }

  /** Returns the few lots that lose least time at the start of the first stepper's sequence. */
  int[] goodFirstLots() {
    return goodFirstLots;
  }

  int[] goodLastLots() {
    return goodLastLots;
  }

  /** Returns whether neither priorities nor qualifications rule any plan out. */
  boolean allowsEveryPlan() {
    return allowsEveryPlan;
  }

  boolean prioritiesDependOnTimes() {
    return priorities.dependsOnTimes();
  }

  boolean isQualified(int stepper, int lot) {
    return steppers.get(stepper).isQualifiedFor(lot);
  }

  boolean mayFollow(int lot, int earlier) {
    return priorities.mayFollow(lot, earlier);
  }

  /**
   * Checks the first {@code count} lots of an order whose neighbours all pass {@link #mayFollow}.
   */
  boolean keepsPriorities(int stepper, int[] order, int count) {
    return priorities.allows(steppers.get(stepper), order, count);
  }

  /**
   * Returns whether the fleet is a single stepper that is a flow shop, with no priorities to keep.
   */
  boolean isFlowShop() {
    return steppers.size() == 1 && steppers.get(0).isFlowShop() && hasOnePriority();
  }

  /** Sorts the lots by the time that one wafer takes at all stages of the first stepper. */
  int[] longestFirst() {
    Stepper stepper = steppers.get(0).stepper();
    long[] totals =
        lots.stream()
            .mapToLong(lot -> Arrays.stream(lot.recipeOn(stepper).times()).sum())
            .toArray();
    return IntStream.range(0, totals.length)
        .boxed()
        .sorted(Comparator.comparingLong(lot -> -totals[lot]))
        .mapToInt(Integer::intValue)
        .toArray();
  }

  /**
   * Returns the mean time of one wafer at one stage of the first stepper. The searches take that
   * time as the size of a typical gain or loss.
   */
  double meanStageTime() {
    Stepper stepper = steppers.get(0).stepper();
    double total = 0;
    int stages = stepper.tool().stages().size();
    for (Lot lot : lots) {
      Recipe recipe = lot.recipeOn(stepper);
      for (int stage = 0; stage < stages; stage++) {
        total += (double) recipe.time(stage);
      }
    }
    return total / stages / lots.size();
  }

  private boolean hasOnePriority() {
    int first = lots.get(0).ticket().priority();
    return lots.stream().allMatch(lot -> lot.ticket().priority() == first);
  }

  private int[] leastBy(IntToLongFunction loss, int spareGoodLots) {
    long[] losses = IntStream.range(0, lots.size()).mapToLong(loss).toArray();
    long[] sorted = losses.clone();
    Arrays.sort(sorted);
    int wanted = Math.min(losses.length, steppers.size() + spareGoodLots);
    return IntStream.range(0, losses.length)
        .filter(lot -> losses[lot] <= sorted[wanted - 1])
        .toArray();
  }

  private Optional<int[]> grouping(Function<Lot, Object> groupOf) {
    Numbering<Object> numbers = new Numbering<>();
    int[] groups = lots.stream().map(groupOf).mapToInt(numbers::of).toArray();
    int count = 1 + Arrays.stream(groups).max().orElseThrow();
    boolean shared = count > 1 && count < groups.length;
    return shared ? Optional.of(groups) : Optional.empty();
  }
}
