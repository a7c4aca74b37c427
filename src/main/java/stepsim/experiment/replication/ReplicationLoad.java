package stepsim.experiment.replication;

import java.util.List;
import java.util.LongSummaryStatistics;
import java.util.Optional;
import java.util.OptionalDouble;
import stepsim.measure.NeverPlanned;
import stepsim.measure.StepperUse;
import stepsim.measure.Window;
import stepsim.measure.capacity.RoughCut;
import stepsim.model.Demand;
import stepsim.model.LotTicket;
import stepsim.model.Millis;
import stepsim.model.Scenario;
import stepsim.model.Shifts;
import stepsim.model.Tool;
import stepsim.study.ShiftResult;

/**
 * The load in one replication: the rate of supply times the time that a lot takes of the tightest
 * resource. The rate and the share of stops are known, and the time is measured over whole lots, so
 * neither a slow start nor a lucky week can hide an overload.
 *
 * @param stockerMayLimit whether a full stocker may cost more output than the share allows for
 */
public record ReplicationLoad(double share, Backlog backlog, boolean stockerMayLimit) {
  /** The shifts are cut into so many parts, of which the first, middle and last are compared. */
  private static final int PARTS = 5;

  /** Of the lots that arrive in the window, the share that a list may leave piled up at its end. */
  private static final double PILE = 0.1;

  /** Of the lots, the share that a full stocker may have kept from the last boundary by chance. */
  private static final double KEPT_OUT = 0.05;

  /** Of the time, the share of stops that a run may miss and still show how full a stocker gets. */
  private static final double STOPS_MISSED = 0.02;

  /** Stands in for unlimited ports, on which any number of lots can pile up. */
  private static final int MANY_PORTS = 8;

  /** What became of the lots that had arrived and were not back. */
  public enum Backlog {
    /** The list was finished in the measured time. */
    ENDS,
    GROWS,
    UNCLEAR
  }

  /** Absent where the supply has no rate of its own, or no lot was planned. */
  static Optional<ReplicationLoad> of(
      Scenario scenario,
      List<StepperUse> uses,
      List<ShiftResult> shifts,
      List<LotTicket> neverPlanned,
      long stockerPeak,
      OptionalDouble capacity) {
    Demand demand = scenario.demand();
    if (demand.isListed()) {
      return ofList(scenario, demand.list().orElseThrow(), uses, shifts, neverPlanned);
    }
    if (scenario.demand().lotsPerHour().isEmpty()
        || shifts.stream().allMatch(one -> one.lotsPlanned() == 0)) {
      return Optional.empty();
    }
    double lotsPerHour = scenario.demand().lotsPerHour().get();
    long lots = uses.stream().mapToLong(use -> use.load().lots()).sum();
    double ofFleet =
        lots == 0
            ? RoughCut.of(scenario).load().orElseThrow()
            : lotsPerHour * Millis.toHours(FleetTime.inTheLongRun(scenario, uses) / lots);
    double tried = capacity.isPresent() ? lotsPerHour / capacity.getAsDouble() : ofFleet;
    // In a short trial, the stock hides that lots pile up for some of the steppers.
    double ofSteppers = FleetTime.tiesLots(scenario) ? Math.max(tried, ofFleet) : tried;
    double share = Math.max(ofSteppers, ofStocker(scenario, lotsPerHour));
    double keptOut =
        (double) NeverPlanned.of(scenario, neverPlanned).count()
            / shifts.stream().mapToLong(ShiftResult::lotsArrived).sum();
    boolean mayFill =
        stopsMayFillStocker(scenario, uses, stockerPeak) || plansMayFillStocker(scenario, uses);
    boolean mayLimit = keptOut > KEPT_OUT || (!scenario.control().dispatches() && mayFill);
    return Optional.of(
        new ReplicationLoad(
            share, keepsRising(shifts) ? Backlog.GROWS : Backlog.UNCLEAR, mayLimit));
  }

  /** A boundary can plan no more lots than the stocker holds. A rule needs no boundary. */
  static double ofStocker(Scenario scenario, double lotsPerHour) {
    int places = scenario.logistics().stockerPlaces();
    double lotsPerShift = lotsPerHour * Millis.toHours((double) scenario.shifts().length());
    return places == Tool.UNLIMITED || scenario.control().dispatches() ? 0 : lotsPerShift / places;
  }

