package stepsim.analysis.calibrate.log;

import java.util.List;
import java.util.Optional;

/**
 * What a log shows of one tool.
 *
 * @param name empty if the log names no tools
 * @param lots by their start, without those that are cut off
 * @param stays of their wafers; absent in a lot history
 */
public record ToolLog(String name, List<LoggedLot> lots, Optional<WaferStays> stays) {
  /** The same with only its first so many lots. */
  public ToolLog head(int count) {
    return new ToolLog(name, lots.subList(0, count), stays.map(all -> all.head(count)));
  }
}
