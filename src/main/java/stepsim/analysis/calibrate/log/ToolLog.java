package stepsim.analysis.calibrate.log;

import java.util.List;
import java.util.Optional;

/**
 * Holds the part of a log that belongs to one tool.
 *
 * @param name the tool's name, which is empty if the log names no tools
 * @param lots the lots in the order in which they came to the first stage that all of them visit,
 *     without any that an end of the log cuts off
 * @param stays the stays of the lots' wafers, which a lot history does not have
 */
public record ToolLog(String name, List<LoggedLot> lots, Optional<WaferStays> stays) {
  /** Returns when the earliest lot started. */
  public long start() {
    return lots.stream().mapToLong(LoggedLot::start).min().orElseThrow();
  }

  /** Returns this log with only its first {@code count} lots. */
  public ToolLog head(int count) {
    return new ToolLog(name, lots.subList(0, count), stays.map(all -> all.head(count)));
  }
}
