package stepsim.scenario;

import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import stepsim.input.Limits;
import stepsim.input.Value;
import stepsim.scenario.key.Key;
import stepsim.scenario.key.KeyType;
import stepsim.scenario.key.Section;
import stepsim.scenario.key.Setting;
import stepsim.scenario.key.Shape;
import stepsim.scenario.lots.StepperNames;
import stepsim.scenario.yaml.YamlTree;

/** Keys whose value is some steppers, by number, by name or by the name of their kind. */
final class StepperKeys {
  static final KeyType<List<Setting>, List<String>> SOME =
      new KeyType<Value, String>(
              Shape.Form.REFERENCE,
              Setting::value,
              label -> new YamlTree.Text("", label, !label.matches("\\d+")))
          .oneOrList(Limits.STEPPERS);

  private StepperKeys() {}

  static Set<Integer> read(Section keys, Key<List<Setting>> key, StepperNames names) {
    Setting given = keys.setting(key);
    if (given.tree() instanceof YamlTree.Items list && list.items().isEmpty()) {
      throw given.error(given.label() + " is empty, so these lots have no qualified stepper.");
    }
    return keys.require(key).stream()
        .flatMap(item -> names.of(item.value()).stream())
        .collect(Collectors.toSet());
  }
}
