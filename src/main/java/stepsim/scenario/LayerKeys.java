package stepsim.scenario;

import static stepsim.scenario.key.KeyTypes.FLAG;
import static stepsim.scenario.key.KeyTypes.OWN_NAME;
import static stepsim.scenario.key.KeyTypes.SHARE;
import static stepsim.scenario.key.KeyTypes.count;
import static stepsim.scenario.key.KeyTypes.countOr;
import static stepsim.scenario.key.KeyTypes.number;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import stepsim.input.InputException;
import stepsim.input.Limits;
import stepsim.input.Spelling;
import stepsim.input.Value;
import stepsim.model.Fleet;
import stepsim.model.Layer;
import stepsim.model.Layers;
import stepsim.model.LotMix;
import stepsim.model.Scenario;
import stepsim.output.words.Figures;
import stepsim.scenario.key.Key;
import stepsim.scenario.key.KeyType;
import stepsim.scenario.key.KeyTypes;
import stepsim.scenario.key.Keys;
import stepsim.scenario.key.Section;
import stepsim.scenario.key.Setting;
import stepsim.scenario.key.Shape;
import stepsim.scenario.lots.LayerTable;
import stepsim.scenario.lots.StepperNames;
import stepsim.scenario.yaml.YamlTree;

/**
 * The entries of a scenario's {@code layers}. A table of layers is first turned into such entries,
 * so both are read and checked here. An instance reads those of one scenario.
 */
final class LayerKeys {
  private static final double GREATEST_SHARE = 1e15;
  private static final double GREATEST_PERCENTAGE = 100_000;
  private static final String EACH = LayerTable.EACH;

  /** A layer is written with the fleet, which has the names of its steppers. */
  private record Row(Layer layer, Fleet fleet) {}

  private static final Keys<Row> KEYS = new Keys<>();
  private static final Key<String> NAME =
      KEYS.saved("name", OWN_NAME.required(), "Unique in its product.", row -> row.layer().name());
  private static final Key<String> PRODUCT =
      KEYS.savedIfAny(
          "product",
          OWN_NAME,
          "The product that it belongs to.",
          row -> Optional.of(row.layer().product()).filter(name -> !name.isEmpty()));
  private static final Key<Double> PART =
      KEYS.saved(
          "share",
          KeyTypes.<Double, Double>single(Shape.Form.LEVEL, LayerKeys::share, Figures::exact)
              .byDefault("1"),
          "How common it is. Only the ratios count.",
          row -> row.layer().share());
  private static final Key<Double> PER_WEEK =
      KEYS.notSaved("per-week", number(0, Limits.LOTS), "In place of a share: its lots a week.");
  private static final Key<Map<String, Setting>> TIMES =
      KEYS.saved(
          "times",
          RouteKeys.TIMES,
          "By stage, in place of the stage's own time.",
          row ->
              RouteKeys.timesOf(row.layer().route(), RouteKeys.alwaysSkipped(row.layer().route())));
  private static final Key<Map<String, Setting>> TIMES_ON =
      KEYS.saved(
          "times-on",
          RouteKeys.TIMES.byName(),
          "By kind of tool, and then by stage.",
          row -> RouteKeys.timesOnKinds(row.layer().route()));
  private static final Key<List<Setting>> SKIPS =
      KEYS.saved(
          "skips",
          RouteKeys.STAGES,
          "Stages that its wafers leave out.",
          row -> RouteKeys.alwaysSkipped(row.layer().route()));
  private static final Key<String> MASK =
      KEYS.savedIfAny(
          "mask", OWN_NAME, "Its mask, which other layers may share.", row -> row.layer().mask());
  private static final Key<Integer> MASKS =
      KEYS.savedIfAny(
          "masks",
          KeyTypes.<Integer, Integer>single(
                  countOr(EACH, 1, Limits.LOTS), LayerKeys::masks, LayerTable::masksInWords)
              .byDefault("1"),
          "Or how many masks its lots draw from.",
          row -> row.layer().masks().stream().boxed().findAny());
  private static final Key<String> SETUP =
      KEYS.savedIfAny("setup", OWN_NAME, "Its family of track set-up.", row -> row.layer().setup());
  private static final Key<List<Setting>> STEPPERS =
      KEYS.saved(
          "steppers",
          StepperKeys.SOME,
          "Those that are qualified. Default: all.",
          row ->
              row.layer().steppers().isEmpty()
                  ? List.of()
                  : row.fleet().labelsOf(row.layer().steppers()));
  private static final Key<Boolean> DEDICATED =
      KEYS.savedIfSet(
          "dedicated",
          FLAG.byDefault("false"),
          "Each lot is bound to one of those steppers.",
          row -> row.layer().dedicated());
  private static final Key<Double> YIELD =
      KEYS.savedIfAny(
          "yield",
          SHARE.readBy(LotKeys::yieldOf),
          "Default: as under lots.",
          row -> row.layer().size().flatMap(Keys.of(LotMix.Yield.class, LotMix.Yield::share)));
  private static final Key<Integer> WAFERS =
      KEYS.savedIfAny(
          "wafers",
          count(1, Limits.WAFERS_PER_LOT),
          "Default: as under lots.",
          row -> row.layer().size().flatMap(Keys.of(LotMix.Wafers.class, LotMix.Wafers::count)));

