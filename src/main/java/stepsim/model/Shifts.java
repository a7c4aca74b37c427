package stepsim.model;

import java.util.OptionalInt;

/**
 * The calendar of a run.
 *
 * @param count warm-up included; if absent, as many as it takes for every listed lot to return
 */
public record Shifts(OptionalInt count, long length, int warmUp) {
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
