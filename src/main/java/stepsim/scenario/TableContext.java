package stepsim.scenario;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.function.Consumer;
import stepsim.input.InputFile;
import stepsim.input.table.header.TableOptions;
import stepsim.model.Fleet;
import stepsim.scenario.lots.LayerTable;
import stepsim.scenario.lots.StepperNames;
import stepsim.scenario.yaml.YamlJson;

/**
 * What a scenario says about how its tables are read. It can be had while the scenario still has
 * problems, since those may lie in the very tables.
 *
 * @param fleet has no tools if the scenario's steppers cannot be read
 * @param usualWafers the wafers among which a time per lot is divided
 */
public record TableContext(Fleet fleet, TableOptions options, int usualWafers) {
  public static TableContext of(InputFile scenario) {
    return ScenarioReader.tableContext(scenario);
  }

  /** Returns the rows of a table of layers as the entries that a scenario could hold instead. */
  public JsonNode layersIn(InputFile table, Consumer<String> notices) {
    StepperNames steppers = new StepperNames(fleet, true);
    return YamlJson.of(new LayerTable(table, steppers, usualWafers, options, notices).read());
  }
}
