package stepsim.study;

import java.util.List;
import java.util.Map;
import stepsim.model.LotTimes;
import stepsim.model.Plan;
import stepsim.model.Scenario;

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
}
