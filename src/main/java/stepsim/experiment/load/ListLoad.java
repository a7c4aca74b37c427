package stepsim.experiment.load;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import stepsim.measure.NeverPlanned;
import stepsim.measure.Window;
import stepsim.measure.capacity.CapacityModel;
import stepsim.model.LotTicket;
import stepsim.model.Millis;
import stepsim.model.Scenario;
import stepsim.study.ShiftResult;

/**
 * The load of a lot list. It is the work of the lots that arrive in the measured time, against that
 * time. But a run of a list lasts until the list is done, so that load never passes 100%. If the
 * lots arrived faster than they were served, the load is therefore that of the period in which they
 * arrived.
 */
final class ListLoad {
  /** Of the lots that arrive in the window, the share that a list may leave piled up at its end. */
  private static final double PILE = 0.1;

  /** Stands in for unlimited ports, on which any number of lots can pile up. */
  private static final int MANY_PORTS = 8;

  private ListLoad() {}

  static Optional<ReplicationLoad> of(Scenario scenario, RunFacts run, CapacityTrial trial) {
    List<LotTicket> all = scenario.demand().list().orElseThrow();
    Window window = Window.of(scenario.shifts());
    List<LotTicket> lots = all.stream().filter(lot -> window.opensOn(lot.release())).toList();
    double hours =
        Millis.toHours((double) run.measuredShifts().stream().mapToLong(ShiftResult::length).sum());
    long shiftsWithLots = run.shifts().stream().filter(one -> one.lotsPlanned() > 0).count();
    // A list that is planned all at once and run to its end is a batch, and no flow.
    if (lots.isEmpty()
        || hours == 0
        || (scenario.shifts().count().isEmpty() && shiftsWithLots < 2)) {
      return Optional.empty();
    }
    boolean ends = run.shifts().stream().mapToLong(ShiftResult::lotsReturned).sum() == all.size();
    Scenario supplied = scenario.copy().listing(lots).build();
    // A list that ends has no long run, so it is judged by the stops that it met.
    CapacityModel model =
        ends ? CapacityModel.of(supplied, run.uptimes()) : CapacityModel.of(supplied);

    double average = lots.size() / hours;
    double whileArriving = Math.max(average, supplied.demand().arrivalRate().orElse(0.0));
    MeasuredLoad peak = trial.at(model, whileArriving, run).load();
    if (whileArriving > average && pilesUp(peak, supplied, lots.size())) {
      // One long stop delays a list, but does not show that its lots come too fast for the fleet.
      double[] usual = run.uptimesWithoutExtraMaintenance();
      MeasuredLoad rush =
          ends && !Arrays.equals(usual, run.uptimes())
              ? trial.at(CapacityModel.of(supplied, usual), whileArriving, run).load()
              : peak;
      if (pilesUp(rush, supplied, lots.size())) {
        return Optional.of(new ReplicationLoad(rush, ReplicationLoad.Backlog.UNCLEAR, false));
      }
    }
    ReplicationLoad.Backlog backlog =
        ends ? ReplicationLoad.Backlog.ENDS : backlogAtEnd(scenario, run, lots.size());
    return Optional.of(new ReplicationLoad(peak.times(average / whileArriving), backlog, false));
  }

  /** Says whether more lots are left at the last arrival than the ports hold. */
  private static boolean pilesUp(MeasuredLoad load, Scenario scenario, int lots) {
    return lots * (1 - 1 / Math.max(load.share(), load.least())) > roomOnPorts(scenario);
  }

  /** A list has no long run, so a rush near the end counts as growth. */
  private static ReplicationLoad.Backlog backlogAtEnd(
      Scenario scenario, RunFacts run, int supplied) {
    List<ShiftResult> shifts = run.shifts();
    int warmUp = scenario.shifts().warmUp();
    long growth =
        shifts.get(shifts.size() - 1).backlog()
            - (warmUp == 0 ? 0 : shifts.get(warmUp - 1).backlog());
    boolean grows =
        growth > roomOnPorts(scenario) + PILE * supplied
            || run.neverPlanned().stream()
                .anyMatch(lot -> NeverPlanned.missedBoundary(lot, scenario.shifts()));
    return grows ? ReplicationLoad.Backlog.GROWS : ReplicationLoad.Backlog.UNCLEAR;
  }

  /** So many lots are in work, and are no backlog. */
  private static double roomOnPorts(Scenario scenario) {
    return scenario.fleet().steppers().stream()
        .mapToDouble(one -> Math.min(one.tool().room(), MANY_PORTS))
        .sum();
  }
}
