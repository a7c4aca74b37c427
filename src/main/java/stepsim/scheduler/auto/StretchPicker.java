package stepsim.scheduler.auto;

import java.util.Arrays;
import org.apache.commons.rng.UniformRandomProvider;
import stepsim.emulator.Timeline;
import stepsim.emulator.Workload;

/** Draws the two stretches of each move. */
final class StretchPicker {
  // The chances of the kinds of move.
  private static final double GOOD_END = 0.05;
  private static final double WITHIN_STEPPER = 0.2;
  private static final double BY_GROUP = 0.6;
  private static final double FAR = 0.05;
  private static final double ONE_WAY = 0.1;
  private static final double SEVERAL_LOTS = 0.4;
  private static final double EVENING_OUT = 0.55;

  /** In a fleet, lots also get far by way of other steppers. */
  private static final double FAR_IF_ALONE = 0.3;

  /** A far move costs as much as the sequence is long, so beyond so many lots it is tried less. */
  private static final double USUAL_LOTS = 150;

  private static final double NEARBY_SWAPS = 0.7;
  private static final int FURTHEST_NEARBY = 6;

  /** As many lots as there are ports leave each later lot on the port that it had. */
  private static final int MOST_LOTS = 4;

  private final PlanningProblem batch;
  private final Timeline[] timelines;
  private final UniformRandomProvider random;
  private final GroupPicker byGroup;
  private final Cursor[] cursors;
  private final double farMoves;

  StretchPicker(PlanningProblem batch, Timeline[] timelines, UniformRandomProvider random) {
    this.batch = batch;
    this.timelines = timelines;
    this.random = random;
    farMoves = Math.min(1, USUAL_LOTS / batch.lots());
    byGroup = new GroupPicker(batch.groupings(), timelines, random);
    cursors = new Cursor[timelines.length];
    Arrays.setAll(cursors, stepper -> new Cursor(random));
  }

  /** Some stepper must have a lot. */
  Stretch.Pair next(long[] finishes) {
    int stepper = random.nextInt(timelines.length);
    while (lengthOf(stepper) == 0) {
      stepper = (stepper + 1) % timelines.length;
    }
    if (chance(GOOD_END * farMoves)) {
      return withGoodEnd(stepper);
    }
    Stretch lot = Stretch.ofOneLot(stepper, cursors[stepper].next(lengthOf(stepper)));
    int other = stepper;
    if (timelines.length > 1 && !chance(WITHIN_STEPPER)) {
      other = (stepper + 1 + random.nextInt(timelines.length - 1)) % timelines.length;
    }
    if (!batch.groupings().isEmpty() && lengthOf(other) > 0 && chance(BY_GROUP)) {
      return byGroup.next(lot, other);
    }
    if (other == stepper && !chance(farMoves * (timelines.length == 1 ? FAR_IF_ALONE : FAR))) {
      return new Stretch.Pair(lot, nearby(lot));
    }
    return exchange(lot, other, finishes[stepper] - finishes[other]);
  }

  /** Few lots suit an end, and chance would take long to bring them there. */
  private Stretch.Pair withGoodEnd(int stepper) {
    boolean atStart = random.nextBoolean();
    int[] good = atStart ? batch.goodFirstLots() : batch.goodLastLots();
    Stretch found = find(good[random.nextInt(good.length)]);
    int end = atStart ? 0 : lengthOf(stepper);
    boolean swaps = random.nextBoolean();
    Stretch outermost = Stretch.ofOneLot(stepper, atStart ? 0 : end - 1);
    return new Stretch.Pair(found, swaps ? outermost : new Stretch(stepper, end, end));
  }

  private Stretch find(int lot) {
    for (int stepper = 0; ; stepper++) {
      for (int position = 0; position < lengthOf(stepper); position++) {
        if (timelines[stepper].lotAt(position) == lot) {
          return Stretch.ofOneLot(stepper, position);
        }
      }
    }
  }

  /** Another lot to swap with, or a place to move to. */
  private Stretch nearby(Stretch lot) {
    int distance = 1 + random.nextInt(FURTHEST_NEARBY);
    int wanted = lot.from() + (random.nextBoolean() ? distance : -distance);
    int position = Cursor.clamped(wanted, lengthOf(lot.stepper()));
    if (chance(NEARBY_SWAPS)) {
      return Stretch.ofOneLot(lot.stepper(), position);
    }
    int beyond = position > lot.from() ? position + 1 : position;
    return new Stretch(lot.stepper(), beyond, beyond);
  }

  private Stretch.Pair exchange(Stretch lot, int other, long lead) {
    int given = 1;
    int taken = 1;
    if (chance(ONE_WAY)) {
      taken = 0;
    } else if (chance(SEVERAL_LOTS)) {
      given = Math.min(lengthOf(lot.stepper()), 1 + random.nextInt(MOST_LOTS));
      taken = random.nextBoolean() ? given : 1 + random.nextInt(MOST_LOTS);
    }
    int from = Math.min(lot.from(), lengthOf(lot.stepper()) - given);
    Stretch own = new Stretch(lot.stepper(), from, from + given);
    taken = Math.min(taken, lengthOf(other));
    int places = lengthOf(other) - taken + 1;
    int place = other == lot.stepper() ? random.nextInt(places) : cursors[other].next(places);
    Stretch theirs = new Stretch(other, place, place + taken);
    return new Stretch.Pair(
        own, taken > 0 && chance(EVENING_OUT) ? evenest(own, theirs, lead) : theirs);
  }

  /**
   * Of the stretches around one, that whose load brings the two steppers' finishes closest. On one
   * stepper it is the most like its own, which least upsets the rhythm of the ports.
   */
  private Stretch evenest(Stretch own, Stretch around, long lead) {
    int other = around.stepper();
    int length = around.length();
    int first = Math.max(0, around.from() - Cursor.REACH);
    int last = Math.min(lengthOf(other) - length, around.from() + Cursor.REACH);
    Stretch firstTried = new Stretch(other, first, first + length);
    long gap = lead - load(own, own.stepper()) - load(own, other);
    gap += load(firstTried, own.stepper()) + load(firstTried, other);
    Workload here = batch.workload(own.stepper());
    Workload there = batch.workload(other);
    int best = first;
    long least = Math.abs(gap);
    for (int from = first + 1; from <= last; from++) {
      int dropped = timelines[other].lotAt(from - 1);
      int added = timelines[other].lotAt(from - 1 + length);
      gap += here.of(added) + there.of(added) - here.of(dropped) - there.of(dropped);
      best = Math.abs(gap) < least ? from : best;
      least = Math.min(least, Math.abs(gap));
    }
    return new Stretch(other, best, best + length);
  }

  /** What the lots of a stretch would ask of a stepper's tightest resource. */
  long load(Stretch stretch, int stepper) {
    Timeline timeline = timelines[stretch.stepper()];
    return batch.workload(stepper).of(timeline, stretch.from(), stretch.until());
  }

  private int lengthOf(int stepper) {
    return timelines[stepper].length();
  }

  private boolean chance(double share) {
    return random.nextDouble() < share;
  }
}
