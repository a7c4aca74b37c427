package stepsim.analysis.check;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import stepsim.model.Layer;
import stepsim.model.Millis;
import stepsim.model.Scenario;
import stepsim.output.DataTable;
import stepsim.output.words.Figures;
import stepsim.output.words.Summary;
import stepsim.scenario.ScenarioYaml;

/**
 * What was read from a table of layers, for the page.
 *
 * @param words how many layers and products there are
 * @param details the first layers
 * @param names those of the first layers, by which the page offers their keys
 */
public record LayersRead(String words, List<Summary.Block> details, List<Name> names) {
  /** A layer's name, with its product, which may be empty. */
  public record Name(String name, String product) {}

  private static final int MOST_ROWS = 200;
  private static final String OF_TIME = "_time_min";

  /** Returns nothing unless the scenario's layers came from a table. */
  public static Optional<LayersRead> of(Scenario scenario) {
    if (!scenario.supply().layers().isTable()) {
      return Optional.empty();
    }
    return ScenarioYaml.layerTable(scenario)
        .map(table -> new LayersRead(words(table.rows()), details(table), names(table.rows())));
  }

  private static List<Name> names(List<Layer> layers) {
    return layers.stream()
        .limit(MOST_ROWS)
        .map(one -> new Name(one.name(), one.product()))
        .toList();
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
    List<String> headings = table.headings();
    List<List<String>> rows =
        new ArrayList<>(List.of(headings.stream().map(LayersRead::label).toList()));
    for (Layer layer : table.rows().subList(0, Math.min(MOST_ROWS, table.rows().size()))) {
      rows.add(
          IntStream.range(0, headings.size())
              .mapToObj(
                  column ->
                      shown(headings.get(column), table.columns().get(column).cell().apply(layer)))
              .toList());
    }
    String cut =
        table.rows().size() > MOST_ROWS ? "These are the first " + MOST_ROWS + " layers. " : "";
    return new Summary()
        .blankLine()
        .blankLine()
        .paragraph(cut + "Times are for one wafer.")
        .table(rows)
        .details();
  }

  private static String label(String heading) {
    if (heading.endsWith(OF_TIME)) {
      return "time at "
          + heading.substring(0, heading.length() - OF_TIME.length()).replace("_on_", " on ");
    }
    return heading.equals("share") ? "share, or lots a week" : heading.replace('_', ' ');
  }

  private static String shown(String heading, String cell) {
    if (heading.equals("dedicated")) {
      return Boolean.parseBoolean(cell) ? "yes" : "";
    }
    boolean isFixedTime = heading.endsWith(OF_TIME) && cell.matches("[\\d.]+");
    return isFixedTime
        ? Figures.plain(
                Math.round(Millis.MINUTE * Double.parseDouble(cell)) / (double) Millis.SECOND)
            + " s"
        : cell;
  }
}
