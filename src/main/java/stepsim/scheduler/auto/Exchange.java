package stepsim.scheduler.auto;

import stepsim.emulator.Timeline;

/**
 * A move in which two stretches of lots trade places, on one stepper or between two. If one stretch
 * is empty, the lots of the other simply move there. A search reuses one object for all its moves.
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

  /**
   * Prepares the move without making it. Returns false if the move would change nothing, if the
   * stretches overlap, or if qualifications or priorities forbid it.
   */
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

  /** Replaces the steppers' finishes in the array with estimates for after the move. */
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

  /** Returns the second stepper, which equals {@link #oneStepper} for a move within a stepper. */
  int otherStepper() {
    return hasSecond ? second.stepper() : first.stepper();
  }

  void make() {
    // On one stepper, the later stretch changes first so that the earlier one keeps its positions.
    if (hasSecond) {
      second.toggle();
    }
    first.toggle();
  }

  /**
   * Makes the move, and corrects the estimated finishes. The effects of two separate changes on one
   * stepper do not quite add up, so that stepper's finish is estimated again.
   */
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
   * Checks the priorities after the move has been made. While hot lots are yet to be released, any
   * move can shift a lot's departure past a release, so the whole sequence must be checked.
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
