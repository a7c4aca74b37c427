package stepsim.experiment.load;

import java.util.List;
import java.util.Optional;
import stepsim.measure.period.Periods;
import stepsim.model.Demand;
import stepsim.model.Scenario;

/**
 * The loads of one replication.
 *
 * @param ofList the load of a lot list as a whole. A list whose fleet changes has none
 * @param periods the load in each period, where a supply that never changes has one. There are none
 *     where the supply has no rate of its own, or no lot was planned
 */
public record RunLoad(Optional<ReplicationLoad> ofList, List<ReplicationLoad> periods) {
  public static RunLoad of(Scenario scenario, RunFacts run, CapacityTrial trial) {
    Demand demand = scenario.demand();
    if (demand.isSaturating() || run.shifts().stream().allMatch(one -> one.lotsPlanned() == 0)) {
      return new RunLoad(Optional.empty(), List.of());
    }
    return new RunLoad(
        demand.isListed() && !Periods.areStatedIn(scenario)
            ? ListLoad.of(scenario, run, trial)
            : Optional.empty(),
        Periods.phases(scenario)
            .flatMap(phase -> ReplicationLoad.of(scenario, phase, run, trial).stream())
            .toList());
  }
}
