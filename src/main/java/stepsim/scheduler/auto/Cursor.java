package stepsim.scheduler.auto;

import org.apache.commons.rng.UniformRandomProvider;

/**
 * Travels to and fro along one stepper's sequence, and draws positions near where it stands.
 * Successive moves are then close together, so a timeline can reuse most of what it has emulated.
 */
final class Cursor {
  private final int reach;
  private final double meanPace;
  private final double beyondEnds;
  private final UniformRandomProvider random;
  private double place;
  private double pace;

  Cursor(UniformRandomProvider random, StretchParameters.Scan scan) {
    reach = scan.reach();
    meanPace = scan.pace();
    beyondEnds = scan.beyondEnds();
    pace = meanPace;
    this.random = random;
  }

  /** Advances the cursor, and draws a position from 0 to {@code positions - 1}. */
  int next(int positions) {
    place += pace;
    double beyond = beyondEnds * positions;
    if (place < -beyond || place > positions + beyond) {
      // The pace varies from pass to pass, so that different lots of two steppers meet.
      pace = (place < 0 ? meanPace : -meanPace) * (0.5 + random.nextDouble());
    }
    int centre = clamped((int) place, positions);
    return clamped(centre - reach + random.nextInt(2 * reach + 1), positions);
  }

  static int clamped(int position, int positions) {
    return Math.max(0, Math.min(positions - 1, position));
  }
}
