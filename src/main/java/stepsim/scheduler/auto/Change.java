package stepsim.scheduler.auto;

import stepsim.emulator.Timeline;

/**
 * Replaces one stretch of a stepper's sequence with other lots. An {@link Exchange} consists of one
 * or two changes. The object is reused from move to move, so that its arrays are allocated only
 * once.
 */
final class Change {
  private static final int NONE = -1;

  private final PlanningProblem batch;
  private final Timeline[] timelines;
  private int[] lots;
  private int[] replaced;
  private int count;
  private int stepper;
  private int from;
  private int until;

  Change(PlanningProblem batch, Timeline[] timelines) {
    this.batch = batch;
    this.timelines = timelines;
    lots = new int[batch.lots()];
    replaced = new int[batch.lots()];
  }

  /** Starts a change that replaces the stretch with no lots. */
  void clear(Stretch stretch) {
    stepper = stretch.stepper();
    from = stretch.from();
    until = stretch.until();
    count = 0;
  }

  /** Appends the lots of a stretch to the replacement. */
  void add(Stretch stretch) {
    Timeline timeline = timelines[stretch.stepper()];
    for (int position = stretch.from(); position < stretch.until(); position++) {
      lots[count++] = timeline.lotAt(position);
    }
  }

  int stepper() {
    return stepper;
  }

  /**
   * Returns whether the stepper is qualified for the new lots, and the priorities let each lot
   * follow the lot before it.
   */
  boolean isAllowed() {
    if (batch.allowsEveryPlan()) {
      return true;
    }
    Timeline timeline = timelines[stepper];
    int earlier = from == 0 ? NONE : timeline.lotAt(from - 1);
    for (int i = 0; i < count; i++) {
      if (!batch.isQualified(stepper, lots[i]) || !mayFollow(lots[i], earlier)) {
        return false;
      }
      earlier = lots[i];
    }
    return until == timeline.length() || mayFollow(timeline.lotAt(until), earlier);
  }

  /** Estimates when the stepper would finish after this change, without making the change. */
  long estimate() {
    return timelines[stepper].estimate(from, until, lots, count);
  }

  /** Makes the change. Calling this method again takes the change back. */
  void toggle() {
    Timeline timeline = timelines[stepper];
    int removed = until - from;
    for (int i = 0; i < removed; i++) {
      replaced[i] = timeline.lotAt(from + i);
    }
    timeline.replace(from, until, lots, count);
    int[] added = lots;
    lots = replaced;
    replaced = added;
    until = from + count;
    count = removed;
  }

  private boolean mayFollow(int lot, int earlier) {
    return earlier == NONE || batch.mayFollow(lot, earlier);
  }
}
