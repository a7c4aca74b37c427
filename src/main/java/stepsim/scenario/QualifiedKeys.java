package stepsim.scenario;

import static stepsim.scenario.key.KeyTypes.SHARE;
import static stepsim.scenario.key.KeyTypes.count;

import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import stepsim.input.Limits;
import stepsim.model.LotTerms;
import stepsim.scenario.key.Key;
import stepsim.scenario.key.KeyType;
import stepsim.scenario.key.Keys;
import stepsim.scenario.key.Section;
import stepsim.scenario.key.Setting;
import stepsim.scenario.yaml.YamlTree;

/** An entry of {@code lots.qualified}. */
final class QualifiedKeys {
  private static final Keys<LotTerms.Qualified> KEYS = new Keys<>();
  private static final Key<Double> PART =
      KEYS.saved("share", SHARE.required(), "Of all lots.", LotTerms.Qualified::share);
  private static final Key<List<Setting>> STEPPERS =
      KEYS.saved(
          "steppers",
          count(1, Limits.STEPPERS).oneOrList(Limits.STEPPERS).required(),
          "Their numbers, from 1.",
          some -> some.steppers().stream().sorted().toList());

  static final KeyType<List<Setting>, List<LotTerms.Qualified>> SHARES =
      KEYS.section().named("qualified").oneOrList(Limits.STEPPERS);

  private QualifiedKeys() {}

  static LotTerms.Qualified read(Setting entry, int fleetSize) {
    Section keys = entry.section(KEYS);
    Setting steppers = keys.setting(STEPPERS);
    if (steppers.tree() instanceof YamlTree.Items list && list.items().isEmpty()) {
      throw steppers.error(
          steppers.label() + " is empty, so these lots have no qualified stepper.");
    }
    Set<Integer> numbers =
        keys.require(STEPPERS).stream()
            .map(item -> item.value().stepperNumber(fleetSize))
            .collect(Collectors.toSet());
    return new LotTerms.Qualified(keys.require(PART), numbers);
  }
}
