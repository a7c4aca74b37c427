package stepsim.analysis.calibrate.log;

/**
 * Describes one wafer's time in one module. A row of an event log gives only the start or the end,
 * so the other time is {@link #UNKNOWN} until the two rows are joined.
 */
record Stay(int module, long in, long out, int line, LoggedLot.Needs needs) {
  static final long UNKNOWN = Long.MIN_VALUE;

  boolean repeats(Stay other) {
    return module == other.module && in == other.in && out == other.out;
  }
}
