package stepsim.scenario;

import static java.util.Objects.requireNonNull;

import java.util.Map;
import stepsim.model.Scenario;
import stepsim.scenario.key.Key;
import stepsim.scenario.yaml.YamlTree;
import stepsim.scenario.yaml.YamlWriter;

/** A scenario with every default and override written out. It reads back as the same scenario. */
public final class ScenarioYaml {
  public static final String FILE = "scenario.resolved.yaml";
  public static final String LOT_LIST = "lots.resolved.csv";

  private ScenarioYaml() {}

  public static String text(Scenario scenario) {
    return text(scenario, LOT_LIST, true);
  }

  public static String text(Scenario scenario, String lotList, boolean withBudget) {
    YamlTree.Entries root = ScenarioKeys.KEYS.write(scenario);
    under(root, ScenarioKeys.LOTS).replace(LotKeys.FILE.name(), new YamlTree.Text("", lotList));
    if (!withBudget) {
      under(root, ScenarioKeys.SCHEDULER).remove(SchedulerKeys.EVALUATIONS.name());
    }
    return YamlWriter.text(root);
  }

  private static Map<String, YamlTree> under(YamlTree.Entries root, Key<?> key) {
    return ((YamlTree.Entries) requireNonNull(root.entries().get(key.name()))).entries();
  }
}
