package stepsim.analysis.choose;

import java.util.List;
import stepsim.experiment.SequentialTest;
import stepsim.scenario.KeyOverride;
import stepsim.scenario.UpgradeEntry;

/**
 * Some of a scenario's options, taken together.
 *
 * @param options in the order of the scenario
 */
record Combination(List<UpgradeEntry> options, double costPerYear) {
  List<String> names() {
    return options.stream().map(one -> one.upgrade().name()).toList();
  }

  List<KeyOverride> changes() {
    return options.stream().flatMap(one -> one.changes().stream()).toList();
  }

  boolean isToday() {
    return options.isEmpty();
  }

  /** Says whether it costs less than the other, by more than rounding can explain. */
  boolean isCheaperThan(Combination other) {
    return costPerYear < other.costPerYear * (1 - SequentialTest.ROUNDING);
  }

  /** Returns words for a table, such as "third-port + side-place". */
  String label() {
    return isToday() ? "today's fleet" : String.join(" + ", names());
  }
}