  private static final List<Key<?>> AMOUNTS = KEYS.rivals(List.of(PART, PER_WEEK));
  private static final List<Key<?>> MASKINGS = KEYS.rivals(List.of(MASK, MASKS));
  private static final List<Key<?>> SIZES = KEYS.rivals(List.of(YIELD, WAFERS));

  private static final KeyType<List<Setting>, List<Row>> ROWS =
      KEYS.section().named("layer").list(Limits.LAYERS);

  static final KeyType<Setting, Scenario> ALL =
      new KeyType<>(
          new Shape.Either(Shape.Form.PATH, ROWS.shape()), Function.identity(), LayerKeys::write);

  static {
    KEYS.common(NAME, PRODUCT, PART, PER_WEEK, TIMES, STEPPERS);
    KEYS.label(PER_WEEK, "Lots a week");
    KEYS.label(TIMES, "Time");
    KEYS.label(TIMES_ON, "Time on");
    KEYS.label(SKIPS, "Skipped stages");
    KEYS.label(MASKS, "Number of masks");
    KEYS.label(SETUP, "Set-up family");
    KEYS.label(STEPPERS, "Qualified steppers");
    KEYS.label(WAFERS, "Wafers a lot");
  }

  private final StepperNames steppers;
  private final RouteKeys routes;
  private final Map<String, String> origins = new HashMap<>();
  private final List<Layer> layers = new ArrayList<>();
  private final List<Section> withRate = new ArrayList<>();
  private final List<Section> withoutRate = new ArrayList<>();

  /** The fleet must be sound. */
  LayerKeys(StepperNames steppers) {
    this.steppers = steppers;
    routes = new RouteKeys(steppers.fleet());
  }

  /** Returns the layers that can be read. The others are noted among the problems. */
  List<Layer> read(Setting all) {
    int before = all.problems().count();
    for (Setting entry : ROWS.reader().apply(all)) {
      all.problems().check(() -> add(named(entry)));
    }
    if (!withRate.isEmpty() && !withoutRate.isEmpty()) {
      throw mixedAmounts();
    }
    if (all.problems().count() == before && layers.stream().allMatch(layer -> layer.share() == 0)) {
      throw all.error("the shares of all layers are 0, so no lot could arrive.");
    }
    doubtMixedShares(all);
    return layers;
  }

  /** Blames a layer of the smaller group, or the option that gave a layer its share. */
  private InputException mixedAmounts() {
    String advice = " Give every layer a per-week, or give them all a share.";
    if (withRate.size() < withoutRate.size()) {
      Setting rate = withRate.get(0).setting(PER_WEEK);
      return rate.error(
          rate.label() + " is given, though other layers go by their share." + advice);
    }
    Section first = withoutRate.get(0);
    return first
        .find(PART)
        .orElse(first.whole())
        .error(first.whole().label() + " has no per-week, though other layers have." + advice);
  }

