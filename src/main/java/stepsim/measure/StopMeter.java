package stepsim.measure;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import stepsim.measure.capacity.LongRunStops;
import stepsim.measure.statistics.RareFailures;
import stepsim.model.Distribution;
import stepsim.model.Failures;
import stepsim.model.Outage;
import stepsim.model.Stage;
import stepsim.model.Stepper;
import stepsim.model.Tool;
import stepsim.simulation.event.Stop;
import stepsim.study.StopCoverage;

/**
 * Measures the share of the time that each kind of stop took on one stepper, and pairs it with the
 * share expected in the long run. A short run can miss a stop altogether, such as monthly
 * maintenance, and its throughput is then too high.
 */
public final class StopMeter {
  private final Stepper stepper;
  private final LongRunStops longRun;
  private final Spans maintenance = new Spans();
  private final Spans failures = new Spans();
  private final Map<Stop, Spans> ofChambers = new HashMap<>();

  /**
   * What one stepper did in the measured time.
   *
   * @param kind the index of the stepper's group in the fleet
   * @param shares the measured and the long-run share of the time, for each kind of stop
   * @param wafers how many wafers finished the last stage
   * @param usedShare the share of the time that these wafers cost: the stepper's uptime, plus the
   *     maintenance by wafer count that so many wafers cause in the long run
   * @param longRunUptime the share of the time that failures and calendar maintenance leave in the
   *     long run
   */
  public record Totals(
      int kind,
      List<StopCoverage.Share> shares,
      long wafers,
      double usedShare,
      double longRunUptime) {}

  StopMeter(Stepper stepper, LongRunStops longRun) {
    this.stepper = stepper;
    this.longRun = longRun;
  }

  /**
   * Returns the spans of time in which this kind of stop is recorded. Each chamber has its own,
   * because several chambers of a stage can be down at once.
   */
  Spans spansOf(Stop stop) {
    if (stop.stage().isPresent()) {
      return ofChambers.computeIfAbsent(stop, unused -> new Spans());
    }
    return stop.kind() == Outage.Kind.MAINTENANCE ? maintenance : failures;
  }

  /**
   * Returns the totals for the measured time.
   *
   * @param halted the times at which the whole stepper was down, for any reason
   */
  Totals close(Window closed, Spans halted, long wafers) {
    Tool tool = stepper.tool();
    double byCount = wafers * longRun.maintenancePerWafer() / Math.max(1, closed.length());
    List<StopCoverage.Share> shares = new ArrayList<>();
    if (!tool.stops().maintenance().isEmpty()) {
      double share = Math.min(1, longRun.calendarShare() + byCount);
      shares.add(
          share(Outage.Kind.MAINTENANCE, Optional.empty(), maintenance.shareOf(closed), share));
    }
    tool.stops()
        .failures()
        .filter(StopMeter::dependOnAge)
        .map(
            how ->
                share(
                    Outage.Kind.FAILURE,
                    Optional.empty(),
                    failures.shareOf(closed),
                    how.downShare()))
        .ifPresent(shares::add);
    for (int stage = 0; stage < tool.stages().size(); stage++) {
      ofStage(stage, closed).ifPresent(shares::add);
    }
    if (closed.length() == 0 && stepper.availableFrom() > 0) {
      // A stepper that never arrived in the measured time has missed no stop.
      shares.replaceAll(one -> share(one.kind(), one.stage(), 0, 0));
    }
    return new Totals(
        stepper.kind(), shares, wafers, 1 - halted.shareOf(closed) + byCount, longRun.uptime());
  }

  /**
   * Returns the share of the time that an average chamber of the stage was down. The result is
   * empty unless the stage has failures that depend on age.
   */
  private Optional<StopCoverage.Share> ofStage(int index, Window closed) {
    Stage stage = stepper.tool().stages().get(index);
    long down =
        ofChambers.entrySet().stream()
            .filter(chamber -> chamber.getKey().stage().getAsInt() == index)
            .mapToLong(chamber -> chamber.getValue().overlap(closed.from(), closed.until()))
            .sum();
    double measured = (double) down / stage.chambers() / Math.max(1, closed.length());
    return stage
        .failures()
        .filter(StopMeter::dependOnAge)
        .map(
            how ->
                share(Outage.Kind.FAILURE, Optional.of(stage.name()), measured, how.downShare()));
  }

  /**
   * Says whether the chance of a failure depends on the time since the last repair. Every run
   * starts with a new tool, so such failures can be off in all replications alike. Exponential
   * failures are missed only by chance, which {@link RareFailures} allows for.
   */
  private static boolean dependOnAge(Failures how) {
    return !(how.between() instanceof Distribution.Exponential);
  }

  private StopCoverage.Share share(
      Outage.Kind kind, Optional<String> stage, double measured, double expected) {
    return new StopCoverage.Share(
        stepper.number(), stepper.number(), kind, stage, measured, expected);
  }
}
