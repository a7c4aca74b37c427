package stepsim.scenario;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import stepsim.input.InputException;
import stepsim.input.InputFile;
import stepsim.input.table.header.TableOptions;
import stepsim.model.Layer;
import stepsim.model.Layers;
import stepsim.scenario.key.Setting;
import stepsim.scenario.lots.LayerTable;
import stepsim.scenario.lots.StepperNames;
import stepsim.scenario.lots.ToolSpeeds;
import stepsim.scenario.yaml.YamlTree;

/** Reads a scenario's layers, inline or from their table, with the options that change them. */
final class LayerReader {
  /**
   * What was read.
   *
   * @param lotsPerWeek the sum of the layers' rates, if they were given by rate
   */
  record Found(Layers layers, Optional<Double> lotsPerWeek) {
    static final Found NONE = new Found(Layers.NONE, Optional.empty());
  }

  private final InputFile scenarioFile;
  private final StepperNames steppers;
  private final TableOptions tables;
  private final Consumer<String> notices;

  /** The fleet must be sound. */
  LayerReader(
      InputFile scenarioFile,
      StepperNames steppers,
      TableOptions tables,
      Consumer<String> notices) {
    this.scenarioFile = scenarioFile;
    this.steppers = steppers;
    this.tables = tables;
    this.notices = notices;
  }

  /** A table's rows are known only once the fleet is, so an option that changes a layer waits. */
  static boolean isFor(KeyOverride override) {
    return override.dottedPath().startsWith(ScenarioKeys.LAYERS.name() + ".");
  }

  Found read(
      Optional<Setting> given, List<KeyOverride> overrides, int usualWafers, boolean hasLotList) {
    List<KeyOverride> own = overrides.stream().filter(LayerReader::isFor).toList();
    if (given.isEmpty()
        || (given.get().tree() instanceof YamlTree.Items list && list.items().isEmpty())) {
      if (!own.isEmpty()) {
        throw new InputException(own.get(0).origin(), "the scenario has no layers.");
      }
      return Found.NONE;
    }
    Setting setting = given.get();
    boolean isTable = setting.tree() instanceof YamlTree.Text;
    YamlTree entries = isTable ? rowsOf(setting, usualWafers, hasLotList) : setting.tree();
    Map<String, YamlTree> root = new LinkedHashMap<>(Map.of(setting.path(), entries));
    Overrides.apply(own, new YamlTree.Entries(entries.origin(), root), setting.problems());
    LayerKeys keys = new LayerKeys(steppers);
    List<Layer> layers = keys.read(setting.replacedBy(setting.path(), entries));
    ToolSpeeds.ofLayers(steppers.fleet(), layers)
        .forEach(words -> notices.accept(entries.origin() + ": " + words));
    return new Found(new Layers(layers, isTable), keys.lotsPerWeek());
  }

  private YamlTree rowsOf(Setting path, int usualWafers, boolean hasLotList) {
    // With a lot list, the sheet is chosen for the list, and the layers may well be on another.
    TableOptions options = hasLotList ? tables.onAnySheet() : tables;
    LayerTable table =
        new LayerTable(
            scenarioFile.neighbour(path.value()), steppers, usualWafers, options, notices);
    if (!hasLotList) {
      table.requireChosenColumns(tables);
    }
    return table.read();
  }
}
