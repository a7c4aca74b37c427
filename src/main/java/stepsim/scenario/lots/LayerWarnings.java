package stepsim.scenario.lots;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import stepsim.input.Spelling;
import stepsim.scenario.yaml.YamlTree;

/**
 * Points out what a table of layers was taken to say, where its author may have meant something
 * else.
 */
final class LayerWarnings {
  private LayerWarnings() {}

  /** The rows are the table's, as entries of {@code layers}. */
  static void tell(List<YamlTree> rows, Consumer<String> notices) {
    for (String key : List.of("name", "product", "mask", "setup")) {
      tellOfSpelling(key.equals("name") ? "layer" : key, cells(rows, key), notices);
    }
    tellOfGaps(rows, notices);
  }

  private static void tellOfSpelling(
      String noun, List<YamlTree.Text> cells, Consumer<String> notices) {
    Spellings spellings = new Spellings();
    for (YamlTree.Text cell : cells) {
      if (spellings.isSpeltAnew(cell.text())) {
        notices.accept(
            cell.origin()
                + ": the "
                + noun
                + " "
                + Spelling.quote(cell.text())
                + " is written a little differently above. They count as two.");
        return;
      }
    }
  }

  /** A pivot table names each group only in its first row. */
  private static void tellOfGaps(List<YamlTree> rows, Consumer<String> notices) {
    List<String> names = cells(rows, "product").stream().map(YamlTree.Text::text).toList();
    List<YamlTree> gaps = rows.stream().filter(row -> cell(row, "product").isEmpty()).toList();
    boolean namesEachOnce = Set.copyOf(names).size() == names.size();
    if (gaps.size() > 1 && cell(rows.get(0), "product").isPresent() && namesEachOnce) {
      notices.accept(
          gaps.get(0).origin()
              + ": this layer has no product. If an empty cell means the product above, fill the"
              + " column down.");
    }
  }

  private static List<YamlTree.Text> cells(List<YamlTree> rows, String key) {
    return rows.stream().flatMap(row -> cell(row, key).stream()).toList();
  }

  private static Optional<YamlTree.Text> cell(YamlTree row, String key) {
    return row instanceof YamlTree.Entries map
            && map.entries().get(key) instanceof YamlTree.Text text
        ? Optional.of(text)
        : Optional.empty();
  }
}
