package stepsim.scheduler.auto;

import stepsim.emulator.Timeline;

/** Other lots for one stretch of a stepper's sequence, while a move is being tried. */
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

  /** Starts with no lots in the place of those of the stretch. */
  void clear(Stretch stretch) {
    stepper = stretch.stepper();
    from = stretch.from();
    until = stretch.until();
    count = 0;
  }

  /** Adds the lots that now stand in a stretch. */
  void add(Stretch stretch) {
    Timeline timeline = timelines[stretch.stepper()];
    for (int position = stretch.from(); position < stretch.until(); position++) {
      lots[count++] = timeline.lotAt(position);
    }
  }

  int stepper() {
    return stepper;
  }

  /** Whether its lots are qualified, and in order of priority with their neighbours. */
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

  /** The stepper's finish after it. */
  long estimate() {
    return timelines[stepper].estimate(from, until, lots, count);
  }

  /** Makes the change, and becomes the one that takes it back. */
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
