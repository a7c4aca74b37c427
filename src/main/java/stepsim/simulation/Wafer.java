package stepsim.simulation;

import org.jspecify.annotations.Nullable;
import stepsim.model.WaferState;

/** A wafer of a planned lot, and where it is. */
final class Wafer {
  final Carrier carrier;
  final int index;

  /** By stage. Each is read only when its process starts. */
  final long[] times;

  /** The next wafer of the same lot. */
  final @Nullable Wafer follower;

  /** By station: the chamber that stands ready for this wafer, once there is one. */
  final @Nullable Chamber[] readyChambers;

  /** The chamber or buffer place that it is in. */
  @Nullable Chamber chamber;

  /** The station that it could enter but for a chamber. */
  @Nullable Station waitsFor;

  boolean finished;

  Wafer(Carrier carrier, int index, long[] times, @Nullable Wafer follower, int stations) {
    this.carrier = carrier;
    this.index = index;
    this.times = times;
    this.follower = follower;
    readyChambers = new Chamber[stations];
  }

  WaferState observe() {
    if (chamber != null) {
      return chamber.observeWafer();
    }
    // In an unlimited buffer or, if it waits for nothing yet, in a carrier on its way in.
    return new WaferState(waitsFor == null ? 0 : waitsFor.stage(), WaferState.Step.WAITING, 0);
  }
}
