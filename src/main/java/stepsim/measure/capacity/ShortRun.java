package stepsim.measure.capacity;

import stepsim.model.Scenario;

/** Tells whether a run is so short that the lots in hand at its two ends skew its rates. */
public final class ShortRun {
  /** So many lots, one after another, must fit into the measured time. */
  public static final int LEAST_LOT_TIMES = 20;

  private ShortRun() {}

  /** A list is never too short, since it is measured as it is. */
  public static boolean isShort(Scenario scenario) {
    if (scenario.demand().isListed()) {
      return false;
    }
    double passes = scenario.mix().wafersPerLot() / (1 - scenario.rework());
    double longest =
        scenario.fleet().tools().stream()
            .mapToDouble(tool -> scenario.meanWork(tool).stay(passes) + tool.returnTrip())
            .max()
            .orElseThrow();
    return scenario.shifts().measuredUntil() - scenario.shifts().measuredFrom()
        < LEAST_LOT_TIMES * longest;
  }
}
