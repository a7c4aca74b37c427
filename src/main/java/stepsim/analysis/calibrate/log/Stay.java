package stepsim.analysis.calibrate.log;

/** One wafer in one module. In an event log, one of its times may be unknown as yet. */
record Stay(int module, long in, long out, int line, LoggedLot.Needs needs) {
  static final long UNKNOWN = Long.MIN_VALUE;

  boolean repeats(Stay other) {
    return module == other.module && in == other.in && out == other.out;
  }
}
