package stepsim.analysis.check;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import stepsim.model.Layer;
import stepsim.model.Scenario;
import stepsim.output.DataTable;
import stepsim.output.words.Figures;
import stepsim.output.words.Summary;
import stepsim.scenario.ScenarioYaml;

/**
 * What was read from a table of layers, for the page.
 *
 * @param words how many layers and products there are
 * @param details the first layers, as they would be saved with the results
 */
public record LayersRead(String words, List<Summary.Block> details) {
  private static final int MOST_ROWS = 200;

  /** Returns nothing unless the scenario's layers came from a table. */
  public static Optional<LayersRead> of(Scenario scenario) {
    if (!scenario.supply().layers().isTable()) {
      return Optional.empty();
    }
    return ScenarioYaml.layerTable(scenario)
        .map(table -> new LayersRead(words(table.rows()), details(table)));
  }

  private static String words(List<Layer> layers) {
    long products =
        layers.stream().map(Layer::product).filter(name -> !name.isEmpty()).distinct().count();
    long dedicated = layers.stream().filter(Layer::dedicated).count();
    return Figures.count(layers.size(), "layer")
        + (products == 0 ? "" : " of " + Figures.count(products, "product"))
        + (dedicated == 0 ? "" : ", " + Figures.fixed((double) dedicated, 0) + " dedicated");
  }

  private static List<Summary.Block> details(DataTable<Layer> table) {
    List<List<String>> rows = new ArrayList<>(List.of(table.headings()));
    for (Layer layer : table.rows().subList(0, Math.min(MOST_ROWS, table.rows().size()))) {
      rows.add(table.columns().stream().map(column -> column.cell().apply(layer)).toList());
    }
    String cut =
        table.rows().size() > MOST_ROWS ? "These are the first " + MOST_ROWS + " layers. " : "";
    return new Summary()
        .blankLine()
        .blankLine()
        .paragraph(cut + "Times are in minutes per wafer. Lots a week are shown as the share.")
        .table(rows)
        .details();
  }
}
