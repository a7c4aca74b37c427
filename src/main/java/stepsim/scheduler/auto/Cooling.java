package stepsim.scheduler.auto;

/**
 * Gives the temperatures of one round of {@link Annealing}. The temperature falls geometrically for
 * most of the round, and then drops to nearly zero in a short final phase. A short round could not
 * repair what a high temperature breaks, so a longer round starts hotter.
 */
final class Cooling {
  private final double first;
  private final double cold;
  private final double last;
  private final double coolingShare;

  Cooling(double movesPerLot, AnnealingParameters.Temperatures temperatures) {
    cold = temperatures.cold();
    last = temperatures.last();
    coolingShare = temperatures.coolingShare();
    // StrictMath gives the same bits on every machine, so every machine accepts the same moves.
    double wanted =
        temperatures.atOneMovePerLot() * StrictMath.pow(movesPerLot, temperatures.powerOfMoves());
    first = Math.max(cold, Math.min(temperatures.hottest(), wanted));
  }

  boolean isFinalPhase(double progress) {
    return progress >= coolingShare;
  }

  /** Returns the temperature at a progress from 0 to 1, in the unit of the parameters. */
  double temperature(double progress) {
    return isFinalPhase(progress)
        ? cold * StrictMath.pow(last / cold, (progress - coolingShare) / (1 - coolingShare))
        : first * StrictMath.pow(cold / first, progress / coolingShare);
  }
}
