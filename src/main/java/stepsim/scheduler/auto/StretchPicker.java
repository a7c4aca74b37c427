package stepsim.scheduler.auto;

import java.util.Arrays;
import org.apache.commons.rng.UniformRandomProvider;
import stepsim.emulator.Timeline;
import stepsim.emulator.Workload;

/**
 * Draws the two stretches of each move of {@link Annealing}. Purely random moves would seldom help,
 * so the picker favours four kinds: bringing a suitable lot to an end of a sequence, joining lots
 * of one mask or family, reordering nearby lots, and trading lots so that the steppers finish
 * together.
 */
final class StretchPicker {
  private final StretchParameters.Kinds kinds;
  private final StretchParameters.Nearby nearby;
  private final StretchParameters.Trades trades;
  private final int reach;
  private final PlanningProblem batch;
  private final Timeline[] timelines;
  private final UniformRandomProvider random;
  private final GroupPicker byGroup;
  private final Cursor[] cursors;
  private final double goodEndChance;
  private final double farChance;

  StretchPicker(
      PlanningProblem batch,
      Timeline[] timelines,
      UniformRandomProvider random,
      StretchParameters parameters) {
    kinds = parameters.kinds();
    nearby = parameters.nearby();
    trades = parameters.trades();
    reach = parameters.scan().reach();
    this.batch = batch;
    this.timelines = timelines;
    this.random = random;
    double farMoves = Math.min(1, kinds.usualLots() / batch.lots());
    goodEndChance = kinds.goodEnd() * farMoves;
    farChance = farMoves * (timelines.length == 1 ? kinds.farIfAlone() : kinds.farInFleet());
    byGroup = new GroupPicker(batch.groupings(), timelines, random);
    cursors = new Cursor[timelines.length];
    Arrays.setAll(cursors, stepper -> new Cursor(random, parameters.scan()));
  }

  /** Draws a move, given the steppers' current finishes. Some stepper must have a lot. */
  Stretch.Pair next(long[] finishes) {
    int stepper = random.nextInt(timelines.length);
    while (lengthOf(stepper) == 0) {
      stepper = (stepper + 1) % timelines.length;
    }
    if (chance(goodEndChance)) {
      return withGoodEnd(stepper);
    }
    Stretch lot = Stretch.ofOneLot(stepper, cursors[stepper].next(lengthOf(stepper)));
    int other = stepper;
    if (timelines.length > 1 && !chance(kinds.withinStepper())) {
      other = (stepper + 1 + random.nextInt(timelines.length - 1)) % timelines.length;
    }
    if (!batch.groupings().isEmpty() && lengthOf(other) > 0 && chance(kinds.byGroup())) {
      return byGroup.next(lot, other);
    }
    if (other == stepper && !chance(farChance)) {
      return new Stretch.Pair(lot, near(lot));
    }
    return trade(lot, other, finishes[stepper] - finishes[other]);
  }

  /**
   * Brings a suitable lot to an end. Few lots suit an end, so random moves would take long to do
   * so.
   */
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

  /** Draws a nearby lot to swap with, or a nearby place to move to. */
  private Stretch near(Stretch lot) {
    int distance = 1 + random.nextInt(nearby.furthest());
    int wanted = lot.from() + (random.nextBoolean() ? distance : -distance);
    int position = Cursor.clamped(wanted, lengthOf(lot.stepper()));
    if (chance(nearby.swap())) {
      return Stretch.ofOneLot(lot.stepper(), position);
    }
    int beyond = position > lot.from() ? position + 1 : position;
    return new Stretch(lot.stepper(), beyond, beyond);
  }

  /**
   * Draws a trade with the other stepper, which finishes {@code lead} sooner than the lot's
   * stepper.
   */
  private Stretch.Pair trade(Stretch lot, int other, long lead) {
    int given = 1;
    int taken = 1;
    if (chance(trades.oneWay())) {
      taken = 0;
    } else if (chance(trades.severalLots())) {
      given = Math.min(lengthOf(lot.stepper()), 1 + random.nextInt(trades.mostLots()));
      taken = random.nextBoolean() ? given : 1 + random.nextInt(trades.mostLots());
    }
    int from = Math.min(lot.from(), lengthOf(lot.stepper()) - given);
    Stretch own = new Stretch(lot.stepper(), from, from + given);
    taken = Math.min(taken, lengthOf(other));
    int places = lengthOf(other) - taken + 1;
    int place = other == lot.stepper() ? random.nextInt(places) : cursors[other].next(places);
    Stretch theirs = new Stretch(other, place, place + taken);
    return new Stretch.Pair(
        own, taken > 0 && chance(trades.balancing()) ? bestBalanced(own, theirs, lead) : theirs);
  }

  /**
   * Among the stretches near {@code around}, returns the one whose trade with {@code own} brings
   * the two steppers' finishes closest together. Within one stepper, that is the stretch with the
   * most similar load, which least disturbs when the ports come free.
   */
  private Stretch bestBalanced(Stretch own, Stretch around, long lead) {
    int other = around.stepper();
    int length = around.length();
    int first = Math.max(0, around.from() - reach);
    int last = Math.min(lengthOf(other) - length, around.from() + reach);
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

  /** Returns the time that the lots of a stretch would take from a stepper's tightest resource. */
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
