package stepsim.study;

import java.util.List;
import java.util.stream.Stream;
import stepsim.model.Fleet;

/** What an aligner can be doing. At any instant it is in exactly one of these states. */
public enum AlignerState {
  EXPOSING,
  CHANGING_MASK,
  /** Holding a finished wafer that cannot move on. */
  BLOCKED,
  /** Ready for a wafer that a free port would not have brought any sooner. */
  WAITING_UPSTREAM,
  /** Ready for a wafer that would be there by now had its lot found a free port. */
  PORT_STARVATION,
  /** Without a planned, released lot to serve. */
  NO_WORK,
  /** Halted by a failure or by maintenance, whatever it was doing. */
  DOWN;

  /** Those that results list for a fleet. */
  public static List<AlignerState> possibleIn(Fleet fleet) {
    return Stream.of(values()).filter(state -> state != DOWN || fleet.canBeDown()).toList();
  }
}
