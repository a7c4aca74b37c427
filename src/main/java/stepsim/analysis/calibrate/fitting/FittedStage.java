package stepsim.analysis.calibrate.fitting;

import stepsim.model.Tool;

/**
 * One stage as a log shows it.
 *
 * @param time for which a wafer takes a chamber, the transfer into it included
 * @param noise from wafer to wafer, where the time itself is drawn for each lot
 * @param isBuffer whether wafers only wait in it
 */
public record FittedStage(
    String name,
    int chambers,
    FittedTime time,
    boolean variesByLot,
    double noise,
    Places places,
    boolean isBuffer,
    Evidence evidence) {
  /**
   * The buffer in front of it.
   *
   * @param count may be unlimited
   * @param isShown whether the log has it full, so that the count is no assumption
   */
  public record Places(int count, boolean isShown, int mostWaiting) {
    static final Places OPEN = new Places(Tool.UNLIMITED, true, 0);
  }

  /**
   * What the fit rests on.
   *
   * @param unblocked the stays that show the process time itself
   * @param transfer in milliseconds
   */
  public record Evidence(int stays, int unblocked, double transfer) {}

  public double pace() {
    return time.mean() / chambers;
  }
}
