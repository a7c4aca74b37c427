package stepsim.simulation;

import stepsim.model.Lot;
import stepsim.scheduler.Schedule;

/** Hears what happens in a simulation, in time order, without being able to change it. */
public interface Listener {
  /** A lot has reached the stocker, at its release time. */
  default void arrived(Lot lot) {}

  /** The scheduler has planned the lots at a shift boundary. */
  default void planned(long time, Schedule schedule) {}

  /** A lot has taken a port and left the stocker. */
  default void departed(Journey journey) {}

  /** A wafer has left a chamber or a buffer place. The visit is valid only during this call. */
  default void visited(Visit visit) {}

  /** A lot is back in the stocker, and its port is free. */
  default void returned(Journey journey) {}
}
