package stepsim.scheduler.auto;

import org.apache.commons.rng.UniformRandomProvider;
import stepsim.emulator.Timeline;

/**
 * Draws the moves of a search in which every lot's return counts. A lot mostly belongs at about the
 * time that it has, on whichever stepper, so a move is the rarer the further it goes.
 */
final class CostPicker {

  // The chances of the kinds of move.
  private static final double WITHIN_STEPPER = 0.4;
  private static final double BY_GROUP = 0.25;
  private static final double SEVERAL_LOTS = 0.4;
  private static final double ONE_WAY = 0.35;

  private static final int MOST_LOTS = 3;

  private final Timeline[] timelines;
  private final UniformRandomProvider random;
  private final GroupPicker byGroup;
  private final boolean hasGroups;

  CostPicker(PlanningProblem batch, Timeline[] timelines, UniformRandomProvider random) {
    this.timelines = timelines;
    this.random = random;
    byGroup = new GroupPicker(batch.groupings(), timelines, random);
    hasGroups = !batch.groupings().isEmpty();
  }

  /** Some stepper must have a lot. */
  Stretch.Pair next() {
    Stretch lot = anyLot();
    int stepper = lot.stepper();
    int position = lot.from();
    int other = stepper;
    if (timelines.length > 1 && !chance(WITHIN_STEPPER)) {
      other = (stepper + 1 + random.nextInt(timelines.length - 1)) % timelines.length;
    }

    int abreast = (int) ((long) position * lengthOf(other) / lengthOf(stepper));
    int target = near(abreast, lengthOf(other));
    if (hasGroups && lengthOf(other) > 0 && chance(BY_GROUP)) {
      return byGroup.next(lot, Stretch.ofOneLot(other, Cursor.clamped(target, lengthOf(other))));
    }
    boolean several = chance(SEVERAL_LOTS);
    int taken = chance(ONE_WAY) ? 0 : size(several);
    return new Stretch.Pair(
        stretch(stepper, position, size(several)), stretch(other, target, taken));
  }

  Stretch anyLot() {
    int stepper = random.nextInt(timelines.length);
    while (lengthOf(stepper) == 0) {
      stepper = (stepper + 1) % timelines.length;
    }
    return Stretch.ofOneLot(stepper, random.nextInt(lengthOf(stepper)));
  }

  /** A place from 0 to the length. */
  private int near(int position, int length) {
    double reach = random.nextDouble() * random.nextDouble();
    int distance = 1 + (int) (reach * length);
    int place = random.nextBoolean() ? position + distance : position + 1 - distance;
    return place < 0 || place > length ? random.nextInt(length + 1) : place;
  }

  private int size(boolean several) {
    return several ? 1 + random.nextInt(MOST_LOTS) : 1;
  }

  private Stretch stretch(int stepper, int from, int lots) {
    return new Stretch(stepper, from, Math.min(lengthOf(stepper), from + lots));
  }

  private int lengthOf(int stepper) {
    return timelines[stepper].length();
  }

  private boolean chance(double share) {
    return random.nextDouble() < share;
  }
}
