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

/** Sets each kind of stop that one stepper met in a window against its share in the long run. */
public final class StopMeter {
  private final Stepper stepper;
  private final LongRunStops longRun;
  private final Spans maintenance = new Spans();
  private final Spans failures = new Spans();
  private final Map<Stop, Spans> ofChambers = new HashMap<>();

  /**
   * What the window held.
   *
   * @param wafers those that finished the last stage
   * @param usedShare the time up, with the maintenance that these wafers call for in the long run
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

  Spans spansOf(Stop stop) {
    if (stop.stage().isPresent()) {
      return ofChambers.computeIfAbsent(stop, unused -> new Spans());
    }
    return stop.kind() == Outage.Kind.MAINTENANCE ? maintenance : failures;
  }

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
    return new Totals(
        stepper.kind(), shares, wafers, 1 - halted.shareOf(closed) + byCount, longRun.uptime());
  }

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

  /** Failures that can come at any moment are missed only by chance: see {@link RareFailures}. */
  private static boolean dependOnAge(Failures how) {
    return !(how.between() instanceof Distribution.Exponential);
  }

  private StopCoverage.Share share(
      Outage.Kind kind, Optional<String> stage, double measured, double expected) {
    return new StopCoverage.Share(
        stepper.number(), stepper.number(), kind, stage, measured, expected);
  }
}
