package stepsim.scenario;

import static java.util.Objects.requireNonNull;

import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import stepsim.model.Distribution;
import stepsim.model.Layer;
import stepsim.model.Scenario;
import stepsim.output.DataTable;
import stepsim.scenario.key.Key;
import stepsim.scenario.lots.LayerTables;
import stepsim.scenario.yaml.YamlTree;
import stepsim.scenario.yaml.YamlWriter;

/** A scenario with every default and override written out. It reads back as the same scenario. */
public final class ScenarioYaml {
  public static final String FILE = "scenario.resolved.yaml";
  public static final String LOT_LIST = "lots.resolved.csv";

  public static final String LAYER_TABLE = "layers.resolved.csv";

  private ScenarioYaml() {}

  /** Returns the scenario's layers as a table, if it has any. */
  public static Optional<DataTable<Layer>> layerTable(Scenario scenario) {
    Function<Distribution, String> distributions =
        time -> YamlWriter.inline(TimeKeys.TIME.writer().apply(time));
    return Optional.of(scenario.supply().layers().all())
        .filter(layers -> !layers.isEmpty())
        .map(layers -> LayerTables.of(layers, scenario.fleet(), distributions));
  }

  public static String text(Scenario scenario) {
    return text(scenario, UnaryOperator.identity(), true);
  }

  /** The function gives the name under which the lot list or the table of layers was saved. */
  public static String text(Scenario scenario, UnaryOperator<String> savedAs, boolean withBudget) {
    YamlTree.Entries root = ScenarioKeys.KEYS.write(scenario);
    under(root, ScenarioKeys.LOTS)
        .replace(LotKeys.FILE.name(), new YamlTree.Text("", savedAs.apply(LOT_LIST)));
    if (scenario.supply().layers().isTable()) {
      root.entries()
          .put(ScenarioKeys.LAYERS.name(), new YamlTree.Text("", savedAs.apply(LAYER_TABLE)));
    }
    if (!withBudget) {
      under(root, ScenarioKeys.SCHEDULER).remove(SchedulerKeys.EVALUATIONS.name());
    }
    return YamlWriter.text(root);
  }

  private static Map<String, YamlTree> under(YamlTree.Entries root, Key<?> key) {
    return ((YamlTree.Entries) requireNonNull(root.entries().get(key.name()))).entries();
  }
}
