package stepsim.analysis.calibrate.log;

import java.util.List;
import java.util.Optional;

/**
 * Holds the part of a log that belongs to one tool.
 *
 * @param name the tool's name, which is empty if the log names no tools
 * @param lots the lots in the order of their start, without any that an end of the log cuts off
 * @param stays the stays of the lots' wafers, which a lot history does not have
 */
public record ToolLog(String name, List<LoggedLot> lots, Optional<WaferStays> stays) {
  /** Returns this log with only its first {@code count} lots. */
  public ToolLog head(int count) {
    return new ToolLog(name, lots.subList(0, count), stays.map(all -> all.head(count)));
  }
}
