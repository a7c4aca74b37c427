package stepsim.scheduler.auto;

import stepsim.emulator.Timeline;

/**
 * A move: two stretches that trade places, on one stepper or on two. It is used again and again.
 */
final class Exchange {
  private final int mostLotsBetween;
  private final PlanningProblem batch;
  private final Timeline[] timelines;
  private final Change first;
  private final Change second;
  private boolean hasSecond;

  Exchange(PlanningProblem batch, Timeline[] timelines, int mostLotsBetween) {
    this.mostLotsBetween = mostLotsBetween;
    this.batch = batch;
    this.timelines = timelines;
    first = new Change(batch, timelines);
    second = new Change(batch, timelines);
  }

  /** Becomes this exchange. Returns false if that would change nothing, or is not allowed. */
  boolean set(Stretch one, Stretch other) {
    if (one.stepper() != other.stepper()) {
      return setApart(one, other);
    }
    Stretch earlier = one.from() <= other.from() ? one : other;
    Stretch later = one.from() <= other.from() ? other : one;
    int between = later.from() - earlier.until();
    if (between < 0 || (between == 0 && earlier.length() * later.length() == 0)) {
      return false;
    }
    if (between > mostLotsBetween) {
      return setApart(earlier, later);
    }
    hasSecond = false;
    first.clear(new Stretch(one.stepper(), earlier.from(), later.until()));
    first.add(later);
    int gapStart = earlier.until();
    first.add(new Stretch(one.stepper(), gapStart, gapStart + between));
    first.add(earlier);
    return first.isAllowed();
  }

  /** Turns the steppers' finishes into those after the move. */
  void estimate(long[] finishes) {
    long before = hasSecond ? finishes[second.stepper()] : 0;
    finishes[first.stepper()] = first.estimate();
    if (hasSecond) {
      finishes[second.stepper()] += second.estimate() - before;
    }
  }

  int oneStepper() {
    return first.stepper();
  }

  /** The same as the one, for a move within a stepper. */
  int otherStepper() {
    return hasSecond ? second.stepper() : first.stepper();
  }

  void make() {
    // The later stretch first, so that the earlier one stays where it is.
    if (hasSecond) {
      second.toggle();
    }
    first.toggle();
  }

  /** Two changes on one stepper do not quite add up, so the finishes are mended for those. */
  void make(long[] finishes) {
    make();
    if (hasSecond && first.stepper() == second.stepper()) {
      finishes[first.stepper()] = timelines[first.stepper()].estimate();
    }
  }

  void takeBack() {
    first.toggle();
    if (hasSecond) {
      second.toggle();
    }
  }

  /**
   * Once it is made. Where hot lots are yet to be released, any move can put a lot ahead of one.
   */
  boolean keepsPriorities() {
    return !batch.prioritiesDependOnTimes()
        || (keepsPriorities(first) && (!hasSecond || keepsPriorities(second)));
  }

  private boolean keepsPriorities(Change change) {
    int[] order = timelines[change.stepper()].sequence();
    return batch.keepsPriorities(change.stepper(), order, order.length);
  }

  private boolean setApart(Stretch one, Stretch other) {
    hasSecond = true;
    first.clear(one);
    first.add(other);
    second.clear(other);
    second.add(one);
    return first.isAllowed() && second.isAllowed();
  }
}
