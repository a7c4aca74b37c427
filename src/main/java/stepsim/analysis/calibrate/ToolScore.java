package stepsim.analysis.calibrate;

import java.util.List;
import stepsim.analysis.calibrate.log.LoggedLot;

/**
 * How a model did on some lots of one tool. Times are milliseconds on a clock that stands still in
 * the log's stops.
 *
 * @param busyWafers those of the stretches in which the tool always had a lot
 * @param busyTimes the length of those stretches in each replication of the model
 */
record ToolScore(
    String tool,
    List<LotScore> lots,
    long busyWafers,
    double realBusyTime,
    List<Double> busyTimes,
    double naiveBusyTime,
    SideBySide sideBySide) {
  /**
   * One lot's time in the tool.
   *
   * @param start from the first lot of the log
   * @param byChance how far a replication of the model is from their mean, on average
   */
  record LotScore(
      LoggedLot lot, long start, double real, double predicted, double naive, double byChance) {}
}
