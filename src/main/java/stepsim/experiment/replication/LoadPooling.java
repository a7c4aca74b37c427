package stepsim.experiment.replication;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import stepsim.experiment.load.ReplicationLoad;
import stepsim.experiment.load.RunLoad;
import stepsim.measure.Window;
import stepsim.measure.capacity.StepperGroups;
import stepsim.measure.period.Periods;
import stepsim.model.Scenario;
import stepsim.study.Estimate;
import stepsim.study.GroupLoad;
import stepsim.study.Limit;
import stepsim.study.SupplyLoad;

/** Pools the loads of a design's replications, period by period and for the whole run. */
public final class LoadPooling {
  private static final Comparator<SupplyLoad> WORSE =
      Comparator.comparing(SupplyLoad::standing).thenComparing(load -> load.share().mean());

  private final Scenario scenario;
  private final List<ReplicationLoad> ofList;
  private final List<List<ReplicationLoad>> byReplication;
  private final List<SupplyLoad> periods;

  public LoadPooling(Scenario scenario, List<RunLoad> replications) {
    this.scenario = scenario;
    ofList = replications.stream().flatMap(one -> one.ofList().stream()).toList();
    byReplication =
        replications.stream().map(RunLoad::periods).filter(some -> !some.isEmpty()).toList();
    periods =
        IntStream.range(0, byReplication.isEmpty() ? 0 : byReplication.get(0).size())
            .mapToObj(index -> LoadVerdict.of(scenario, loadsIn(index)).orElseThrow())
            .toList();
  }

  /**
   * Returns the load of the worst period, since an average would hide that the fleet falls behind.
   * The weeks of a list differ by chance, so a list is judged as a whole unless its fleet changes.
   */
  public Optional<SupplyLoad> overall() {
    return isJudgedAsWhole() ? LoadVerdict.of(scenario, ofList) : periods.stream().max(WORSE);
  }

  /** Returns the load in one of the {@link Periods}, counted from 0. */
  Optional<SupplyLoad> inPeriod(int index) {
    return periods.isEmpty() ? Optional.empty() : Optional.of(periods.get(index));
  }

  /** Returns the time from the start of the first overloaded period to the end of the last. */
  public Optional<Window> behind() {
    List<Window> windows = Periods.of(scenario);
    return IntStream.range(0, Math.min(windows.size(), periods.size()))
        .filter(index -> periods.get(index).standing() == SupplyLoad.Standing.OVERLOADED)
        .mapToObj(windows::get)
        .reduce((first, later) -> new Window(first.from(), later.until()));
  }

  /** Returns the groups of steppers in the period that gives the overall load, tightest first. */
  List<GroupLoad> groups() {
    Optional<SupplyLoad> overall = overall();
    if (overall.isEmpty()) {
      return List.of();
    }
    int worst = periods.indexOf(overall.get());
    List<ReplicationLoad> loads = isJudgedAsWhole() ? ofList : loadsIn(worst);
    Map<List<Integer>, List<Double>> shares = new LinkedHashMap<>();
    for (ReplicationLoad load : loads) {
      for (StepperGroups.Load group : load.measured().groups()) {
        shares.computeIfAbsent(group.steppers(), unused -> new ArrayList<>()).add(group.share());
      }
    }
    // A set that was the limit in only some replications was so by chance.
    shares.values().removeIf(values -> values.size() < loads.size());
    if (shares.isEmpty()) {
      return List.of();
    }
    StepperGroups names = StepperGroups.of(isJudgedAsWhole() ? scenario : scenarioIn(worst));
    List<Integer> limiting = Limit.steppersOf(overall.get().limits());
    List<GroupLoad> groups = new ArrayList<>();
    shares.forEach(
        (steppers, values) -> {
          Estimate load =
              steppers.equals(limiting)
                  ? overall.get().share()
                  : Estimate.of(values.stream().mapToDouble(Double::doubleValue).toArray());
          groups.add(new GroupLoad(steppers, names.layersOn(steppers), load));
        });
    groups.sort(Comparator.comparingDouble(group -> -group.load().mean()));
    return groups;
  }

  private boolean isJudgedAsWhole() {
    return scenario.demand().isListed() && !Periods.areStatedIn(scenario);
  }

  private List<ReplicationLoad> loadsIn(int period) {
    return byReplication.stream().map(loads -> loads.get(period)).toList();
  }

  private Scenario scenarioIn(int period) {
    return Periods.phases(scenario)
        .flatMap(phase -> phase.periods().stream().map(unused -> phase.scenario()))
        .skip(period)
        .findFirst()
        .orElseThrow();
  }
}
