package stepsim.analysis.calibrate.fitting.history;

import stepsim.analysis.calibrate.log.LoggedLot;

/**
 * One lot's track-out, as two equations of which only one holds. The other has time to spare.
 *
 * @param index the lot's index in the order of track-in
 * @param before the recipe of the lot that came out before it
 * @param unhindered explains the time since the lot's track-in
 * @param following explains the time since the previous track-out, which is infinite for the first
 * @param changesMask whether the lot needs another mask than the lot before; only then does the
 *     loss apply
 */
record TrackOut(
    int index,
    LoggedLot lot,
    Recipe recipe,
    Recipe before,
    Equation unhindered,
    Equation following,
    boolean changesMask) {
  int wafers() {
    return lot.wafers();
  }

  /**
   * Says whether this lot is the log's first, which may have waited for lots that are not in it.
   */
  boolean isFirst() {
    return Double.isInfinite(following.time());
  }

  boolean foundToolEmpty() {
    return !isFirst() && following.time() >= unhindered.time();
  }

  /** Returns the time for which this lot was the next to come out. */
  double ownTime() {
    return Math.min(unhindered.time(), following.time());
  }

  /** Returns how much longer the lot takes if it follows than if nothing hinders it. */
  double waitAt(double[] times) {
    return unhindered.excess(times) - following.excess(times);
  }

  boolean followsAt(double[] times) {
    return waitAt(times) > 0;
  }

  Equation equationAt(double[] times) {
    return followsAt(times) ? following : unhindered;
  }

  /** Returns how much later the lot came out than these times predict. */
  double lateAt(double[] times) {
    return Math.min(unhindered.excess(times), following.excess(times));
  }
}