  /** Lots that wait for a halted stepper keep others out, and no later shift can start more. */
  private static boolean stopsMayFillStocker(
      Scenario scenario, List<StepperUse> uses, long stockerPeak) {
    double longRun =
        uses.stream().mapToDouble(use -> use.load().longRunUptime()).average().orElseThrow();
    double measured =
        uses.stream().mapToDouble(use -> use.load().measuredUptime()).average().orElseThrow();
    boolean wasFull = stockerPeak >= scenario.logistics().stockerPlaces();
    return ofStocker(scenario, scenario.demand().lotsPerHour().orElseThrow()) > longRun
        || (wasFull && measured > longRun + STOPS_MISSED);
  }

  /**
   * Plans do not know what slows a stepper. If they give one more than it can take, its queue
   * grows.
   */
  private static boolean plansMayFillStocker(Scenario scenario, List<StepperUse> uses) {
    long lots = uses.stream().mapToLong(use -> use.load().lots()).sum();
    double hoursPerLot =
        Millis.toHours(FleetTime.ofBusiestStepper(scenario, uses) / Math.max(1, lots));
    return scenario.logistics().stockerPlaces() != Tool.UNLIMITED
        && scenario.demand().lotsPerHour().orElseThrow() * hoursPerLot > 1;
  }

  private static Optional<ReplicationLoad> ofList(
      Scenario scenario,
      List<LotTicket> lots,
      List<StepperUse> uses,
      List<ShiftResult> shifts,
      List<LotTicket> neverPlanned) {
    Shifts calendar = scenario.shifts();
    Window window = Window.of(calendar);
    long supplied = lots.stream().filter(lot -> window.opensOn(lot.release())).count();
    List<ShiftResult> planned = shifts.stream().filter(one -> one.lotsPlanned() > 0).toList();
    // A list that is planned all at once and run to its end is a batch, not a flow.
    if (supplied == 0 || (calendar.count().isEmpty() && planned.size() < 2)) {
      return Optional.empty();
    }
    double length =
        (double) shifts.stream().filter(one -> !one.warmUp()).mapToLong(ShiftResult::length).sum();
    if (shifts.stream().mapToLong(ShiftResult::lotsReturned).sum() == lots.size()) {
      double share = FleetTime.asItHappened(scenario, uses) / length;
      return Optional.of(new ReplicationLoad(Math.min(1, share), Backlog.ENDS, false));
    }
    List<LotTicket> untimed =
        neverPlanned.stream().filter(lot -> window.opensOn(lot.release())).toList();
    double roughHours =
        RoughCut.of(scenario.copy().listing(untimed).build()).listHours().orElseThrow();
    double ofFleet = (FleetTime.inTheLongRun(scenario, uses) + roughHours * Millis.HOUR) / length;
    double share = Math.max(ofFleet, ofStocker(scenario, supplied / Millis.toHours(length)));
    boolean grows =
        pilesUp(scenario, shifts, supplied)
            || neverPlanned.stream().anyMatch(lot -> NeverPlanned.missedBoundary(lot, calendar));
    return Optional.of(new ReplicationLoad(share, grows ? Backlog.GROWS : Backlog.UNCLEAR, false));
  }

  /** Lows against highs, so that the sawtooth of a long stop does not pass for growth. */
  private static boolean keepsRising(List<ShiftResult> shifts) {
    List<ShiftResult> measured = shifts.stream().filter(one -> !one.warmUp()).toList();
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

  /** A list has no long run, so a rush near the end counts. Lots on the ports are no pile. */
  private static boolean pilesUp(Scenario scenario, List<ShiftResult> shifts, long supplied) {
    int warmUp = scenario.shifts().warmUp();
    long before = warmUp == 0 ? 0 : shifts.get(warmUp - 1).backlog();
    double onPorts =
        scenario.fleet().steppers().stream()
            .mapToDouble(one -> Math.min(one.tool().room(), MANY_PORTS))
            .sum();
    return shifts.get(shifts.size() - 1).backlog() - before > onPorts + PILE * supplied;
  }
}
