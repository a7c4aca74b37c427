package stepsim.scheduler.auto;

import java.util.Arrays;
import org.apache.commons.rng.UniformRandomProvider;
import stepsim.emulator.Timeline;

/** Draws the two stretches of each move. */
final class StretchPicker {
  // Each is the chance of a kind of move, among those that the kinds before it have left.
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
  private final Cursor[] cursors;
  private final double farMoves;

  /** The stretches that are to trade places. */
  record Pair(Stretch one, Stretch other) {}

  StretchPicker(PlanningProblem batch, Timeline[] timelines, UniformRandomProvider random) {
    this.batch = batch;
    this.timelines = timelines;
    this.random = random;
    farMoves = Math.min(1, USUAL_LOTS / batch.lots());
    cursors = new Cursor[timelines.length];
    Arrays.setAll(cursors, stepper -> new Cursor(random));
  }

  /** Some stepper must have a lot. */
  Pair next(long[] finishes) {
    int stepper = random.nextInt(timelines.length);
    while (lengthOf(stepper) == 0) {
      stepper = (stepper + 1) % timelines.length;
    }
    if (chance(GOOD_END * farMoves)) {
      return withGoodEnd(stepper);
    }
    Stretch lot = lotAt(stepper, cursors[stepper].next(lengthOf(stepper)));
    int other = stepper;
    if (timelines.length > 1 && !chance(WITHIN_STEPPER)) {
      other = (stepper + 1 + random.nextInt(timelines.length - 1)) % timelines.length;
    }
    if (!batch.groupings().isEmpty() && lengthOf(other) > 0 && chance(BY_GROUP)) {
      return byGroup(lot, other);
    }
    if (other == stepper && !chance(farMoves * (timelines.length == 1 ? FAR_IF_ALONE : FAR))) {
      return new Pair(lot, nearby(lot));
    }
    return exchange(lot, other, finishes[stepper] - finishes[other]);
  }

  /** Few lots suit an end, and chance would take long to bring them there. */
  private Pair withGoodEnd(int stepper) {
    boolean atStart = random.nextBoolean();
    int[] good = atStart ? batch.goodFirstLots() : batch.goodLastLots();
    Stretch found = find(good[random.nextInt(good.length)]);
    int end = atStart ? 0 : lengthOf(stepper);
    boolean swaps = random.nextBoolean();
    Stretch last = lotAt(stepper, atStart ? 0 : end - 1);
    return new Pair(found, swaps ? last : new Stretch(stepper, end, end));
  }

  private Stretch find(int lot) {
    for (int stepper = 0; ; stepper++) {
      for (int position = 0; position < lengthOf(stepper); position++) {
        if (timelines[stepper].lotAt(position) == lot) {
          return lotAt(stepper, position);
        }
      }
    }
  }

  /** Another lot to swap with, or a place to move to. */
  private Stretch nearby(Stretch lot) {
    int distance = 1 + random.nextInt(FURTHEST_NEARBY);
    int wanted = lot.from() + (random.nextBoolean() ? distance : -distance);
    int position = Math.max(0, Math.min(lengthOf(lot.stepper()) - 1, wanted));
    if (chance(NEARBY_SWAPS)) {
      return lotAt(lot.stepper(), position);
    }
    int beyond = position > lot.from() ? position + 1 : position;
    return new Stretch(lot.stepper(), beyond, beyond);
  }

  private Pair exchange(Stretch lot, int other, long lead) {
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
    return new Pair(own, taken > 0 && chance(EVENING_OUT) ? evenest(own, theirs, lead) : theirs);
  }

  /**
   * Of the stretches around one, that whose load brings the two steppers' finishes closest. On one
   * stepper it is the most like its own, which least upsets the rhythm of the ports.
   */
  private Stretch evenest(Stretch own, Stretch around, long lead) {
    int other = around.stepper();
    long without = lead - load(own, own.stepper()) - load(own, other);
    int last = Math.min(lengthOf(other) - around.length(), around.from() + Cursor.REACH);
    int best = around.from();
    long least = Long.MAX_VALUE;
    for (int from = Math.max(0, around.from() - Cursor.REACH); from <= last; from++) {
      Stretch theirs = new Stretch(other, from, from + around.length());
      long gap = Math.abs(without + load(theirs, own.stepper()) + load(theirs, other));
      if (gap < least) {
        least = gap;
        best = from;
      }
    }
    return new Stretch(other, best, best + around.length());
  }

  /** What the lots of a stretch would ask of a stepper's tightest resource. */
  long load(Stretch stretch, int stepper) {
    long load = 0;
    for (int position = stretch.from(); position < stretch.until(); position++) {
      load += batch.load(stepper, timelines[stretch.stepper()].lotAt(position));
    }
    return load;
  }

  /** Lots of one mask or family move together, or join others of theirs. */
  private Pair byGroup(Stretch lot, int other) {
    int[] groups = batch.groupings().get(random.nextInt(batch.groupings().size()));
    Stretch own = random.nextBoolean() ? withItsGroup(lot, groups) : lot;
    Stretch somewhere = lotAt(other, random.nextInt(lengthOf(other)));
    if (random.nextBoolean()) {
      Stretch theirs = withItsGroup(somewhere, groups);
      int until = random.nextBoolean() ? theirs.from() : theirs.until();
      return new Pair(own, new Stretch(other, theirs.from(), until));
    }
    int fellow = nextOfGroup(own, somewhere, groups);
    int taken = random.nextInt(2);
    Stretch beside =
        random.nextBoolean()
            ? new Stretch(other, fellow + 1, Math.min(lengthOf(other), fellow + 1 + taken))
            : new Stretch(other, Math.max(0, fellow - taken), fellow);
    return new Pair(own, beside);
  }

  private Stretch withItsGroup(Stretch lot, int[] groups) {
    Timeline timeline = timelines[lot.stepper()];
    int group = groups[timeline.lotAt(lot.from())];
    int from = lot.from();
    while (from > 0 && groups[timeline.lotAt(from - 1)] == group) {
      from--;
    }
    int until = lot.until();
    while (until < timeline.length() && groups[timeline.lotAt(until)] == group) {
      until++;
    }
    return new Stretch(lot.stepper(), from, until);
  }

  /** The position of another lot of its group, going round from the start; or else the start. */
  private int nextOfGroup(Stretch own, Stretch start, int[] groups) {
    Timeline timeline = timelines[start.stepper()];
    int group = groups[timelines[own.stepper()].lotAt(own.from())];
    int position = start.from();
    do {
      boolean isOwn =
          start.stepper() == own.stepper() && position >= own.from() && position < own.until();
      if (!isOwn && groups[timeline.lotAt(position)] == group) {
        break;
      }
      position = position + 1 == timeline.length() ? 0 : position + 1;
    } while (position != start.from());
    return position;
  }

  private static Stretch lotAt(int stepper, int position) {
    return new Stretch(stepper, position, position + 1);
  }

  private int lengthOf(int stepper) {
    return timelines[stepper].length();
  }

  private boolean chance(double share) {
    return random.nextDouble() < share;
  }
}
