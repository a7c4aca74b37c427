package stepsim.emulator;

import stepsim.model.Tool;

/**
 * Equations 1 to 3 for one more lot behind a frontier.
 *
 * @param wayOff from a wafer's finish at the last step of the track until its lot is lifted off
 * @param dispatched whether the stepper learns of a lot only when it is sent for, and so cannot
 *     prepare sooner
 */
record Recursion(
    Track track,
    DockTimes dock,
    long wayOff,
    long maskChange,
    long trackSetup,
    boolean dispatched,
    boolean portForEveryLot) {

  /** The delay is that of the steps that the track leaves out. */
  static Recursion of(
      Tool tool, Track track, long delay, boolean dispatched, boolean portForEveryLot) {
    DockTimes dock = DockTimes.of(tool);
    long wayOff = delay + dock.unload();
    return new Recursion(
        track, dock, wayOff, tool.maskChange(), tool.trackSetup(), dispatched, portForEveryLot);
  }

  /** Equation 3: a lot that is put behind the frontier leaves once the stepper has room for it. */
  static long departure(Frontier frontier, Job job) {
    return Math.max(job.release(), frontier.nextDeparture());
  }

  /** Returns when the lot is back in the stocker. */
  long append(Frontier frontier, Job job, long departure, long maskArrival) {
    frontier.lastDeparture = departure;
    return fromPort(frontier, job, dock.docked(departure, frontier.ports[0]), maskArrival);
  }

  /** The same for a lot that has left the stocker, and is on its port at the given time. */
  long fromPort(Frontier frontier, Job job, long docked, long maskArrival) {
    long known = dispatched ? frontier.lastDeparture : 0;
    if (job.family() != frontier.family && job.family() != Frontier.NO_FAMILY) {
      if (frontier.family != Frontier.NO_FAMILY) {
        track.setUp(frontier.chambers, known, trackSetup);
      }
      frontier.family = job.family();
    }
    if (job.mask() != frontier.mask) {
      track.changeMask(frontier.chambers, Math.max(known, maskArrival), maskChange);
      frontier.mask = job.mask();
    }
    // Equation 2.
    long liftedOff = track.pass(frontier.chambers, job.stepTimes(), job.wafers(), docked) + wayOff;
    if (!portForEveryLot) {
      FreeTimes.replaceFirst(frontier.ports, liftedOff);
      if (frontier.room.length > 0) {
        FreeTimes.replaceFirst(frontier.room, liftedOff);
      }
    }
    long returned = liftedOff + dock.returnTrip();
    // Not simply this lot's: a small lot can pass the one before it.
    frontier.lastReturn = Math.max(frontier.lastReturn, returned);
    return returned;
  }
}
