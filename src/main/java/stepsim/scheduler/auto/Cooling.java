package stepsim.scheduler.auto;

/** The temperatures of one round of annealing, as shares of the mean stage time per stepper. */
final class Cooling {
  private static final double HOTTEST = 0.3;
  private static final double COLD = 0.015;
  private static final double FROZEN = 0.000_1;

  /** The share of a round that goes into cooling. The rest polishes away the last seconds. */
  private static final double COOLING = 0.75;

  private Cooling() {}

  static boolean isPolishing(double progress) {
    return progress >= COOLING;
  }

  /** With StrictMath, so that every machine accepts the same moves. */
  static double heat(double progress) {
    return isPolishing(progress)
        ? COLD * StrictMath.pow(FROZEN / COLD, (progress - COOLING) / (1 - COOLING))
        : HOTTEST * StrictMath.pow(COLD / HOTTEST, progress / COOLING);
  }
}
