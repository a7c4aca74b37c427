package stepsim.scenario;

import static stepsim.scenario.key.KeyTypes.DURATION;
import static stepsim.scenario.key.KeyTypes.FLAG;
import static stepsim.scenario.key.KeyTypes.SHARE;
import static stepsim.scenario.key.KeyTypes.count;
import static stepsim.scenario.key.KeyTypes.number;
import static stepsim.scenario.key.KeyTypes.text;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.OptionalLong;
import java.util.function.Consumer;
import java.util.function.Predicate;
import stepsim.input.InputFile;
import stepsim.input.Limits;
import stepsim.input.Problems;
import stepsim.input.Value;
import stepsim.model.Demand;
import stepsim.model.DemandLevels;
import stepsim.model.DemandStep;
import stepsim.model.Layer;
import stepsim.model.Layers;
import stepsim.model.LotMix;
import stepsim.model.LotTerms;
import stepsim.model.MeanWork;
import stepsim.model.Millis;
import stepsim.model.Mix;
import stepsim.model.Scenario;
import stepsim.model.Stepper;
import stepsim.model.Supply;
import stepsim.output.words.Figures;
import stepsim.scenario.key.Key;
import stepsim.scenario.key.Keys;
import stepsim.scenario.key.Section;
import stepsim.scenario.key.Setting;
import stepsim.scenario.key.Shape;
import stepsim.scenario.lots.StepperNames;

/**
 * The keys under {@code lots} in a scenario. An instance holds their values until the fleet has
 * been checked, because the supply cannot be built without a valid fleet.
 */
final class LotKeys {
  private static final double HOURS_PER_WEEK = 168;
  private static final double ROUNDING = 1e-9;

  static final Keys<Supply> KEYS = new Keys<>();

  /** A scenario has this supply until its own has been read. */
  static final Supply NO_LOTS = new Supply.Listed(List.of());

  private static final Key<Integer> PER_SHIFT =
      KEYS.savedIfAny(
          "per-shift",
          count(0, Limits.LOTS),
          "So many arrive at each boundary.",
          Keys.of(Supply.PerShift.class, Supply.PerShift::lots));
  private static final Key<Double> PER_HOUR =
      KEYS.savedIfAny(
          "per-hour",
          number(0, Limits.LOTS),
          "Poisson arrivals.",
          s -> rate(s).filter(rate -> rate.lotsPerWeek().isEmpty()).map(Supply.PerHour::lots));
  private static final Key<Double> PER_WEEK =
      KEYS.savedIfAny(
          "per-week",
          number(0, HOURS_PER_WEEK * Limits.LOTS),
          "The same, by the week.",
          s -> rate(s).flatMap(rate -> rate.lotsPerWeek().stream().boxed().findAny()));
  private static final Key<Boolean> SATURATE =
      KEYS.savedIfAny(
          "saturate",
          FLAG,
          "No stepper runs out of work.",
          Keys.of(Supply.Saturate.class, s -> true));
  static final Key<Value> FILE =
      KEYS.savedIfAny(
          "file",
          text(Shape.Form.PATH),
          "A lot list, relative to this file.",
          Keys.of(Supply.Listed.class, list -> ScenarioYaml.LOT_LIST));
  private static final Key<Double> YIELD =
      KEYS.savedIfAny(
          "yield",
          SHARE.readBy(LotKeys::yieldOf),
          "The chance that each of a lot's 25 wafers is still in it.",
          s -> mix(s).map(LotMix::size).flatMap(Keys.of(LotMix.Yield.class, LotMix.Yield::share)));
  private static final Key<Integer> WAFERS =
      KEYS.savedIfAny(
          "wafers",
          count(1, Limits.WAFERS_PER_LOT).byDefault(String.valueOf(LotMix.FULL_LOT)),
          "The same in every lot.",
          s ->
              mix(s).map(LotMix::size).flatMap(Keys.of(LotMix.Wafers.class, LotMix.Wafers::count)));
  private static final Key<Integer> MASKS =
      KEYS.savedIfAny(
          "masks",
          count(1, Limits.LOTS),
          "How many shared masks lots draw from.",
          s -> mix(s).flatMap(mix -> mix.masks().stream().boxed().findAny()));
  private static final Key<Integer> SETUPS =
      KEYS.savedIfAny(
          "setups",
          count(1, Limits.LOTS),
          "How many families of track set-up lots draw from.",
          s -> mix(s).flatMap(mix -> mix.setups().stream().boxed().findAny()));
  private static final Key<Double> HOT =
      KEYS.savedIfAny(
          "hot",
          SHARE.byDefault("0"),
          "The share with a higher priority.",
          s -> mix(s).map(mix -> mix.terms().hotShare()).filter(share -> share > 0));
  private static final Key<Double> HOT_WEIGHT =
      KEYS.savedIfAny(
          "hot-weight",
          number(0, Limits.WEIGHT).byDefault("1"),
          "What a hot lot's lateness and cycle time count, against 1 for another lot's.",
          s -> mix(s).map(mix -> mix.terms().hotWeight()).filter(weight -> weight != 1));
  private static final Key<Long> DUE =
      KEYS.savedIfAny(
          "due",
          DURATION,
          "From arrival.",
          s -> mix(s).flatMap(mix -> mix.terms().dueAfter().stream().boxed().findAny()));
  private static final Key<List<Setting>> QUALIFIED =
      KEYS.savedIfAny(
          "qualified",
          QualifiedKeys.SHARES,
          "Shares that may run only on some steppers.",
          s -> mix(s).map(mix -> mix.terms().qualified()));
  private static final List<Key<?>> SUPPLIES =
      KEYS.rivals(List.of(PER_SHIFT, PER_HOUR, PER_WEEK, SATURATE, FILE));
  private static final List<Key<?>> SIZES = KEYS.rivals(List.of(YIELD, WAFERS));

