package stepsim.analysis.calibrate.log;

import java.util.List;

/**
 * When each wafer of a tool was at each stage. Wafers are numbered lot by lot, in the order of
 * their start. A stay that the log lacks is filled in, so that wafers can be counted, and is not
 * logged.
 */
public final class WaferStays {
  private final List<StageStays> stages;

  /** By lot, and one beyond the last. */
  private final int[] firstWafers;

  private final int lots;

  WaferStays(List<StageStays> stages, int[] firstWafers, int lots) {
    this.stages = stages;
    this.firstWafers = firstWafers;
    this.lots = lots;
  }

  /** In the order of the route. */
  public List<StageStays> stages() {
    return stages;
  }

  public int lots() {
    return lots;
  }

  public int wafers() {
    return firstWafers[lots];
  }

  /** For one beyond the last lot, the number of wafers. */
  public int firstWafer(int lot) {
    return firstWafers[lot];
  }

  WaferStays head(int count) {
    return new WaferStays(stages, firstWafers, count);
  }
}
