package stepsim.simulation.tool;

import org.jspecify.annotations.Nullable;
import stepsim.model.WaferState;

/** A wafer on one round, and where it is. */
public final class Wafer {
  public final Round round;
  public final PlannedLot planned;
  final int index;

  /** By stage. Each is read only when its process starts. */
  final long[] times;

  /** The next wafer of the same round. */
  final @Nullable Wafer follower;

  /** By station: the chamber that stands ready for this wafer, once there is one. */
  final @Nullable Chamber[] readyChambers;

  /** The chamber or buffer place that it is in, or that a robot is carrying it to. */
  @Nullable Chamber chamber;

  /** The station that it stands in front of. */
  @Nullable Station waitsFor;

  long waitsSince;
  boolean finished;

  Wafer(Round round, int index, long[] times, @Nullable Wafer follower, int stations) {
    this.round = round;
    planned = round.planned;
    this.index = index;
    this.times = times;
    this.follower = follower;
    readyChambers = new Chamber[stations];
  }

  void leaveChamber() {
    Chamber behind = chamber;
    if (behind != null) {
      chamber = null;
      behind.vacate();
    }
  }

  WaferState observe() {
    if (chamber != null) {
      return chamber.observeWafer();
    }
    // In an unlimited buffer or, if it waits for nothing yet, in a carrier on its way in.
    return new WaferState(waitsFor == null ? 0 : waitsFor.stage(), WaferState.Step.WAITING, 0);
  }
}
