package stepsim.scheduler.auto;

/** The temperatures of one round of annealing, as shares of the mean stage time per stepper. */
final class Cooling {
  private final double first;
  private final double cold;
  private final double last;
  private final double coolingShare;

  /** With StrictMath, so that every machine accepts the same moves. */
  Cooling(double movesPerLot, AnnealingParameters.Temperatures temperatures) {
    cold = temperatures.cold();
    last = temperatures.last();
    coolingShare = temperatures.coolingShare();
    double wanted =
        temperatures.atOneMovePerLot() * StrictMath.pow(movesPerLot, temperatures.powerOfMoves());
    first = Math.max(cold, Math.min(temperatures.hottest(), wanted));
  }

  boolean isFinalPhase(double progress) {
    return progress >= coolingShare;
  }

  double temperature(double progress) {
    return isFinalPhase(progress)
        ? cold * StrictMath.pow(last / cold, (progress - coolingShare) / (1 - coolingShare))
        : first * StrictMath.pow(cold / first, progress / coolingShare);
  }
}
