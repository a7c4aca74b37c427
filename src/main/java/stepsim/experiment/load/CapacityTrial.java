package stepsim.experiment.load;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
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
  private final boolean simulates;

  /**
   * What a trial found.
   *
   * @param speeds each stepper's lots per hour, after its stops
   */
  record Finding(MeasuredLoad load, List<Double> speeds) {
    Finding times(double factor) {
      return new Finding(load.times(factor), speeds);
    }
  }

  private record Setting(double lotsPerHour, TrialLots.Choice choice) {}

  /** A trial that does not simulate gives the load by mean times. */
  public CapacityTrial(Scheduler scheduler, Streams streams, boolean simulates) {
    this.simulates = simulates;
    this.scheduler = scheduler;
    this.streams = streams;
  }

  Finding at(CapacityModel model, double lotsPerHour, RunFacts run) {
    return at(model, List.of(lotsPerHour), run).get(0);
  }

  /**
   * Returns the loads of supplies that differ only in their lots per hour. One trial serves them
   * all. Where a load is near 1 and hangs on the length of the queue, a second trial decides, with
   * the queue that this very supply can build up.
   */
  List<Finding> at(CapacityModel model, List<Double> rates, RunFacts run) {
    double peak = Collections.max(rates);
    if (!simulates || peak == 0 || model.estimate().lotsPerHour() == 0) {
      List<Double> speeds = Arrays.stream(model.afterStops(model.usualSpeeds())).boxed().toList();
      return rates.stream()
          .map(rate -> new Finding(MeasuredLoad.withoutTrial(model.estimate(), rate), speeds))
          .toList();
    }
    double bound = model.bound().lotsPerHour();
    TrialLots.Choice usualChoice =
        new TrialLots(model, streams, peak, run.lotsArrived()).usualChoice();
    Map<Setting, Finding> done = new HashMap<>();
    Function<Setting, Finding> trial =
        setting -> done.computeIfAbsent(setting, unused -> simulate(model, setting, bound, run));
    Finding atPeak = trial.apply(new Setting(peak, usualChoice));
    boolean gainsWithQueue = model.gainsWithQueue();
    boolean dispatches = model.scenario().control().dispatches();
    List<Finding> findings = new ArrayList<>();
    for (double rate : rates) {
      Finding found = atPeak.times(rate / peak);
      MeasuredLoad usual = found.load();
      if (gainsWithQueue
          && usual.least() < 1
          && usual.share() > TrialParameters.DEFAULT.nearLimit()) {
        // A rule's queue can grow at any rate, while a plan has just the lots of one shift.
        double own = dispatches ? peak : rate;
        TrialLots.Choice choice =
            new TrialLots(model, streams, own, run.lotsArrived()).choiceWithBacklog();
        Finding second = trial.apply(new Setting(own, choice)).times(rate / own);
        found = dispatches ? new Finding(second.load().after(usual), second.speeds()) : second;
      }
      findings.add(found);
    }
    return findings;
  }

  private Finding simulate(CapacityModel model, Setting setting, double bound, RunFacts run) {
    double lotsPerHour = setting.lotsPerHour();
    double least = lotsPerHour / bound;
    Scenario trial =
        new TrialLots(model, streams, lotsPerHour, run.lotsArrived()).trial(setting.choice());
    WorkWeights weights = model.weights();
    SpeedMeter meter = new SpeedMeter(model, trial.fleet(), weights);
    Simulation.runShifts(trial, streams, scheduler, WaferTimes.drawn(trial, streams), meter);
    double[] speeds = meter.speeds();
    Map<Set<Integer>, double[]> work = withForcedLots(weights.work(), model, run);
    Capacity capacity = model.measured(speeds, meter.speedTogether(), work);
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
            Optional.empty(),
            model.groupLoads(lotsPerHour, capacity, work, speeds));
    return new Finding(load, Arrays.stream(model.afterStops(speeds)).boxed().toList());
  }

  /**
   * Under dispatching, a stepper with unlimited ports takes each lot that finds the other steppers
   * full, however far behind it is. So the share of the lots that such steppers took in the run
   * counts as tied to them.
   */
  private static Map<Set<Integer>, double[]> withForcedLots(
      Map<Set<Integer>, double[]> work, CapacityModel model, RunFacts run) {
    Set<Integer> all = model.present();
    Set<Integer> unlimited =
        model.scenario().fleet().steppers().stream()
            .filter(stepper -> stepper.tool().ports() == Tool.UNLIMITED)
            .map(Stepper::number)
            .filter(all::contains)
            .collect(Collectors.toSet());
    if (!model.scenario().control().dispatches() || unlimited.isEmpty() || unlimited.equals(all)) {
      return work;
    }
    double[] free = work.get(all);
    if (free == null) {
      return work;
    }
    double taken = unlimited.stream().mapToDouble(run::shareOfLotsOn).sum();
    double tiedAlready =
        work.keySet().stream()
            .filter(unlimited::containsAll)
            .mapToDouble(set -> meanOn(set, work))
            .sum();
    double forced = Math.max(0, Math.min(1, (taken - tiedAlready) / meanOn(all, work)));
    double[] tied = work.getOrDefault(unlimited, new double[free.length]).clone();
    Arrays.setAll(tied, index -> tied[index] + forced * free[index]);
    Map<Set<Integer>, double[]> changed = new LinkedHashMap<>(work);
    changed.put(all, Arrays.stream(free).map(part -> (1 - forced) * part).toArray());
    changed.put(unlimited, tied);
    return changed;
  }

  private static double meanOn(Set<Integer> steppers, Map<Set<Integer>, double[]> work) {
    double[] onEach = requireNonNull(work.get(steppers));
    return steppers.stream()
        .sorted()
        .mapToDouble(number -> onEach[number - 1])
        .average()
        .orElseThrow();
  }
}
