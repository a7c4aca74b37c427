package stepsim.study;

import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import stepsim.model.LotTimes;
import stepsim.model.Plan;
import stepsim.model.Scenario;
import stepsim.support.Internal;

/**
 * The times of one plan from empty tools.
 *
 * @param lots in plan order
 * @param aligners one for each stepper if the plan was simulated, and none if it was emulated
 */
public record PlanResult(
    Scenario scenario, Method method, List<LotTimes> lots, List<AlignerTime> aligners) {

  /** How the times were found. */
  public enum Method {
    EMULATE,
    SIMULATE,
    /** Planned by a scheduler, and emulated. */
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

  public long makespan() {
    return lots.stream().mapToLong(LotTimes::returned).max().orElse(0);
  }

  /** Whether another seed could give other times. The emulator sees only the lots' recipes. */
  public boolean restsOnDraws() {
    return method == Method.SIMULATE ? scenario.isRandom() : scenario.drawsRecipes();
  }

  /** The time of all aligners together in one state, in milliseconds. */
  public double alignerTime(AlignerState state) {
    return aligners.stream().mapToDouble(aligner -> aligner.in(state)).sum();
  }

  /** The sum of each lot's weight times its lateness, in milliseconds. An early lot counts 0. */
  public double weightedTardiness() {
    return lots.stream().mapToDouble(one -> one.lot().weight() * one.tardiness()).sum();
  }

  public long lateLots() {
    return lots.stream().filter(one -> one.tardiness() > 0).count();
  }

  /** From release to return, with each lot counted by its weight. Absent if none has any. */
  public OptionalDouble meanCycleTime() {
    double sum =
        lots.stream()
            .mapToDouble(one -> one.lot().weight() * (one.returned() - one.lot().release()))
            .sum();
    return totalWeight() == 0 ? OptionalDouble.empty() : OptionalDouble.of(sum / totalWeight());
  }

  public double totalWeight() {
    return lots.stream().mapToDouble(one -> one.lot().weight()).sum();
  }
}
