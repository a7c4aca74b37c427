package stepsim.analysis.calibrate;

import java.util.List;
import stepsim.analysis.calibrate.log.LoggedLot;

/**
 * Says how well a model predicts some lots of one tool. Durations are in milliseconds, and leave
 * out the log's stops.
 *
 * @param busyWafers the number of wafers in the stretches in which the tool was kept busy
 * @param realBusyTime the total length of those stretches in the log
 * @param busyTimes the total length of those stretches in each replication of the model
 * @param naiveBusyTime the total length according to a model that knows only the mean time per
 *     wafer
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
   * Compares one lot's real time in the tool with the predictions.
   *
   * @param start the time from the start of the tool's first lot to the start of this lot, stops
   *     included
   * @param predicted the mean over the model's replications
   * @param byChance how far one further replication would be from that mean, on average
   */
  record LotScore(
      LoggedLot lot, long start, double real, double predicted, double naive, double byChance) {}
}
