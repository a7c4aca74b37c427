package stepsim.model;

import java.util.OptionalInt;
import stepsim.support.Internal;

/**
 * The calendar of a run.
 *
 * @param count the number of shifts, warm-up included; empty if the run lasts until every listed
 *     lot is back
 * @param length the length of one shift, in milliseconds
 * @param warmUp how many shifts at the start are left out of the measures
 * @param findsWarmUp whether a study is to find the warm-up, which is 0 until then
 * @param mostReplans how often a lot in the stocker may be planned afresh; 0 if plans are final
 */
public record Shifts(
    OptionalInt count, long length, int warmUp, boolean findsWarmUp, int mostReplans) {
  public Shifts(OptionalInt count, long length, int warmUp) {
    this(count, length, warmUp, false, 0);
  }

  @Internal
  public Shifts withWarmUp(int shifts) {
    return new Shifts(count, length, shifts, false, mostReplans);
  }

  /** Returns a calendar that has no warm-up and lasts until every listed lot is back. */
  @Internal
  public Shifts asNeeded() {
    return new Shifts(OptionalInt.empty(), length, 0, false, mostReplans);
  }

  @Internal
  public Shifts withoutReplanning() {
    return new Shifts(count, length, warmUp, findsWarmUp, 0);
  }

  public boolean replans() {
    return mostReplans > 0;
  }

  /** Returns the end of the warm-up, in milliseconds from the start of the run. */
  public long measuredFrom() {
    return warmUp * length;
  }

  /**
   * Returns the end of the last shift in milliseconds, or {@link Long#MAX_VALUE} if the number of
   * shifts is not known in advance.
   */
  public long measuredUntil() {
    return count.isPresent() ? count.getAsInt() * length : Long.MAX_VALUE;
  }

  /**
   * Returns the shift, from 0, in which something counts that finishes at the given time in
   * milliseconds. A boundary belongs to the shift that ends there, so with shifts of 12 h a lot
   * that is back at exactly 12 h counts in shift 0.
   */
  public int closing(long time) {
    return (int) Math.min(Integer.MAX_VALUE, Math.max(0, time - 1) / length);
  }
}
