package stepsim.study;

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
  NO_WORK
}
