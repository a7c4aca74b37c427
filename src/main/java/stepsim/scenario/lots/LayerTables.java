package stepsim.scenario.lots;

import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import java.util.regex.Pattern;
import stepsim.input.table.header.SavedForm;
import stepsim.model.Distribution;
import stepsim.model.Fleet;
import stepsim.model.Layer;
import stepsim.model.LotMix;
import stepsim.model.Route;
import stepsim.output.DataTable;
import stepsim.output.words.Figures;

/** Layers as a table that reads back as the same. */
public final class LayerTables {
  static final List<SavedForm.Column> COLUMNS =
      List.of(
          new SavedForm.Column("layer", "layer", ".+"),
          new SavedForm.Column("product", "product", ".*"),
          new SavedForm.Column("share", "share", "[\\d.]+"),
          new SavedForm.Column("mask", "mask", ".*"),
          new SavedForm.Column("masks", "masks", "\\d*|" + LayerTable.EACH),
          new SavedForm.Column("setup_family", "setup", ".*"),
          new SavedForm.Column("steppers", "steppers", ".*"),
          new SavedForm.Column("dedicated", "dedicated", "true|false"),
          new SavedForm.Column("wafers", "wafers", "\\d*"),
          new SavedForm.Column("yield", "yield", "[\\d.]*"));

  /** A list of names with commas between reads back only if no name has such a mark. */
  private static final Pattern PLAIN_NAME = Pattern.compile("[^,;|\\[\\]{}]+");

  private LayerTables() {}

  /** The function writes a distribution as a scenario would give it. */
  public static DataTable<Layer> of(
      List<Layer> layers, Fleet fleet, Function<Distribution, String> distributions) {
    Map<Set<Integer>, String> qualified = new ConcurrentHashMap<>();
    DataTable<Layer> table =
        new DataTable<>(layers)
            .text("layer", Layer::name)
            .text("product", Layer::product)
            .text("share", layer -> Figures.exact(layer.share()))
            .text("mask", layer -> layer.mask().orElse(""))
            .text(
                "masks",
                layer ->
                    layer.masks().isPresent()
                        ? LayerTable.masksInWords(layer.masks().getAsInt())
                        : "")
            .text("setup_family", layer -> layer.setup().orElse(""))
            .text(
                "steppers",
                layer ->
                    qualified.computeIfAbsent(
                        layer.steppers(), numbers -> steppers(numbers, fleet)))
            .flag("dedicated", Layer::dedicated)
            .text(
                "wafers",
                layer ->
                    layer.size().orElse(null) instanceof LotMix.Wafers fixed
                        ? String.valueOf(fixed.count())
                        : "")
            .text(
                "yield",
                layer ->
                    layer.size().orElse(null) instanceof LotMix.Yield survival
                        ? Figures.exact(survival.share())
                        : "");
    for (StageColumns.Subject subject : StageColumns.subjects(fleet)) {
      if (layers.stream().anyMatch(layer -> subject.partOf(layer.route()).sets(subject.stage()))) {
        table.text(
            subject.savedHeading(),
            layer -> cell(subject.partOf(layer.route()), subject.stage(), distributions));
      }
    }
    return table;
  }

  static String cell(Route route, String stage, Function<Distribution, String> distributions) {
    Distribution time = route.times().get(stage);
    if (time == null) {
      return route.skips().contains(stage) ? StageColumns.SKIP : "";
    }
    return time instanceof Distribution.Fixed fixed
        ? Figures.exactMinutes((double) fixed.time())
        : distributions.apply(time);
  }

  static String steppers(Set<Integer> numbers, Fleet fleet) {
    List<String> labels = fleet.labelsOf(numbers);
    boolean readsBack = labels.stream().allMatch(PLAIN_NAME.asMatchPredicate());
    return String.join(
        ", ", readsBack ? labels : numbers.stream().sorted().map(String::valueOf).toList());
  }
}
