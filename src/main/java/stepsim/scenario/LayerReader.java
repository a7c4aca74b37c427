package stepsim.scenario;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import stepsim.input.InputException;
import stepsim.input.InputFile;
import stepsim.input.Value;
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
   * @param chosenColumns the user's choices of columns that the table of layers has
   */
  record Found(Layers layers, Optional<Double> lotsPerWeek, Set<Value> chosenColumns) {
    static final Found NONE = new Found(Layers.NONE, Optional.empty(), Set.of());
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
    Optional<LayerTable> table = tableNamedBy(setting, usualWafers, hasLotList);
    Set<Value> chosen = table.map(one -> one.chosenColumns(tables, hasLotList)).orElse(Set.of());
    YamlTree entries = table.<YamlTree>map(LayerTable::read).orElse(setting.tree());
    Map<String, YamlTree> root = new LinkedHashMap<>(Map.of(setting.path(), entries));
    Overrides.apply(own, new YamlTree.Entries(entries.origin(), root), setting.problems());
    LayerKeys keys = new LayerKeys(steppers);
    List<Layer> layers = keys.read(setting.replacedBy(setting.path(), entries));
    ToolSpeeds.ofLayers(steppers.fleet(), layers)
        .forEach(words -> notices.accept(entries.origin() + ": " + words));
    return new Found(new Layers(layers, table.isPresent()), keys.lotsPerWeek(), chosen);
  }

  private Optional<LayerTable> tableNamedBy(Setting given, int usualWafers, boolean hasLotList) {
    if (!(given.tree() instanceof YamlTree.Text path)) {
      return Optional.empty();
    }
    if (path.text().isEmpty()) {
      throw given.value().but("it must be a list of layers, or the path of a table");
    }
    // With a lot list, the sheet is chosen for the list, and the layers may well be on another.
    TableOptions options = hasLotList ? tables.onAnySheet() : tables;
    InputFile file = scenarioFile.neighbour(given.value());
    return Optional.of(new LayerTable(file, steppers, usualWafers, options, notices));
  }
}
