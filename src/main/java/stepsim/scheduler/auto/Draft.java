package stepsim.scheduler.auto;

import stepsim.emulator.Timeline;

/** One stepper's sequence while a move is being tried on it. */
final class Draft {
  private final PlanningProblem batch;
  private final int[] lots;
  private int stepper;
  private int length;
  private long addedLoad;

  Draft(PlanningProblem batch) {
    this.batch = batch;
    lots = new int[batch.lots()];
  }

  void copy(int ofStepper, Timeline timeline) {
    stepper = ofStepper;
    length = timeline.length();
    addedLoad = 0;
    timeline.copySequenceTo(lots);
  }

  int stepper() {
    return stepper;
  }

  int length() {
    return length;
  }

  /** What the move adds to the stepper's tightest resource; negative if it relieves it. */
  long addedLoad() {
    return addedLoad;
  }

  int remove(int position) {
    int lot = lots[position];
    addedLoad -= batch.load(stepper, lot);
    length--;
    System.arraycopy(lots, position + 1, lots, position, length - position);
    return lot;
  }

  void insert(int position, int lot) {
    System.arraycopy(lots, position, lots, position + 1, length - position);
    length++;
    lots[position] = lot;
    addedLoad += batch.load(stepper, lot);
  }

  void swap(int position, Draft other, int otherPosition) {
    int lot = lots[position];
    replace(position, other.lots[otherPosition]);
    other.replace(otherPosition, lot);
  }

  /**
   * The position on another stepper whose lot, swapped with this one, brings their finishes
   * closest.
   *
   * @param lead how much later than the other this stepper finished before the move
   */
  int evenestPartner(int position, Draft other, long lead) {
    int own = lots[position];
    long without =
        lead
            + addedLoad
            - other.addedLoad
            - batch.load(stepper, own)
            - batch.load(other.stepper, own);
    int best = 0;
    long least = Long.MAX_VALUE;
    for (int place = 0; place < other.length; place++) {
      int lot = other.lots[place];
      long gap = Math.abs(without + batch.load(stepper, lot) + batch.load(other.stepper, lot));
      if (gap < least) {
        least = gap;
        best = place;
      }
    }
    return best;
  }

  private void replace(int position, int lot) {
    addedLoad += batch.load(stepper, lot) - batch.load(stepper, lots[position]);
    lots[position] = lot;
  }

  /** Whether the lot at a position is qualified, and in order of priority with its neighbours. */
  boolean fitsAt(int position) {
    int lot = lots[position];
    return batch.isQualified(stepper, lot)
        && (position == 0 || batch.mayFollow(lot, lots[position - 1]))
        && (position == length - 1 || batch.mayFollow(lots[position + 1], lot));
  }

  /** Where hot lots are yet to be released, any move can put a lot wrongly ahead of one. */
  boolean keepsPriorities() {
    return batch.keepsPriorities(stepper, lots, length);
  }

  long finishOn(Timeline[] timelines) {
    return timelines[stepper].tryOut(lots, length);
  }

  void commitTo(Timeline[] timelines) {
    timelines[stepper].adopt(lots, length);
  }
}
