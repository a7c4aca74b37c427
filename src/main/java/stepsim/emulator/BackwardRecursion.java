package stepsim.emulator;

import java.util.Arrays;

/**
 * The recursion read backwards. Its frontiers are tails: for the last lots of a sequence, how long
 * it is to their end from when each chamber and port comes free for them. So the finish of a
 * changed sequence follows from the lots in the change alone, as in Taillard's (1990) flow shop.
 *
 * <p>That is exact where wafers keep their order, and else an estimate. Thread-safe.
 */
final class BackwardRecursion {
  /** The tail of a resource that no lot needs. It is far from overflow. */
  private static final long UNUSED = Long.MIN_VALUE / 4;

  private final Recursion recursion;
  private final Track forwards;
  private final Track backwards;
  private final DockTimes dock;

  private final Job[] jobs;
  private final Frontier end;
  private final int lastStep;

  // The chamber that is free soonest gets the wafer with the longest way to go.
  private final int[] headSlots;
  private final int[] tailSlots;

  BackwardRecursion(Recursion recursion, Job[] jobs, Frontier start) {
    this.recursion = recursion;
    forwards = recursion.track();
    backwards = forwards.reversed();
    dock = recursion.dock();
    this.jobs = Arrays.stream(jobs).map(BackwardRecursion::reversed).toArray(Job[]::new);
    lastStep = forwards.holdsWafer().length - 1;
    headSlots = forwards.slots();
    int[] slots = backwards.slots();
    tailSlots = new int[slots.length];
    Arrays.setAll(tailSlots, i -> slots[slots.length - 1 - i]);
    end =
        new Frontier(
            backwards.filledWith(UNUSED), unused(start.ports.length), unused(start.room.length));
    end.lastDeparture = UNUSED;
  }

  /** The tail of no lots. */
  Frontier newTail() {
    return end.copy();
  }

  /** Puts one more lot before those of the tail. */
  void prepend(Frontier tail, int lot) {
    Job job = jobs[lot];
    if (needsSetUp(job.family(), tail)) {
      int trackEnd = forwards.trackEnd();
      backwards.closeUntil(
          tail.chambers, lastStep - trackEnd, fromSetUp(tail) + forwards.setBack(trackEnd));
    }
    tail.family = job.family();
    if (job.mask() != tail.mask) {
      backwards.changeMask(tail.chambers, UNUSED, recursion.maskChange());
      tail.mask = job.mask();
    }
    boolean sidePlaces = tail.room.length > 0;
    long fromLiftOff = Math.max(dock.returnTrip(), tail.ports[0]);
    if (sidePlaces) {
      fromLiftOff = Math.max(fromLiftOff, tail.room[0]);
    }
    long fromDocked =
        backwards.pass(
            tail.chambers, job.stepTimes(), job.wafers(), fromLiftOff + recursion.wayOff());
    long fromSidePlace = fromDocked + (sidePlaces ? dock.sideMove() : 0);
    tail.lastDeparture = Math.max(tail.lastDeparture, fromSidePlace + dock.load());
    if (sidePlaces) {
      FreeTimes.replaceFirst(tail.ports, fromSidePlace);
      FreeTimes.replaceFirst(tail.room, tail.lastDeparture);
    } else if (!recursion.portForEveryLot()) {
      FreeTimes.replaceFirst(tail.ports, tail.lastDeparture);
    }
    tail.lastReturn = Math.max(tail.lastReturn, job.release() + tail.lastDeparture);
  }

  /** When the last lot is back, if those of the tail follow those of the head. */
  long finish(Frontier head, Frontier tail) {
    long finish = Math.max(head.lastReturn, tail.lastReturn);
    finish = Math.max(finish, head.lastDeparture + tail.lastDeparture);
    finish = Math.max(finish, longest(head.ports, tail.ports));
    finish = Math.max(finish, longest(head.room, tail.room));
    for (int i = 0; i < headSlots.length; i++) {
      finish = Math.max(finish, head.chambers[headSlots[i]] + tail.chambers[tailSlots[i]]);
    }
    if (head.mask != tail.mask && forwards.hasAligner()) {
      long changed = forwards.soonest(head.chambers, forwards.aligner()) + recursion.maskChange();
      finish = Math.max(finish, changed + backwards.soonest(tail.chambers, backwards.aligner()));
    }
    if (needsSetUp(head.family, tail)) {
      finish = Math.max(finish, forwards.emptyAt(head.chambers) + fromSetUp(tail));
    }
    return finish;
  }

  private static boolean needsSetUp(int family, Frontier tail) {
    return family != tail.family
        && family != Frontier.NO_FAMILY
        && tail.family != Frontier.NO_FAMILY;
  }

  private long fromSetUp(Frontier tail) {
    return recursion.trackSetup() + backwards.latest(tail.chambers, lastStep);
  }

  private static long longest(long[] free, long[] tails) {
    long longest = 0;
    for (int i = 0; i < free.length; i++) {
      longest = Math.max(longest, free[i] + tails[tails.length - 1 - i]);
    }
    return longest;
  }

  private static long[] unused(int places) {
    long[] tails = new long[places];
    Arrays.fill(tails, UNUSED);
    return tails;
  }

  private static Job reversed(Job job) {
    long[] times = new long[job.stepTimes().length];
    for (int step = 0; step < times.length; step++) {
      times[step] = job.stepTimes()[times.length - 1 - step];
    }
    return new Job(job.wafers(), job.mask(), job.family(), job.release(), times);
  }
}
