package stepsim.study;

import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import stepsim.model.LotTimes;
import stepsim.model.Plan;
import stepsim.model.Scenario;
import stepsim.support.Internal;

/**
 * The times of one plan that starts from empty tools.
 *
 * @param lots the times of each lot, in plan order
 * @param aligners how each stepper's aligner spent its time if the plan was simulated; an empty
 *     list if the plan was emulated
 * @param warnings what was ignored or guessed in the input, such as a column with an unknown
 *     heading
 */
public record PlanResult(
    Scenario scenario,
    Method method,
    List<LotTimes> lots,
    List<AlignerTime> aligners,
    List<String> warnings) {

  /** Makes a result without warnings. */
  public PlanResult(
      Scenario scenario, Method method, List<LotTimes> lots, List<AlignerTime> aligners) {
    this(scenario, method, lots, aligners, List.of());
  }

  @Internal
  public PlanResult withWarnings(List<String> aboutInput) {
    return new PlanResult(scenario, method, lots, aligners, aboutInput);
  }

  /** How the times were found. */
  public enum Method {
    EMULATE,
    SIMULATE,
    /** A scheduler made the plan, and the emulator timed it. */
    SCHEDULE
  }

  /** One aligner's time up to the makespan, in milliseconds per chamber. */
  public record AlignerTime(int stepper, Map<AlignerState, Double> millis) {
    public double in(AlignerState state) {
      return millis.getOrDefault(state, 0.0);
    }
  }

  public Plan plan() {
    return planOf(lots);
  }

  @Internal
  public static Plan planOf(List<LotTimes> lots) {
    return new Plan(
        lots.stream().map(lot -> new Plan.Assignment(lot.stepper(), lot.lot().name())).toList());
  }

  /**
   * Returns the milliseconds until the last lot is back in the stocker, or 0 if there are no lots.
   */
  public long makespan() {
    return lots.stream().mapToLong(LotTimes::returned).max().orElse(0);
  }

  /**
   * Says whether another seed could give other times. For an emulated plan, only stage times that
   * are drawn per lot count, since the emulator uses means for other times.
   */
  public boolean restsOnDraws() {
    return method == Method.SIMULATE ? scenario.isRandom() : scenario.drawsRecipes();
  }

  /** Returns the milliseconds that all aligners together spent in one state. */
  public double alignerTime(AlignerState state) {
    return aligners.stream().mapToDouble(aligner -> aligner.in(state)).sum();
  }

  /**
   * Returns the sum of each lot's weight times its tardiness, in milliseconds. A lot that is on
   * time adds nothing.
   */
  public double weightedTardiness() {
    return lots.stream().mapToDouble(one -> one.lot().weight() * one.tardiness()).sum();
  }

  public long lateLots() {
    return lots.stream().filter(one -> one.tardiness() > 0).count();
  }

  /**
   * Returns the mean milliseconds from a lot's arrival to its return, with each lot counted by its
   * weight. The result is empty if the weights add up to 0.
   */
  public OptionalDouble meanCycleTime() {
    double sum =
        lots.stream()
            .mapToDouble(one -> one.lot().weight() * (one.returned() - one.lot().arrival()))
            .sum();
    return totalWeight() == 0 ? OptionalDouble.empty() : OptionalDouble.of(sum / totalWeight());
  }

  public double totalWeight() {
    return lots.stream().mapToDouble(one -> one.lot().weight()).sum();
  }
}
