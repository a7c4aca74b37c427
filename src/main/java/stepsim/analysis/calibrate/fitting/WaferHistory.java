package stepsim.analysis.calibrate.fitting;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import stepsim.analysis.calibrate.log.LoggedLot;
import stepsim.analysis.calibrate.log.StageStays;
import stepsim.analysis.calibrate.log.ToolLog;
import stepsim.analysis.calibrate.log.WaferStays;
import stepsim.measure.statistics.Robust;
import stepsim.model.Millis;

/**
 * Holds one tool's stays together with the facts that several steps of the fit need: the tool's
 * stops, the tick of the log's clock, and which wafers are the first of their lots.
 */
final class WaferHistory {
  private static final ClockParameters PARAMETERS = ClockParameters.DEFAULT;

  /**
   * These are the steps in milliseconds that a clock may have, coarsest first. They include decimal
   * fractions of hours and minutes: 36,000 is 0.01 h, and 600 is 0.01 min.
   */
  private static final List<Long> CLOCK_STEPS =
      List.of(60_000L, 36_000L, 10_000L, 6_000L, 3_600L, 1_000L, 600L, 100L, 60L, 10L);

  final WaferStays stays;
  final List<LoggedLot> lots;
  final Halts halts;

  /**
   * This is the step of the log's clock in milliseconds, such as 1,000 for a log in whole seconds.
   */
  final double tick;

  private final BitSet opensLot = new BitSet();

  WaferHistory(ToolLog log, boolean namesLots) {
    stays = log.stays().orElseThrow();
    lots = log.lots();
    halts = Halts.of(stays, lots);
    tick = tickOf(stays.stages().get(stays.stages().size() - 1));
    for (int lot = 0; namesLots && lot < lots.size(); lot++) {
      opensLot.set(stays.firstWafer(lot));
    }
  }

  int stages() {
    return stays.stages().size();
  }

  StageStays stage(int index) {
    return stays.stages().get(index);
  }

  IntStream wafers() {
    return IntStream.range(0, stays.wafers());
  }

  /**
   * Returns whether the wafer is the first of its lot. In a log that names no lots, no wafer is.
   */
  boolean opensLot(int wafer) {
    return opensLot.get(wafer);
  }

  /**
   * Returns whether the log has the wafer at both stages, and the tool did not stop between the
   * wafer's entering the one and leaving the other.
   */
  boolean isLoggedWithoutStop(int wafer, int from, int until) {
    return stage(from).isLogged(wafer)
        && stage(until).isLogged(wafer)
        && !halts.overlap(stage(from).in(wafer), stage(until).out(wafer));
  }

  /**
   * Returns the coarsest step that nearly all exits from the stage keep to. Fixed process times can
   * put the exits on a coarse grid too, so a step of over a second must also be short compared with
   * the stays.
   */
  private double tickOf(StageStays stage) {
    int[] logged = wafers().filter(stage::isLogged).toArray();
    long phase = logged.length == 0 ? 0 : stage.out(logged[logged.length / 2]);
    double coarsest =
        Math.max(Millis.SECOND, shortestMedianStay() / PARAMETERS.leastTicksPerStay());
    for (long step : CLOCK_STEPS) {
      long kept =
          Arrays.stream(logged).filter(wafer -> (stage.out(wafer) - phase) % step == 0).count();
      if (kept >= PARAMETERS.leastShareOnStep() * logged.length && step <= coarsest) {
        return (double) step;
      }
    }
    return 1;
  }

  private double shortestMedianStay() {
    return stays.stages().stream()
        .mapToDouble(stage -> Robust.median(wafers().mapToDouble(stage::length).toArray()))
        .filter(stay -> stay > 0)
        .min()
        .orElse(0);
  }
}
