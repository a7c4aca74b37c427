package stepsim.analysis.calibrate.log;

import java.util.Optional;
import java.util.OptionalLong;

/**
 * One lot's visit to one tool.
 *
 * @param start when its first wafer went in, or it was tracked in
 * @param line its first in the log
 */
public record LoggedLot(
    String name, int wafers, Needs needs, long start, long end, OptionalLong release, int line) {
  /** What the log says of a lot's mask and its family of set-up. */
  public record Needs(Optional<String> mask, Optional<String> setup) {
    static final Needs UNKNOWN = new Needs(Optional.empty(), Optional.empty());

    Needs or(Needs other) {
      return new Needs(mask.or(other::mask), setup.or(other::setup));
    }
  }

  /** A lot that names no mask has its own. */
  public boolean changesMaskAfter(LoggedLot earlier) {
    return needs.mask().isEmpty() || !needs.mask().equals(earlier.needs.mask());
  }
}
