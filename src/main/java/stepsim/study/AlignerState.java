package stepsim.study;

import java.util.List;
import java.util.stream.Stream;
import stepsim.model.Fleet;
import stepsim.model.Logistics;
import stepsim.model.Scenario;
import stepsim.support.Internal;

/** What an aligner can be doing. At any instant it is in exactly one of these states. */
public enum AlignerState {
  EXPOSING("exposing"),
  CHANGING_MASK("changing mask"),
  /** The aligner holds a finished wafer that cannot move on. */
  BLOCKED("blocked downstream"),
  /** The aligner waits for a wafer that a free port would not have brought any sooner. */
  WAITING_UPSTREAM("waiting for wafers upstream"),
  /** The aligner waits for a wafer that would be there by now had its lot found a free port. */
  PORT_STARVATION("starved by full ports"),
  /** The aligner has no planned, released lot to serve. */
  NO_WORK("without work"),
  /** The aligner is halted by a failure or by maintenance, whatever it was doing. */
  DOWN("down"),
  /**
   * The aligner waits for a wafer that would be exposed by now had its mask been at the stepper.
   */
  WAITING_FOR_MASK("waiting for a mask"),
  /** The aligner waits for a wafer that would be there by now had the track needed no set-up. */
  WAITING_FOR_SETUP("waiting for a track set-up");

  private final String label;

  AlignerState(String label) {
    this.label = label;
  }

  public String label() {
    return label;
  }

  /** Returns the states that can occur in a fleet that has every mask at every stepper. */
  @Internal
  public static List<AlignerState> possibleIn(Fleet fleet) {
    return possibleIn(fleet, Logistics.UNLIMITED);
  }

  /** Returns the states that can occur in the scenario, so that results list no others. */
  @Internal
  public static List<AlignerState> possibleIn(Scenario scenario) {
    return possibleIn(scenario.fleet(), scenario.logistics());
  }

  private static List<AlignerState> possibleIn(Fleet fleet, Logistics logistics) {
    return Stream.of(values()).filter(state -> state.isPossible(fleet, logistics)).toList();
  }

  private boolean isPossible(Fleet fleet, Logistics logistics) {
    return switch (this) {
      case DOWN -> fleet.canBeDown();
      case WAITING_FOR_MASK -> logistics.masks().isPresent();
      case WAITING_FOR_SETUP -> fleet.needsSetups();
      default -> true;
    };
  }
}
