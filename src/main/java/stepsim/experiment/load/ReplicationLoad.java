package stepsim.experiment.load;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import stepsim.measure.NeverPlanned;
import stepsim.measure.Window;
import stepsim.measure.capacity.CapacityModel;
import stepsim.measure.capacity.SharedResources;
import stepsim.measure.period.Phase;
import stepsim.model.Scenario;

/**
 * The load in one replication, with the signs from the run that the load may not tell all.
 *
 * @param stockerMayLimit whether a full stocker may cost more output than the load allows for
 */
public record ReplicationLoad(MeasuredLoad measured, Backlog backlog, boolean stockerMayLimit) {
  /** Of the lots, the share that a full stocker may have kept from the last boundary by chance. */
  private static final double KEPT_OUT = 0.05;

  /** Of the time, the share of stops that a run may miss and still show how full a stocker gets. */
  private static final double STOPS_MISSED = 0.02;

  /** Plans give a slow stepper too much for about so many shifts, until its backlog shows. */
  private static final double SHIFTS_TO_CORRECT = 3;

  /** What became of the lots that had arrived and were not back. */
  public enum Backlog {
    /**
     * The list was finished in the measured time, and its lots came no faster than they were
     * served.
     */
    ENDS,
    GROWS,
    UNCLEAR
  }

  /** Returns the load in each period of a phase, whose supply must have a rate. */
  static List<ReplicationLoad> of(
      Scenario scenario, Phase phase, RunFacts run, CapacityTrial trial) {
    long shiftLength = scenario.shifts().length();
    CapacityModel model = CapacityModel.of(phase.scenario());
    List<Double> rates =
        phase.periods().stream().map(period -> period.lotsPerHour().orElseThrow()).toList();
    List<CapacityTrial.Finding> findings =
        trial.at(model, rates, run.during(phase.window(), shiftLength));
    if (scenario.demand().isListed()) {
      // A list shows its own signs of a backlog, in its load as a whole.
      return List.of(new ReplicationLoad(findings.get(0).load(), Backlog.UNCLEAR, false));
    }
    long keptOut = NeverPlanned.of(scenario, run.neverPlanned()).count();
    List<ReplicationLoad> loads = new ArrayList<>();
    for (int index = 0; index < rates.size(); index++) {
      Window window = phase.periods().get(index).window();
      CapacityTrial.Finding found = findings.get(index);
      boolean isLast = window.until() == scenario.shifts().measuredUntil();
      boolean mayLimit =
          (isLast && keptOut > KEPT_OUT * run.lotsArrived())
              || mayFillStocker(scenario, rates.get(index), run, found.speeds());
      boolean grows = run.during(window, shiftLength).backlogKeepsRising();
      loads.add(
          new ReplicationLoad(found.load(), grows ? Backlog.GROWS : Backlog.UNCLEAR, mayLimit));
    }
    return loads;
  }

  /**
   * Under shift plans, lots that wait for a halted or slow stepper keep others out of the stocker,
   * and no later shift can start more to make up for that. A stepper is slow in this sense if the
   * plans, which do not know all that holds it up, give it more than it can take.
   */
  private static boolean mayFillStocker(
      Scenario scenario, double lotsPerHour, RunFacts run, List<Double> speeds) {
    double ofStocker = lotsPerHour / SharedResources.stocker(scenario).lotsPerHour();
    if (ofStocker == 0) {
      return false;
    }
    double longRun =
        run.uses().stream().mapToDouble(use -> use.stops().longRunUptime()).average().orElseThrow();
    boolean missedStops =
        Arrays.stream(run.uptimes()).average().orElseThrow() > longRun + STOPS_MISSED;
    boolean wasFull = run.stockerPeak() >= scenario.logistics().stockerPlaces();
    double carriedOver =
        IntStream.range(0, speeds.size())
            .mapToDouble(
                index ->
                    Math.max(0, run.shareOfLotsOn(index + 1) - speeds.get(index) / lotsPerHour))
            .sum();
    boolean getsTooMuch = carriedOver > 0 && ofStocker * (1 + SHIFTS_TO_CORRECT * carriedOver) > 1;
    return (missedStops && (wasFull || ofStocker > longRun)) || getsTooMuch;
  }
}
