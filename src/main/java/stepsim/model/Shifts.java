package stepsim.model;

import java.util.OptionalInt;
import stepsim.support.Internal;

/**
 * The calendar of a run.
 *
 * @param count warm-up included; if absent, as many as it takes for every listed lot to return
 * @param findsWarmUp whether a study is to find the warm-up, which is 0 until then
 * @param mostReplans how often a lot in the stocker may be planned afresh; 0 if plans stand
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

  /** With no warm-up, until every listed lot is back. */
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

  public long measuredFrom() {
    return warmUp * length;
  }

  /** The end of the last shift, or the end of time if that is not known in advance. */
  public long measuredUntil() {
    return count.isPresent() ? count.getAsInt() * length : Long.MAX_VALUE;
  }

  /** The shift, from 0, in which something that finishes at this time counts. */
  public int closing(long time) {
    return (int) Math.min(Integer.MAX_VALUE, Math.max(0, time - 1) / length);
  }
}
