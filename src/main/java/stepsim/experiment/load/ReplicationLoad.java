package stepsim.experiment.load;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import stepsim.measure.NeverPlanned;
import stepsim.measure.capacity.CapacityModel;
import stepsim.model.Demand;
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

  /** The result is empty where the supply has no rate of its own, or no lot was planned. */
  public static Optional<ReplicationLoad> of(Scenario scenario, RunFacts run, CapacityTrial trial) {
    Demand demand = scenario.demand();
    if (demand.isListed()) {
      return ListLoad.of(scenario, run, trial);
    }
    if (demand.lotsPerHour().isEmpty()
        || run.shifts().stream().allMatch(one -> one.lotsPlanned() == 0)) {
      return Optional.empty();
    }
    CapacityModel model = CapacityModel.of(scenario);
    CapacityTrial.Finding found = trial.at(model, demand.lotsPerHour().get(), run);
    double keptOut =
        (double) NeverPlanned.of(scenario, run.neverPlanned()).count() / run.lotsArrived();
    boolean mayLimit = keptOut > KEPT_OUT || mayFillStocker(model, run, found.speeds());
    return Optional.of(
        new ReplicationLoad(
            found.load(), run.backlogKeepsRising() ? Backlog.GROWS : Backlog.UNCLEAR, mayLimit));
  }

  /**
   * Under shift plans, lots that wait for a halted or slow stepper keep others out of the stocker,
   * and no later shift can start more to make up for that. A stepper is slow in this sense if the
   * plans, which do not know all that holds it up, give it more than it can take.
   */
  private static boolean mayFillStocker(CapacityModel model, RunFacts run, List<Double> speeds) {
    Scenario scenario = model.scenario();
    double lotsPerHour = scenario.demand().lotsPerHour().orElseThrow();
    double ofStocker = lotsPerHour / model.ofStocker().lotsPerHour();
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
