package stepsim.analysis.calibrate.fitting;

import java.util.List;
import stepsim.model.Tool;

/**
 * Describes one stage as a log shows it.
 *
 * @param time how long a wafer occupies a chamber, with the transfer but without any blocking
 * @param variesByLot whether the time is drawn once for each lot rather than for each wafer
 * @param noise the standard deviation from wafer to wafer as a share of the mean, where the time
 *     itself is the same for a whole lot
 * @param places the buffer in front of the stage
 * @param isBuffer whether wafers only wait in the stage, and have no process there
 * @param sharesModulesWith the other stages that the same modules serve. The modules are then
 *     divided among the stages, so that none counts twice
 */
public record FittedStage(
    String name,
    int chambers,
    FittedTime time,
    boolean variesByLot,
    double noise,
    Places places,
    boolean isBuffer,
    List<String> sharesModulesWith,
    Evidence evidence) {
  /**
   * Describes the buffer in front of a stage.
   *
   * @param count the number of places, which may be {@link Tool#UNLIMITED}
   * @param isShown whether the log shows the count; if not, the count is an assumption
   * @param mostWaiting the most wafers that were seen waiting in the buffer
   */
  public record Places(int count, boolean isShown, int mostWaiting) {
    public static final Places OPEN = new Places(Tool.UNLIMITED, true, 0);
  }

  /**
   * Says what the fit of a stage rests on.
   *
   * @param stays the number of logged stays
   * @param unblocked the number of stays that show the process time itself
   * @param transfer the time of the transfer into the stage, in milliseconds
   * @param fewerChambers how many of its chambers the stage may lose to a stage that shares them
   * @param moreChambers how many further chambers it may have, which the log did not need
   */
  public record Evidence(
      int stays, int unblocked, double transfer, int fewerChambers, int moreChambers) {
    /** Describes a stage whose chambers are not in doubt. */
    public Evidence(int stays, int unblocked, double transfer) {
      this(stays, unblocked, transfer, 0, 0);
    }
  }

  /** Returns the mean time between two wafers when all chambers are busy, in milliseconds. */
  public double pace() {
    return time.mean() / chambers;
  }
}
