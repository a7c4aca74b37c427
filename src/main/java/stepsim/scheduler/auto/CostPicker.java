package stepsim.scheduler.auto;

import org.apache.commons.rng.UniformRandomProvider;
import stepsim.emulator.Timeline;

/**
 * Draws the moves of a search in which every lot's return counts. A lot mostly belongs at about the
 * time that it has, on whichever stepper, so a move is the rarer the further it goes.
 */
final class CostPicker {
  private final CostAnnealingParameters.Moves moves;
  private final Timeline[] timelines;
  private final UniformRandomProvider random;
  private final GroupPicker byGroup;
  private final boolean hasGroups;

  CostPicker(
      PlanningProblem batch,
      Timeline[] timelines,
      UniformRandomProvider random,
      CostAnnealingParameters.Moves moves) {
    this.moves = moves;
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
    if (timelines.length > 1 && !chance(moves.withinStepper())) {
      other = (stepper + 1 + random.nextInt(timelines.length - 1)) % timelines.length;
    }

    int equallyFar = (int) ((long) position * lengthOf(other) / lengthOf(stepper));
    int target = near(equallyFar, lengthOf(other));
    if (hasGroups && lengthOf(other) > 0 && chance(moves.byGroup())) {
      return byGroup.next(lot, Stretch.ofOneLot(other, Cursor.clamped(target, lengthOf(other))));
    }
    boolean several = chance(moves.severalLots());
    int taken = chance(moves.oneWay()) ? 0 : size(several);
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
    return several ? 1 + random.nextInt(moves.mostLots()) : 1;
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
