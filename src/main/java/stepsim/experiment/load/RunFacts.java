package stepsim.experiment.load;

import java.util.List;
import java.util.LongSummaryStatistics;
import stepsim.measure.StepperUse;
import stepsim.measure.Window;
import stepsim.model.LotTicket;
import stepsim.model.Outage;
import stepsim.study.ShiftResult;
import stepsim.study.StopCoverage;

/**
 * What a replication showed that bears on its load.
 *
 * @param neverPlanned the lots that were still without a plan at the end
 * @param stockerPeak the most lots that the stocker held
 */
public record RunFacts(
    List<StepperUse> uses,
    List<ShiftResult> shifts,
    List<LotTicket> neverPlanned,
    long stockerPeak) {
  /** The shifts are cut into so many parts, of which the first, middle and last are compared. */
  private static final int PARTS = 5;

  /** Keeps only the shifts that begin in the window. */
  RunFacts during(Window window, long shiftLength) {
    List<ShiftResult> inside =
        shifts.stream().filter(one -> window.opensOn((one.number() - 1) * shiftLength)).toList();
    return new RunFacts(uses, inside, neverPlanned, stockerPeak);
  }

  long lotsArrived() {
    return shifts.stream().mapToLong(ShiftResult::lotsArrived).sum();
  }

  double shareOfLotsOn(int stepper) {
    return (double) uses.get(stepper - 1).lots()
        / Math.max(1, uses.stream().mapToLong(StepperUse::lots).sum());
  }

  /**
   * Returns the share of the measured time that failures and calendar maintenance left each
   * stepper.
   */
  double[] uptimes() {
    return uses.stream().mapToDouble(use -> use.stops().usedShare()).toArray();
  }

  /**
   * Returns the {@link #uptimes}, except that a stepper which met more than its usual share of
   * maintenance gets the uptime of the long run. A stop that comes once is always more than usual.
   */
  double[] uptimesWithoutExtraMaintenance() {
    return uses.stream()
        .map(StepperUse::stops)
        .mapToDouble(
            stops ->
                stops.shares().stream().anyMatch(RunFacts::isExtraMaintenance)
                    ? stops.longRunUptime()
                    : stops.usedShare())
        .toArray();
  }

  private static boolean isExtraMaintenance(StopCoverage.Share share) {
    return share.kind() == Outage.Kind.MAINTENANCE && share.measured() > share.longRun();
  }

  List<ShiftResult> measuredShifts() {
    return shifts.stream().filter(one -> !one.warmUp()).toList();
  }

  /**
   * Says whether the backlog rose throughout. The lows of a later part are set against the highs of
   * an earlier one, so that the rise and fall around a long stop does not pass for growth.
   */
  boolean backlogKeepsRising() {
    List<ShiftResult> measured = measuredShifts();
    int each = measured.size() / PARTS;
    if (each == 0) {
      return false;
    }
    LongSummaryStatistics first = levels(measured, 0, each);
    LongSummaryStatistics middle = levels(measured, (measured.size() - each) / 2, each);
    LongSummaryStatistics last = levels(measured, measured.size() - each, each);
    return first.getMax() < middle.getMin() && middle.getMax() < last.getMin();
  }

  private static LongSummaryStatistics levels(List<ShiftResult> shifts, int from, int count) {
    return shifts.subList(from, from + count).stream()
        .mapToLong(ShiftResult::lotsNotBack)
        .summaryStatistics();
  }
}
