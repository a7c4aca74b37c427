package stepsim.scheduler.auto;

import org.apache.commons.rng.UniformRandomProvider;
import stepsim.emulator.Timeline;

/**
 * Draws the moves of {@link CostAnnealing}. When every lot's return has a cost, a lot mostly
 * belongs at about the time that it already has, on whichever stepper. So a move is less likely the
 * further it takes a lot from that time.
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

  /** Draws two stretches to trade. Some stepper must have a lot. */
  Stretch.Pair next() {
    Stretch lot = anyLot();
    int stepper = lot.stepper();
    int position = lot.from();
    int other = stepper;
    if (timelines.length > 1 && !chance(moves.withinStepper())) {
      other = (stepper + 1 + random.nextInt(timelines.length - 1)) % timelines.length;
    }

    // Position 10 of 40 on one stepper runs at about the same time as position 5 of 20 on another.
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

  /** Draws a place from 0 to the length, which is more likely to be near the given position. */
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
