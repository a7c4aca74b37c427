package stepsim.scenario;

import static stepsim.scenario.key.KeyTypes.name;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Function;
import stepsim.input.Limits;
import stepsim.input.Spelling;
import stepsim.input.Value;
import stepsim.input.table.header.TableOptions;
import stepsim.model.DemandStep;
import stepsim.model.Layer;
import stepsim.model.Layers;
import stepsim.scenario.key.Key;
import stepsim.scenario.key.KeyType;
import stepsim.scenario.key.KeyTypes;
import stepsim.scenario.key.Keys;
import stepsim.scenario.key.Section;
import stepsim.scenario.key.Setting;
import stepsim.scenario.key.Shape;
import stepsim.scenario.yaml.YamlTree;

/** The steps of a scenario's {@code demand}. An instance reads those of one scenario. */
final class DemandKeys {
  /** Above this, a bare number is more likely a percentage that lacks its sign. */
  private static final double GREATEST_BARE_LEVEL = 5;

  private static final double GREATEST_LEVEL = 1_000;

  private static final KeyType<List<Setting>, List<String>> NAMES =
      name(Shape.Form.REFERENCE).oneOrList(Limits.LAYERS);

  private static final Keys<DemandStep> KEYS = new Keys<>();
  private static final Key<Value> FROM =
      KEYS.saved(
          "from",
          InstantKeys.INSTANT.byDefault("0"),
          "A time from the start, or a date.",
          DemandStep::from);
  private static final Key<Double> LEVEL =
      KEYS.saved(
          "level",
          KeyTypes.<Double, Double>single(Shape.Form.LEVEL, DemandKeys::level, KeyTypes::percent)
              .required(),
          "The rate, as a share of the supply.",
          DemandStep::level);
  private static final Key<List<Setting>> PRODUCT =
      KEYS.saved(
          "product", NAMES, "Default: every product.", step -> step.product().stream().toList());
  private static final Key<List<Setting>> LAYER =
      KEYS.saved("layer", NAMES, "Default: every layer.", step -> step.layer().stream().toList());

  static {
    KEYS.label(LEVEL, "Level of demand");
    KEYS.label(PRODUCT, "Products");
    KEYS.label(LAYER, "Layers");
  }

  private static final KeyType<List<Setting>, List<DemandStep>> STEPS =
      KEYS.section().named("step").oneOrList(Limits.DEMAND_STEPS);

  static final KeyType<Setting, List<DemandStep>> ALL =
      new KeyType<>(
          new Shape.Either(Shape.Form.LEVEL, STEPS.shape()), Function.identity(), STEPS.writer());

  /** Two steps with the same time and the same lots cannot both hold. */
  private record Scope(long from, Optional<String> product, Optional<String> layer) {}

  private final Map<Scope, Setting> entries = new HashMap<>();
  private final Set<String> replaced = new HashSet<>();
  private final TableOptions dates;
  private final Set<String> products = new TreeSet<>();
  private final Set<String> names = new TreeSet<>();
  private final Set<List<String>> pairs = new HashSet<>();

  DemandKeys(Layers layers, TableOptions dates) {
    this.dates = dates;
    for (Layer layer : layers.all()) {
      products.add(layer.product());
      names.add(layer.name());
      pairs.add(List.of(layer.product(), layer.name()));
    }
    products.remove("");
  }

  /** A level alone holds for all lots from the start, and an empty list means no change. */
  List<DemandStep> read(Setting all) {
    if (all.tree() instanceof YamlTree.Text) {
      return List.of(new DemandStep(0, level(all.value()), Optional.empty(), Optional.empty()));
    }
    List<DemandStep> steps = new ArrayList<>();
    if (!all.tree().children().isEmpty()) {
      STEPS
          .reader()
          .apply(all)
          .forEach(entry -> all.problems().check(() -> steps.addAll(stepsOf(entry))));
    }
    if (steps.size() > Limits.DEMAND_STEPS) {
      throw all.error(Limits.passed("demand", Limits.DEMAND_STEPS, "steps"));
    }
    // Steps whose dates lie before the start all begin at 0, where the latest of them must win.
    return steps.stream()
        .sorted(Comparator.comparingLong(DemandStep::from))
        .map(
            step ->
                new DemandStep(
                    Math.max(0, step.from()), step.level(), step.product(), step.layer()))
        .toList();
  }

  /** An entry that names several products or layers stands for one step for each. */
  private List<DemandStep> stepsOf(Setting entry) {
    Section keys = entry.section(KEYS);
    long from = InstantKeys.sinceStart(keys.get(FROM), dates);
    double level = keys.require(LEVEL);
    List<DemandStep> steps = new ArrayList<>();
    for (Optional<String> product : namedBy(keys, PRODUCT, products)) {
      for (Optional<String> layer : namedBy(keys, LAYER, names)) {
        if (product.isPresent()
            && layer.isPresent()
            && !pairs.contains(List.of(product.get(), layer.get()))) {
          throw entry.error(
              "the product "
                  + Spelling.quote(product.get())
                  + " has no layer "
                  + Spelling.quote(layer.get())
                  + ".");
        }
        steps.add(new DemandStep(from, level, product, layer));
        doubtRepeat(entry, new Scope(from, product, layer));
      }
    }
    return steps;
  }

  private void doubtRepeat(Setting entry, Scope scope) {
    Setting earlier = entries.put(scope, entry);
    if (earlier != null && !earlier.path().equals(entry.path()) && replaced.add(earlier.path())) {
      entry
          .problems()
          .doubt(
              earlier.notice(
                  " is replaced by "
                      + entry.label()
                      + ", which begins at the same time for the same lots."));
    }
  }

  private static List<Optional<String>> namedBy(
      Section keys, Key<List<Setting>> key, Set<String> known) {
    if (keys.find(key).isEmpty()) {
      return List.of(Optional.empty());
    }
    List<Optional<String>> named = new ArrayList<>();
    for (Setting item : keys.require(key)) {
      Value given = item.value();
      if (!known.contains(given.text())) {
        throw given.but(
            known.isEmpty()
                ? "the scenario has no " + key.name() + "s"
                : "the scenario has no such "
                    + key.name()
                    + ". The nearest name is "
                    + Spelling.quote(Spelling.nearest(given.text(), known)));
      }
      named.add(Optional.of(given.text()));
    }
    return named;
  }

  private static double level(Value given) {
    double level = given.share(GREATEST_LEVEL);
    if (level > GREATEST_BARE_LEVEL && !given.text().endsWith("%")) {
      throw given.but(
          "that could mean "
              + given.text()
              + "% or a hundred times as much. Write it with a percent sign");
    }
    return level;
  }
}
