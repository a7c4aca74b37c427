package stepsim.experiment.load;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import stepsim.measure.capacity.Capacity;
import stepsim.measure.capacity.CapacityModel;
import stepsim.measure.capacity.WorkWeights;
import stepsim.model.Scenario;
import stepsim.model.Stepper;
import stepsim.model.Tool;
import stepsim.scheduler.Scheduler;
import stepsim.simulation.Simulation;
import stepsim.simulation.random.Streams;
import stepsim.simulation.random.WaferTimes;

/**
 * Measures what a fleet can serve under its own scheduler or rule. The run itself cannot show that.
 * A fleet that keeps up delivers only its supply, and with few lots to choose from it changes masks
 * and set-ups far more often than it would at its limit. So each replication adds a short
 * simulation in which lots are always at hand.
 */
public final class CapacityTrial {
  private static final double ROUNDING = 1e-9;

  private final Scheduler scheduler;
  private final Streams streams;

  /**
   * What a trial found.
   *
   * @param speeds each stepper's lots per hour, after its stops
   */
  record Finding(MeasuredLoad load, List<Double> speeds) {}

  public CapacityTrial(Scheduler scheduler, Streams streams) {
    this.scheduler = scheduler;
    this.streams = streams;
  }

  /**
   * Returns the load of a supply. Where that is near 1 and hangs on the length of the queue, a
   * second trial decides, with the queue that this very supply can build up.
   */
  Finding at(CapacityModel model, double lotsPerHour, RunFacts run) {
    TrialLots lots = new TrialLots(model, streams, lotsPerHour, run.lotsArrived());
    double least = lotsPerHour / model.bound().lotsPerHour();
    Function<TrialLots.Choice, Finding> trial =
        choice -> simulate(model, lots.trial(choice), lotsPerHour, least, run);
    Finding usual = trial.apply(lots.usualChoice());
    boolean mayHangOnQueue =
        model.gainsWithQueue()
            && least < 1
            && usual.load().share() > TrialParameters.DEFAULT.nearLimit();
    if (!mayHangOnQueue || lots.choiceWithBacklog().equals(lots.usualChoice())) {
      return usual;
    }
    Finding second = trial.apply(lots.choiceWithBacklog());
    return model.scenario().control().dispatches()
        ? new Finding(second.load().after(usual.load()), second.speeds())
        : second;
  }

  private Finding simulate(
      CapacityModel model, Scenario trial, double lotsPerHour, double least, RunFacts run) {
    WorkWeights weights = model.weights();
    SpeedMeter meter = new SpeedMeter(model, trial.fleet(), weights);
    Simulation.runShifts(trial, streams, scheduler, WaferTimes.drawn(trial, streams), meter);
    double[] speeds = meter.speeds();
    Capacity capacity =
        model.measured(
            speeds,
            meter.speedTogether(),
            withForcedLots(model.workByQualified(weights), trial, run));
    double share = lotsPerHour / capacity.lotsPerHour();
    // Start and end cannot have shifted a result that meets the bound exactly.
    boolean isExact = Math.abs(share / least - 1) < ROUNDING;
    MeasuredLoad load =
        new MeasuredLoad(
            share,
            least,
            (isExact ? 0 : meter.errorFromEnds()) + meter.errorFromMasks(),
            isExact ? 0 : meter.standardError(),
            ObservedLimits.of(model, capacity, meter.alignerShares()),
            Optional.empty());
    return new Finding(load, Arrays.stream(model.afterStops(speeds)).boxed().toList());
  }

  /**
   * Under dispatching, a stepper with unlimited ports takes each lot that finds the other steppers
   * full, however far behind it is. So the share of the lots that such steppers took in the run
   * counts as tied to them.
   */
  private static Map<Set<Integer>, Double> withForcedLots(
      Map<Set<Integer>, Double> work, Scenario trial, RunFacts run) {
    Set<Integer> unlimited =
        trial.fleet().steppers().stream()
            .filter(stepper -> stepper.tool().ports() == Tool.UNLIMITED)
            .map(Stepper::number)
            .collect(Collectors.toSet());
    if (!trial.control().dispatches()
        || unlimited.isEmpty()
        || unlimited.size() == trial.fleet().size()) {
      return work;
    }
    double taken = unlimited.stream().mapToDouble(run::shareOfLotsOn).sum();
    double tiedAlready =
        work.entrySet().stream()
            .filter(lots -> !lots.getKey().isEmpty() && unlimited.containsAll(lots.getKey()))
            .mapToDouble(Map.Entry::getValue)
            .sum();
    double forced = Math.max(0, Math.min(work.getOrDefault(Set.of(), 0.0), taken - tiedAlready));
    Map<Set<Integer>, Double> changed = new LinkedHashMap<>(work);
    changed.merge(Set.of(), -forced, Double::sum);
    changed.merge(unlimited, forced, Double::sum);
    return changed;
  }
}