  static {
    KEYS.common(PER_SHIFT, YIELD, MASKS);
    KEYS.label(PER_SHIFT, "Lots a shift");
    KEYS.label(PER_HOUR, "Lots an hour");
    KEYS.label(PER_WEEK, "Lots a week");
    KEYS.label(SATURATE, "Lots always at hand");
    KEYS.label(FILE, "Lot list");
    KEYS.label(YIELD, "Yield (lot size)");
    KEYS.label(WAFERS, "Wafers a lot");
    KEYS.label(MASKS, "Number of masks");
    KEYS.label(SETUPS, "Number of set-up families");
    KEYS.label(HOT, "Share of hot lots");
    KEYS.label(HOT_WEIGHT, "Weight of a hot lot");
    KEYS.label(DUE, "Due after");
    KEYS.label(QUALIFIED, "Lots tied to some steppers");
  }

  private final Section keys;
  private final Optional<Key<?>> kind;
  private final LotMix mix;

  LotKeys(Section keys, StepperNames steppers) {
    this.keys = keys;
    Map<String, Setting> switchedOn = new LinkedHashMap<>(keys.settings());
    if (!keys.read(SATURATE).orElse(true)) {
      switchedOn.remove(SATURATE.name());
    }
    kind = new Section(keys.whole(), switchedOn).atMostOneOf(SUPPLIES);
    // Read the amounts now, so that a bad one is reported with the scenario's other problems.
    keys.read(PER_SHIFT);
    keys.read(PER_HOUR);
    keys.read(PER_WEEK);
    mix =
        new LotMix(
            keys.whole().problems().attempt(this::size).orElse(new LotMix.Wafers(1)),
            keys.read(MASKS, OptionalInt::of).orElse(OptionalInt.empty()),
            keys.read(SETUPS, OptionalInt::of).orElse(OptionalInt.empty()),
            terms(steppers));
  }

  boolean isListed() {
    return is(FILE);
  }

  private boolean is(Key<?> supply) {
    return kind.equals(Optional.of(supply));
  }

  /**
   * Refuses keys that name no supply. They need none only if the layers have rates of their own.
   */
  void requireSupply() {
    if (kind.isEmpty()) {
      new Section(keys.whole(), Map.of()).exactlyOneOf(SUPPLIES);
    }
  }

  /**
   * Returns the wafers of a lot whose layer gives no size, or of a full lot if that size varies.
   */
  int usualWafers() {
    return mix.size() instanceof LotMix.Wafers fixed ? fixed.count() : LotMix.FULL_LOT;
  }

  /**
   * Returns the lot list that the scenario names, with a notice for each key that a list ignores.
   */
  InputFile file(InputFile scenarioFile, Consumer<String> notices) {
    for (Key<?> key : KEYS.all()) {
      if (!SUPPLIES.contains(key) && keys.find(key).isPresent()) {
        notices.accept(keys.setting(key).notice(" is ignored, since the lots come from a file."));
      }
    }
    return scenarioFile.neighbour(keys.require(FILE));
  }

  /**
   * Looks up the scenario's own list where another list takes its place. The scenario then counts
   * the list among its files, and saving the results does not overwrite it.
   */
  void lookUpUnusedList(InputFile scenarioFile) {
    // The list is not needed, so a wrong name is no error here.
    new Problems().check(() -> scenarioFile.neighbour(keys.require(FILE)));
  }

