package stepsim.analysis.calibrate.log;

import java.util.List;
import java.util.stream.LongStream;

/**
 * Describes one wafer's time in one module. A row of an event log gives only the start or the end,
 * so the other time is {@link #UNKNOWN} until the two rows are joined.
 */
record Stay(int module, long in, long out, int line, LoggedLot.Needs needs) {
  static final long UNKNOWN = Long.MIN_VALUE;

  /** Returns the times that the row gives. */
  LongStream times() {
    return LongStream.of(in, out).filter(time -> time != UNKNOWN);
  }

  long firstTime() {
    return in == UNKNOWN ? out : in;
  }

  boolean hasTimeIn(long from, long until) {
    return (in >= from && in < until) || (out >= from && out < until);
  }

  boolean isBackwards() {
    return out != UNKNOWN && out < in;
  }

  boolean repeats(Stay other) {
    return module == other.module && in == other.in && out == other.out;
  }

  /** Returns what any of the stays names. The mask, for one, may be named only at the aligner. */
  static LoggedLot.Needs needsOf(List<Stay> stays) {
    LoggedLot.Needs needs = LoggedLot.Needs.UNKNOWN;
    for (Stay stay : stays) {
      needs = stay.needs.equals(needs) ? needs : needs.or(stay.needs);
    }
    return needs;
  }
}
