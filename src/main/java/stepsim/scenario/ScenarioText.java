package stepsim.scenario;

import java.io.IOException;
import java.io.Serializable;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Optional;
import stepsim.input.InputFile;
import stepsim.model.LotTicket;
import stepsim.model.Scenario;
import stepsim.model.Supply;
import stepsim.output.OutputFolder;
import stepsim.scenario.lots.LotTables;

/**
 * A scenario as the text of its files, from which it can be read back. This is the form in which a
 * scenario is sent to a cluster.
 *
 * @param lots the lot list as CSV, or an empty string if the lots are generated
 * @param layers the table of layers as CSV, or an empty string if the scenario names no such table
 */
public record ScenarioText(String yaml, String lots, String layers) implements Serializable {

  /** Writes the texts of many scenarios. A lot list that they share is written once. */
  public static final class Writer {
    private final IdentityHashMap<Supply, String> lists = new IdentityHashMap<>();

    public ScenarioText of(Scenario scenario) {
      Optional<List<LotTicket>> listed = scenario.demand().list();
      String lots = "";
      if (listed.isPresent()) {
        lots =
            lists.computeIfAbsent(
                scenario.supply(),
                unused -> text(LotTables.lotList(listed.get(), scenario.fleet())::writeTo));
      }
      String layers =
          scenario.supply().layers().isTable()
              ? text(ScenarioYaml.layerTable(scenario).orElseThrow()::writeTo)
              : "";
      return new ScenarioText(ScenarioYaml.text(scenario), lots, layers);
    }

    private static String text(OutputFolder.Content content) {
      StringWriter out = new StringWriter();
      try {
        content.writeTo(out);
      } catch (IOException e) {
        throw new UncheckedIOException(e);
      }
      return out.toString();
    }
  }

  public Scenario read() {
    Optional<InputFile> list =
        Optional.of(InputFile.ofText(ScenarioYaml.LOT_LIST, lots))
            .filter(unused -> !lots.isEmpty());
    return ScenarioReader.readWithOwnList(asFile(), list);
  }

  /**
   * Returns the scenario as a file, beside which its lot list and its table of layers are found.
   */
  public InputFile asFile() {
    return InputFile.ofText(ScenarioYaml.FILE, yaml)
        .beside(
            List.of(
                InputFile.ofText(ScenarioYaml.LOT_LIST, lots),
                InputFile.ofText(ScenarioYaml.LAYER_TABLE, layers)));
  }
}
