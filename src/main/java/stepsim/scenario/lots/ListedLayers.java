package stepsim.scenario.lots;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.function.Consumer;
import org.apache.commons.statistics.distribution.BinomialDistribution;
import stepsim.input.Spelling;
import stepsim.input.Value;
import stepsim.input.table.Table;
import stepsim.input.table.sheet.Sheet;
import stepsim.model.Layer;
import stepsim.model.Layers;
import stepsim.model.LotMix;
import stepsim.model.Mask;

/**
 * Finds the layer of each lot of a list, and gives the lot what its row leaves to the layer. If the
 * scenario has no layers, the columns only group the results.
 */
final class ListedLayers {
  private final Table table;
  private final boolean onlyGroups;
  private final Map<String, List<Layer>> byName = new LinkedHashMap<>();

  /** Lots of one layer share one record of it, however long the list is. */
  private final Map<List<String>, Layer> found = new HashMap<>();

  ListedLayers(Table table, Layers layers, Consumer<String> notices) {
    this.table = table;
    onlyGroups = layers.isEmpty();
    layers
        .all()
        .forEach(
            layer -> byName.computeIfAbsent(layer.name(), name -> new ArrayList<>()).add(layer));
    if (!onlyGroups && table.header(LotListColumns.LAYER).isEmpty()) {
      notices.accept(
          table.headerOrigin()
              + ": this list has no layer column, so the scenario's layers have no effect on its"
              + " lots.");
    }
    if (table.header("wafers").isEmpty()
        && layers.all().stream().anyMatch(layer -> layer.size().isEmpty())) {
      notices.accept(
          table.headerOrigin()
              + ": this list has no wafers column, so a lot has "
              + LotMix.FULL_LOT
              + " wafers unless its layer gives a size.");
    }
  }

  Optional<Layer> of(Sheet.Row row, String ofLot) {
    Value name = table.text(row, LotListColumns.LAYER, "the layer" + ofLot);
    Value product = table.text(row, LotListColumns.PRODUCT, "the product" + ofLot);
    if (name.text().isEmpty() && product.text().isEmpty()) {
      return Optional.empty();
    }
    return Optional.of(
        found.computeIfAbsent(List.of(name.text(), product.text()), unused -> find(name, product)));
  }

  /** A layer that names no product serves every product. */
  private Layer find(Value name, Value product) {
    if (!isOfScenario(name.text())) {
      return Layer.named(name.text(), product.text());
    }
    List<Layer> named = byName.get(name.text());
    if (named == null) {
      throw name.but(
          "the scenario has no such layer. The nearest name is "
              + Spelling.quote(Spelling.nearest(name.text(), byName.keySet())));
    }
    if (product.text().isEmpty() && named.size() == 1) {
      return named.get(0);
    }
    List<String> products = named.stream().map(Layer::product).toList();
    if (products.contains(product.text())) {
      return named.get(products.indexOf(product.text()));
    }
    if (products.contains("")) {
      return named.get(products.indexOf("")).withProduct(product.text());
    }
    throw product.but(
        "the layer "
            + Spelling.quote(name.text())
            + " must be of one of its products, such as "
            + Spelling.quote(Spelling.nearest(product.text(), products)));
  }

  private boolean isOfScenario(String layer) {
    return !onlyGroups && !layer.isEmpty();
  }

  /** Returns the cell, or what stands in for it if it is empty. */
  Value wafers(Value cell, Optional<Layer> layer, String lot) {
    if (!cell.text().isEmpty()) {
      return cell;
    }
    Optional<LotMix.Size> size = layer.flatMap(Layer::size);
    if (size.isEmpty()) {
      return table.header("wafers").isPresent() ? cell : cell.part(String.valueOf(LotMix.FULL_LOT));
    }
    if (size.get() instanceof LotMix.Wafers fixed) {
      return cell.part(String.valueOf(fixed.count()));
    }
    BinomialDistribution survivors =
        BinomialDistribution.of(LotMix.FULL_LOT, ((LotMix.Yield) size.get()).share());
    double chance = drawsFor(lot).split().nextDouble() * survivors.survivalProbability(0);
    return cell.part(String.valueOf(Math.max(1, survivors.inverseSurvivalProbability(chance))));
  }

  /** Returns the mask of a lot whose row names none. */
  Mask mask(Optional<Layer> layer, String lot) {
    return layer
        .filter(one -> isOfScenario(one.name()))
        .flatMap(Layer::maskPool)
        .map(pool -> Mask.named(pool.name(drawsFor(lot).nextInt(pool.count()))))
        .orElseGet(() -> Mask.ownedBy(lot));
  }

  /**
   * A list is the same in every replication, so what is left to chance follows from a lot's name.
   */
  private static SplittableRandom drawsFor(String lot) {
    return new SplittableRandom(lot.hashCode());
  }
}