  /** Points out the keys that describe no lot, since every layer gives a value of its own. */
  void tellOfKeysReplacedBy(Layers layers, Consumer<String> notices) {
    Map<Key<?>, Predicate<Layer>> replacers = new LinkedHashMap<>();
    replacers.put(YIELD, layer -> layer.size().isPresent());
    // A saved scenario always states its wafers, so the default brings no notice.
    replacers.put(WAFERS, layer -> layer.size().isPresent() && usualWafers() != LotMix.FULL_LOT);
    replacers.put(MASKS, layer -> layer.mask().isPresent() || layer.masks().isPresent());
    replacers.put(SETUPS, layer -> layer.setup().isPresent());
    replacers.put(QUALIFIED, layer -> !layer.steppers().isEmpty());
    replacers.forEach(
        (key, replaces) -> {
          if (keys.find(key).isPresent()
              && !layers.isEmpty()
              && layers.all().stream().allMatch(replaces)) {
            notices.accept(
                keys.setting(key).notice(" has no effect, since every layer gives its own."));
          }
        });
  }

  /** The lots a week are those of the layers' own rates, and count only if no supply is named. */
  Supply generated(
      Scenario withoutLots, Layers layers, Optional<Double> lotsPerWeek, List<DemandStep> steps) {
    LotMix whole = mix.with(layers, is(SATURATE) ? List.of() : steps);
    Value given =
        kind.map(key -> keys.setting(key).value())
            .orElseGet(
                () ->
                    new Value(
                        keys.whole().tree().origin(),
                        "the sum of the layers' lots a week",
                        Figures.exact(lotsPerWeek.orElseThrow())));
    if (is(SATURATE)) {
      checkLotsPerShift(given, lotsToSaturate(withoutLots, whole, given));
      return new Supply.Saturate(whole);
    }
    Supply supply;
    if (is(PER_SHIFT)) {
      supply = new Supply.PerShift(keys.require(PER_SHIFT), whole);
    } else if (is(PER_HOUR)) {
      supply = new Supply.PerHour(keys.require(PER_HOUR), whole);
    } else {
      supply =
          Supply.PerHour.weekly(keys.read(PER_WEEK).or(() -> lotsPerWeek).orElseThrow(), whole);
    }
    long shift = withoutLots.shifts().length();
    double perShift =
        Demand.of(supply, shift).lotsPerHour().orElseThrow() * Millis.toHours((double) shift);
    checkLotsPerShift(given, Math.rint(perShift * new DemandLevels(steps).greatest()));
    return supply;
  }

  private static Optional<Supply.PerHour> rate(Supply supply) {
    return supply instanceof Supply.PerHour rate ? Optional.of(rate) : Optional.empty();
  }

  private static Optional<LotMix> mix(Supply supply) {
    return supply instanceof Supply.Generated lots ? Optional.of(lots.mix()) : Optional.empty();
  }

  private LotMix.Size size() {
    return keys.atMostOneOf(SIZES).equals(Optional.of(YIELD))
        ? new LotMix.Yield(keys.require(YIELD))
        : new LotMix.Wafers(keys.get(WAFERS));
  }

  private LotTerms terms(StepperNames steppers) {
    List<LotTerms.Qualified> qualified =
        keys.each(QUALIFIED, entry -> QualifiedKeys.read(entry, steppers));
    if (qualified.stream().mapToDouble(LotTerms.Qualified::share).sum() > 1 + ROUNDING) {
      throw keys.setting(QUALIFIED).error("the shares of lots.qualified add up to more than 100%.");
    }
    return new LotTerms(
        keys.get(HOT),
        keys.get(HOT_WEIGHT),
        keys.read(DUE, OptionalLong::of).orElse(OptionalLong.empty()),
        qualified);
  }

  static double yieldOf(Value value) {
    double share = value.share(1);
    if (share == 0) {
      throw value.but("it must be above 0, or no lot would have a wafer");
    }
    return share;
  }

  private static double lotsToSaturate(Scenario scenario, LotMix mix, Value saturate) {
    double wafersPerLot = mix.roughWafersPerLot();
    double lots = 0;
    for (Stepper stepper : scenario.fleet().steppers()) {
      double pace = MeanWork.of(stepper.tool(), Mix.of(mix.layersOf(stepper))).pace();
      if (pace == 0) {
        throw saturate.but(
            "no stage of stepper "
                + stepper.label()
                + " takes any time, so nothing can saturate it");
      }
      lots += scenario.shifts().length() / pace / wafersPerLot;
    }
    return lots;
  }

  private static void checkLotsPerShift(Value cause, double lots) {
    if (lots > Limits.LOTS) {
      throw cause.but(
          String.format(
              Locale.ROOT,
              "that is about %,.0f lots a shift, and the limit is %,d",
              lots,
              Limits.LOTS));
    }
  }
}
