package stepsim.scenario.lots;

import java.io.IOException;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Random;
import java.util.Set;
import java.util.stream.Collectors;
import stepsim.model.Distribution;
import stepsim.model.Layer;
import stepsim.model.LotMix;
import stepsim.model.Millis;
import stepsim.model.Route;
import stepsim.scenario.lots.FileForm.Column;

/** A random table of layers, saved in any of the forms in which a lot list is. */
final class LayerDialect {
  static final String FAB =
      """
      steppers:
        - {name: old, count: 3, stages: [{name: soft-bake, time: 1}, {name: x, time: 1, mask: true}]}
      lots: {per-hour: 1}
      """;

  private final Random random;
  private final FileForm form;
  private final List<Layer> layers = new ArrayList<>();
  private final List<String> settings = new ArrayList<>();

  LayerDialect(long seed) {
    random = new Random(seed);
    form = new FileForm(random);
    settings.addAll(form.settings());
    form.names().forEach(name -> layers.add(layer(name)));
  }

  List<Layer> layers() {
    return layers;
  }

  /** Returns what the user must say, since the file cannot. Call it after {@link #bytes}. */
  List<String> settings() {
    return settings;
  }

  byte[] bytes() throws IOException {
    return form.bytes(layers, columns(), this::total);
  }

  private Layer layer(String name) {
    Route onOld = new Route(Map.of("x", time()), Set.of(), Map.of());
    return new Layer(
        name,
        form.pick("", "P1", "007"),
        (1 + random.nextInt(4000)) / 4.0,
        form.pick(
            Route.USUAL,
            new Route(Map.of("soft-bake", time()), Set.of(), Map.of()),
            new Route(Map.of(), Set.of("soft-bake"), Map.of("old", onOld))),
        form.pick(Optional.empty(), Optional.of("R1")),
        OptionalInt.empty(),
        Optional.empty(),
        form.pick(Set.of(), Set.of(2), Set.of(1, 3)),
        random.nextBoolean(),
        form.pick(Optional.empty(), Optional.of(new LotMix.Wafers(1 + random.nextInt(25)))));
  }

  private Distribution time() {
    return new Distribution.Fixed(600L * random.nextInt(500));
  }

  private List<Column<Layer>> columns() {
    String amount = form.pick("share", "Lots per week", "lots/wk", "Menge");
    if (amount.equals("Menge")) {
      settings.add("tables.columns.share=Menge");
    }
    long unit = form.pick(Millis.SECOND, Millis.MINUTE);
    String suffix = unit == Millis.SECOND ? " (s)" : "";
    return List.of(
        new Column<>(form.pick("layer", "Layer name", "layer_name"), Layer::name),
        new Column<>("Product", Layer::product),
        new Column<>(amount, layer -> BigDecimal.valueOf(layer.share())),
        new Column<>(form.pick("mask", "Reticle"), layer -> layer.mask().orElse("")),
        new Column<>("steppers", this::steppers),
        new Column<>(
            "dedicated",
            layer -> layer.dedicated() ? form.pick("yes", "TRUE", "x") : form.pick("no", "")),
        new Column<>(form.pick("wafers", "Wafers per lot"), LayerDialect::wafers),
        new Column<>(
            form.pick("Soft bake", "soft_bake time") + suffix,
            layer -> cell(layer.route(), "soft-bake", unit)),
        new Column<>(
            "x on old" + suffix,
            layer -> cell(layer.route().onKinds().getOrDefault("old", Route.USUAL), "x", unit)),
        new Column<>("Comment", layer -> form.pick("", "held, then released", "two\nlines")),
        new Column<>("", layer -> ""));
  }

  private Object steppers(Layer layer) {
    return layer.steppers().stream()
        .sorted()
        .map(number -> form.pick("", "old-") + number)
        .collect(Collectors.joining(form.pick(" ", ",")));
  }

  private static Object wafers(Layer layer) {
    return layer.size().orElse(null) instanceof LotMix.Wafers fixed
        ? BigDecimal.valueOf(fixed.count())
        : "";
  }

  private static Object cell(Route route, String stage, long unit) {
    if (route.times().get(stage) instanceof Distribution.Fixed fixed) {
      return BigDecimal.valueOf(fixed.time()).divide(BigDecimal.valueOf(unit));
    }
    return route.skips().contains(stage) ? "skip" : "";
  }

  private Object total(String heading) {
    if (heading.startsWith("layer")) {
      return form.pick("Total", "GRAND TOTAL:", "Summe", "");
    }
    BigDecimal sum = BigDecimal.valueOf(layers.stream().mapToDouble(Layer::share).sum());
    return heading.matches("share|lots.*|menge") ? sum : "";
  }
}
