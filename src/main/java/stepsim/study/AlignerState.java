package stepsim.study;

import java.util.List;
import java.util.stream.Stream;
import stepsim.model.Fleet;

/** What an aligner can be doing. At any instant it is in exactly one of these states. */
public enum AlignerState {
  EXPOSING("exposing"),
  CHANGING_MASK("changing mask"),
  /** Holding a finished wafer that cannot move on. */
  BLOCKED("blocked downstream"),
  /** Ready for a wafer that a free port would not have brought any sooner. */
  WAITING_UPSTREAM("waiting for wafers upstream"),
  /** Ready for a wafer that would be there by now had its lot found a free port. */
  PORT_STARVATION("starved by full ports"),
  /** Without a planned, released lot to serve. */
  NO_WORK("without work"),
  /** Halted by a failure or by maintenance, whatever it was doing. */
  DOWN("down");

  private final String label;

  AlignerState(String label) {
    this.label = label;
  }

  public String label() {
    return label;
  }

  /** Those that results list for a fleet. */
  public static List<AlignerState> possibleIn(Fleet fleet) {
    return Stream.of(values()).filter(state -> state != DOWN || fleet.canBeDown()).toList();
  }
}
