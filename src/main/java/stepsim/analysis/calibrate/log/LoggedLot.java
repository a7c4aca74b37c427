package stepsim.analysis.calibrate.log;

import java.util.Optional;
import java.util.OptionalLong;

/**
 * Describes one lot's visit to one tool.
 *
 * @param start when the lot's first wafer went in or, in a lot history, when the lot was tracked in
 * @param end when the lot's last wafer came out or, in a lot history, when the lot was tracked out
 * @param release when the lot became available to the tool, if the log says so
 * @param line the first line of the file that belongs to the lot, for use in messages
 */
public record LoggedLot(
    String name, int wafers, Needs needs, long start, long end, OptionalLong release, int line) {
  /**
   * Holds what a lot needs, as far as the log names it.
   *
   * @param layer the lot's recipe or, in a log without recipes, a name for its route if routes
   *     differ
   */
  public record Needs(Optional<String> mask, Optional<String> setup, Optional<String> layer) {
    static final Needs UNKNOWN = new Needs(Optional.empty(), Optional.empty(), Optional.empty());

    Needs or(Needs other) {
      return new Needs(mask.or(other::mask), setup.or(other::setup), layer.or(other::layer));
    }

    Needs inLayer(String name) {
      return new Needs(mask, setup, Optional.of(name));
    }
  }

  public LoggedLot inLayer(String layer) {
    return new LoggedLot(name, wafers, needs.inLayer(layer), start, end, release, line);
  }

  /**
   * Returns whether this lot needs another mask than the earlier lot. A lot that names no mask is
   * taken to have a mask of its own.
   */
  public boolean changesMaskAfter(LoggedLot earlier) {
    return needs.mask().isEmpty() || !needs.mask().equals(earlier.needs.mask());
  }
}
