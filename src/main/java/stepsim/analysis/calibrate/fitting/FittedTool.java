package stepsim.analysis.calibrate.fitting;

import java.util.BitSet;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;

/**
 * One tool as its log shows it. Times are milliseconds.
 *
 * @param lotsAtOnce the most that were in it together
 * @param lead from a wafer's taking the first chamber until the log has it in
 * @param cameInTime by lot: whether it had to wait for those before it, so that it would have
 *     gained nothing by coming sooner
 * @param knowsLotSizes whether the time per wafer can be told from the time per lot
 */
public record FittedTool(
    String name,
    List<FittedStage> stages,
    Optional<Aligner> aligner,
    double trackSetup,
    int lotsAtOnce,
    Halts halts,
    double lead,
    BitSet cameInTime,
    boolean knowsLotSizes) {
  /**
   * The stage that changes masks.
   *
   * @param changesSeen how many lots were waiting for it, and so show the change; if none, it is 0
   */
  public record Aligner(int stage, double maskChange, boolean onArrival, int changesSeen) {}

  public FittedStage bottleneck() {
    return Collections.max(stages, Comparator.comparingDouble(FittedStage::pace));
  }
}
