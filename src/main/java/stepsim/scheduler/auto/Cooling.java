package stepsim.scheduler.auto;

/** The temperatures of one round of annealing, as shares of the mean stage time per stepper. */
final class Cooling {
  /** A short round could not mend what much heat would break, so the heat rises with its length. */
  private static final double HEAT_FOR_ONE_MOVE_PER_LOT = 0.03;

  private static final double POWER_OF_MOVES = 0.4;
  private static final double HOTTEST = 0.4;
  private static final double COLD = 0.025;
  private static final double FROZEN = 0.000_1;

  /** The share of a round that goes into cooling. The rest polishes away the last seconds. */
  private static final double COOLING = 0.85;

  private final double first;

  /** With StrictMath, so that every machine accepts the same moves. */
  Cooling(double movesPerLot) {
    double wanted = HEAT_FOR_ONE_MOVE_PER_LOT * StrictMath.pow(movesPerLot, POWER_OF_MOVES);
    first = Math.max(COLD, Math.min(HOTTEST, wanted));
  }

  static boolean isPolishing(double progress) {
    return progress >= COOLING;
  }

  double heat(double progress) {
    return isPolishing(progress)
        ? COLD * StrictMath.pow(FROZEN / COLD, (progress - COOLING) / (1 - COOLING))
        : first * StrictMath.pow(COLD / first, progress / COOLING);
  }
}
