package stepsim.scenario;

import static stepsim.scenario.key.KeyTypes.SHARE;

import java.util.List;
import java.util.Set;
import stepsim.input.Limits;
import stepsim.model.LotTerms;
import stepsim.scenario.key.Key;
import stepsim.scenario.key.KeyType;
import stepsim.scenario.key.Keys;
import stepsim.scenario.key.Section;
import stepsim.scenario.key.Setting;
import stepsim.scenario.lots.StepperNames;

/** An entry of {@code lots.qualified}. */
final class QualifiedKeys {
  private static final Keys<LotTerms.Qualified> KEYS = new Keys<>();
  private static final Key<Double> PART =
      KEYS.saved("share", SHARE.required(), "Of all lots.", LotTerms.Qualified::share);
  private static final Key<List<Setting>> STEPPERS =
      KEYS.saved(
          "steppers",
          StepperKeys.SOME.required(),
          "Their names, or their numbers from 1.",
          some -> some.steppers().stream().sorted().map(String::valueOf).toList());

  static {
    KEYS.label(STEPPERS, "Qualified steppers");
  }

  static final KeyType<List<Setting>, List<LotTerms.Qualified>> SHARES =
      KEYS.section().named("qualified").oneOrList(Limits.STEPPERS);

  private QualifiedKeys() {}

  static LotTerms.Qualified read(Setting entry, StepperNames names) {
    Section keys = entry.section(KEYS);
    Set<Integer> numbers = StepperKeys.read(keys, STEPPERS, names);
    return new LotTerms.Qualified(keys.require(PART), numbers);
  }
}