  /** A share of 40% is 0.4, which is hardly what is meant beside a share of 60. */
  private void doubtMixedShares(Setting all) {
    Optional<Setting> percent = Optional.empty();
    boolean anyIsAboveOne = false;
    for (int index = 0; index < withoutRate.size(); index++) {
      Optional<Setting> given = withoutRate.get(index).find(PART).filter(LayerKeys::isPercent);
      double share = layers.get(index).share();
      anyIsAboveOne |= given.isEmpty() && share > 1;
      percent = percent.or(() -> given.filter(unused -> share > 0));
    }
    if (anyIsAboveOne && percent.isPresent()) {
      all.problems()
          .doubt(
              percent
                  .get()
                  .notice(
                      " has a percent sign, while other shares are plain numbers above 1. A share"
                          + " of 40% counts as 0.4, and not as 40."));
    }
  }

  private static boolean isPercent(Setting share) {
    return share.tree() instanceof YamlTree.Text text && text.text().endsWith("%");
  }

  /** Returns the lots that the layers bring in a week, if they were given by their rates. */
  Optional<Double> lotsPerWeek() {
    return withoutRate.isEmpty() && !layers.isEmpty()
        ? Optional.of(layers.stream().mapToDouble(Layer::share).sum())
        : Optional.empty();
  }

  /** Errors call a layer by its name, since its position says little in a long table. */
  private static Setting named(Setting entry) {
    return entry.tree() instanceof YamlTree.Entries map
            && map.entries().get(NAME.name()) instanceof YamlTree.Text name
            && name.text().matches("[^\\p{C}]{1,60}")
        ? entry.replacedBy("layers." + name.text(), map)
        : entry;
  }

  private void add(Setting entry) {
    Section keys = entry.section(KEYS);
    Stream.of(AMOUNTS, MASKINGS, SIZES).forEach(keys::atMostOneOf);
    Layer layer =
        new Layer(
            keys.require(NAME),
            keys.read(PRODUCT).orElse(""),
            keys.read(PER_WEEK).orElseGet(() -> keys.get(PART)),
            routes.read(
                entry,
                keys.read(TIMES).orElse(Map.of()),
                keys.read(TIMES_ON).orElse(Map.of()),
                skips(keys)),
            keys.read(MASK),
            keys.read(MASKS, OptionalInt::of).orElse(OptionalInt.empty()),
            keys.read(SETUP),
            keys.find(STEPPERS).isPresent() ? StepperKeys.read(keys, STEPPERS, steppers) : Set.of(),
            keys.get(DEDICATED),
            keys.<Double, LotMix.Size>read(YIELD, LotMix.Yield::new)
                .or(() -> keys.read(WAFERS, LotMix.Wafers::new)));
    String earlier = origins.putIfAbsent(layer.label(), entry.tree().origin());
    if (earlier != null) {
      throw entry.error(
          "the layer "
              + Spelling.quote(layer.label())
              + " is a duplicate of the one at "
              + earlier
              + ". Give it another name, or another product.");
    }
    layers.add(layer);
    (keys.find(PER_WEEK).isPresent() ? withRate : withoutRate).add(keys);
  }

  private static List<Setting> skips(Section keys) {
    boolean isEmptyList =
        keys.find(SKIPS)
            .filter(given -> given.tree() instanceof YamlTree.Items list && list.items().isEmpty())
            .isPresent();
    return isEmptyList ? List.of() : keys.read(SKIPS).orElse(List.of());
  }

  private static double share(Value given) {
    return given.text().endsWith("%")
        ? given.share(GREATEST_PERCENTAGE / 100)
        : given.number(0, GREATEST_SHARE);
  }

  private static int masks(Value given) {
    return given.text().equalsIgnoreCase(EACH)
        ? Layer.MASK_EACH
        : given.countOr(EACH, 1, Limits.LOTS);
  }

  private static YamlTree write(Scenario scenario) {
    Layers layers = scenario.supply().layers();
    return layers.isTable()
        ? new YamlTree.Text("", ScenarioYaml.LAYER_TABLE)
        : ROWS.writer()
            .apply(layers.all().stream().map(layer -> new Row(layer, scenario.fleet())).toList());
  }
}
