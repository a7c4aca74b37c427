package stepsim.scheduler.auto;

import org.apache.commons.rng.UniformRandomProvider;

/**
 * Goes to and fro along one stepper's sequence, and draws positions near where it stands. Changes
 * that follow each other are then close together, which a timeline judges with the least work.
 */
final class Cursor {
  /** How far to either side of it a position may be. */
  static final int REACH = 3;

  /** In positions for each draw, on average. It varies, so that other lots meet on each pass. */
  private static final double PACE = 0.7;

  /** The first and last lots set the lead-in and run-out, so it stays this much longer at each. */
  private static final double BEYOND_ENDS = 0.05;

  private final UniformRandomProvider random;
  private double place;
  private double pace = PACE;

  Cursor(UniformRandomProvider random) {
    this.random = random;
  }

  /** One of so many positions. */
  int next(int positions) {
    place += pace;
    double beyond = BEYOND_ENDS * positions;
    if (place < -beyond || place > positions + beyond) {
      pace = (place < 0 ? PACE : -PACE) * (0.5 + random.nextDouble());
    }
    int centre = clamped((int) place, positions);
    return clamped(centre - REACH + random.nextInt(2 * REACH + 1), positions);
  }

  static int clamped(int position, int positions) {
    return Math.max(0, Math.min(positions - 1, position));
  }
}
