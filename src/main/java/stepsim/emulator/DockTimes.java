package stepsim.emulator;

import stepsim.model.Tool;

/** Holds the planned times of a lot's moves from the stocker onto a port and back. */
record DockTimes(long load, long sideMove, long unload, long returnTrip) {
  static DockTimes of(Tool tool) {
    return new DockTimes(tool.load(), tool.sideMove(), tool.unload(), tool.returnTrip());
  }

  /**
   * Returns when a lot is on its port. A lot that leaves the stocker before its port is free goes
   * by way of a side place.
   */
  long docked(long departure, long portFree) {
    return portFree <= departure ? departure + load : fromSidePlace(departure + load, portFree);
  }

  long fromSidePlace(long arrival, long portFree) {
    return Math.max(arrival, portFree) + sideMove;
  }

  /**
   * Returns the soonest that a lot can be on its port, for the lower bounds. Waiting in the stocker
   * until the port is free can be quicker than a long move from a side place.
   */
  long soonestDocked(long soonestDeparture, long portFree) {
    long direct = Math.max(soonestDeparture, portFree) + load;
    return Math.min(direct, docked(soonestDeparture, portFree));
  }
}
