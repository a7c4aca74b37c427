package stepsim.scenario;

import static stepsim.scenario.key.KeyTypes.OWN_NAME;
import static stepsim.scenario.key.KeyTypes.SHARE;
import static stepsim.scenario.key.KeyTypes.VARIATION;
import static stepsim.scenario.key.KeyTypes.count;
import static stepsim.scenario.key.KeyTypes.limit;
import static stepsim.scenario.key.KeyTypes.oneOf;
import static stepsim.scenario.key.KeyTypes.text;
import static stepsim.scenario.key.KeyTypes.whole;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;
import stepsim.input.Limits;
import stepsim.input.Problems;
import stepsim.input.Value;
import stepsim.input.table.header.TableOptions;
import stepsim.model.Control;
import stepsim.model.Distribution;
import stepsim.model.EmulatorMode;
import stepsim.model.Fleet;
import stepsim.model.Logistics;
import stepsim.model.LotMix;
import stepsim.model.MaskCopies;
import stepsim.model.Scenario;
import stepsim.model.Shifts;
import stepsim.model.Tool;
import stepsim.scenario.key.FormInput;
import stepsim.scenario.key.JsonSchema;
import stepsim.scenario.key.Key;
import stepsim.scenario.key.Keys;
import stepsim.scenario.key.Section;
import stepsim.scenario.key.Setting;
import stepsim.scenario.key.Shape;
import stepsim.scenario.yaml.YamlTree;
import stepsim.scheduler.builtin.Schedulers;
import stepsim.scheduler.dispatch.DispatchRules;

/** The top level of a scenario, from which every other key is reached. */
public final class ScenarioKeys {
  /** Top-level keys with this prefix are ignored, so that a user can define YAML anchors there. */
  static final String FREE_PREFIX = "x-";

  private static final int VERSION = 1;

  public static final List<String> DISPATCH_CHOICES =
      Stream.concat(Stream.of(Control.NO_RULE), DispatchRules.NAMES.stream()).toList();

  private static final Keys<Logistics> TRANSPORT_KEYS = new Keys<>();
  private static final Key<Integer> VEHICLES =
      TRANSPORT_KEYS.savedIfSet(
          "vehicles",
          limit(1, Limits.VEHICLES).byDefault("unlimited"),
          "Shared by all steppers.",
          Logistics::vehicles);

  private static final Keys<Logistics> STOCKER_KEYS = new Keys<>();
  private static final Key<Integer> CAPACITY =
      STOCKER_KEYS.savedIfSet(
          "capacity",
          limit(1, Limits.LOTS).byDefault("unlimited"),
          "In lots.",
          Logistics::stockerPlaces);

  private static final Keys<MaskCopies> MASK_KEYS = new Keys<>();
  private static final Key<Integer> COPIES =
      MASK_KEYS.saved(
          "copies",
          limit(1, Limits.STEPPERS).byDefault("1"),
          "Of each shared mask.",
          MaskCopies::copies);
  private static final Key<Distribution> MASK_MOVE =
      MASK_KEYS.saved(
          "move", TimeKeys.TIME.byDefault("0"), "From one stepper to another.", MaskCopies::move);

  static final Keys<Scenario> KEYS = new Keys<>();
  static final Key<Integer> FORMAT =
      KEYS.saved(
          "format",
          count(VERSION, VERSION).readBy(ScenarioKeys::format).byDefault("1"),
          "The version of this format.",
          any -> VERSION);
  private static final Key<String> NAME =
      KEYS.saved("name", OWN_NAME, "Default: the file's name.", Scenario::name);
  static final Key<List<Setting>> STEPPERS =
      KEYS.saved(
          "steppers",
          ToolKeys.KEYS.section().named("stepper").list(Limits.STEPPERS).required(),
          "One entry for each kind of tool.",
          s -> s.fleet().groups());
  private static final Key<Section> TRANSPORT =
      KEYS.saved("transport", TRANSPORT_KEYS.section(), "To and from ports.", Scenario::logistics);
  static final Key<Section> STOCKER =
      KEYS.saved("stocker", STOCKER_KEYS.section(), "Where lots wait.", Scenario::logistics);
  static final Key<Section> MASKS =
      KEYS.savedIfAny(
          "masks",
          MASK_KEYS.section(),
          "Each is in one place at a time.",
          s -> s.logistics().masks());
  private static final Key<Double> NOISE =
      KEYS.saved(
          "noise",
          VARIATION.byDefault("0"),
          "Wafer-to-wafer coefficient of variation of every stage.",
          Scenario::noise);
  private static final Key<Double> REWORK =
      KEYS.savedIfSet(
          "rework",
          SHARE.readBy(ScenarioKeys::rework).byDefault("0"),
          "The chance that a wafer goes round again.",
          Scenario::rework);
  static final Key<Setting> LAYERS =
      KEYS.savedIfAny(
          "layers",
          LayerKeys.ALL,
          "The kinds of lot, or the path of a table of them.",
          s -> Optional.of(s).filter(any -> !s.supply().layers().isEmpty()));
  static final Key<Section> LOTS =
      KEYS.saved("lots", LotKeys.KEYS.section(), "One supply, and its lots.", Scenario::supply);
  static final Key<Setting> DEMAND =
      KEYS.savedIfAny(
          "demand",
          DemandKeys.ALL,
          "How the rate of the lots changes over time.",
          s -> s.demand().generator().map(LotMix::steps));
  static final Key<Value> START =
      KEYS.notSaved("start", text(Shape.Form.CODE), "The date of time 0: 2026-01-31 06:00.");
  static final Key<Section> TABLES =
      KEYS.notSaved("tables", TableKeys.KEYS.section(), "How to read lot lists and plans.");
  static final Key<Section> SHIFTS =
      KEYS.saved(
          "shifts", ShiftKeys.KEYS.section(), "Lots are planned by shift.", Scenario::shifts);
  static final Key<String> DISPATCH =
      KEYS.savedIfSet(
          "dispatch",
          oneOf(DISPATCH_CHOICES).byDefault(Control.NO_RULE),
          "The rule that starts lots as they come. With none, they wait for a shift plan.",
          s -> s.dispatch().orElse(Control.NO_RULE));
  static final Key<Setting> SCHEDULER =
      KEYS.saved("scheduler", SchedulerKeys.TYPE, "What makes the plans.", Scenario::scheduler);
  private static final Key<EmulatorMode> EMULATOR =
      KEYS.saved(
          "emulator",
          oneOf(EmulatorMode.values()).byDefault("tool"),
          "tool knows the buffers; paper takes them to be unlimited; robots allows for robots too.",
          Scenario::emulator);
  private static final Key<Double> TOLERANCE =
      KEYS.saved(
          "tolerance",
          SHARE.readBy(Value::smallShare).byDefault("2%"),
          "How far a predicted time may be from the simulated one, and still pass.",
          Scenario::tolerance);
  static final Key<Section> GOAL =
      KEYS.savedIfAny(
          "goal",
          GoalKeys.KEYS.section(),
          "What the cell must achieve, besides keeping up.",
          Scenario::goal);
  static final Key<List<Setting>> OPTIONS =
      KEYS.saved(
          "options",
          UpgradeKeys.KEYS.section().named("option").list(Limits.OPTIONS),
          "What could be bought to meet the goal.",
          Scenario::options);
  static final Key<Section> COSTS =
      KEYS.savedIfAny(
          "costs",
          CostKeys.KEYS.section(),
          "Prices, for sizing docks and choosing options.",
          Scenario::costs);
  private static final Key<Integer> REPLICATIONS =
      KEYS.saved(
          "replications",
          count(1, Limits.REPLICATIONS).byDefault("10"),
          "Independent runs.",
          Scenario::replications);
  private static final Key<Long> SEED =
      KEYS.saved(
          "seed",
          whole(Long.MIN_VALUE, Long.MAX_VALUE).byDefault("1"),
          "The same seed gives the same results.",
          Scenario::seed);

  static {
    KEYS.common(NAME, STEPPERS, LOTS, SHIFTS, DISPATCH, NOISE, GOAL, REPLICATIONS);
    KEYS.label(NAME, "Name of the cell");
    KEYS.label(FORMAT, "Version of the format");
    KEYS.label(MASKS, "Masks that exist once");
    KEYS.label(NOISE, "Variation of stage times");
    KEYS.label(REWORK, "Share reworked");
    KEYS.label(DEMAND, "Demand over time");
    KEYS.label(START, "Date of the start");
    KEYS.label(TABLES, "How tables are read");
    KEYS.label(DISPATCH, "Dispatch rule");
    KEYS.label(EMULATOR, "Kind of stepsim's emulator");
    KEYS.label(TOLERANCE, "Allowed error (tolerance)");
    KEYS.label(OPTIONS, "Options to buy");
    STOCKER_KEYS.label(CAPACITY, "Places in the stocker");
    MASK_KEYS.label(COPIES, "Copies of each mask");
    MASK_KEYS.label(MASK_MOVE, "Time to move a mask");
  }

  private ScenarioKeys() {}

  /** Returns the JSON Schema of a scenario, by which editors can check and complete a file. */
  public static String schema() {
    return JsonSchema.text("stepsim scenario", KEYS, FREE_PREFIX);
  }

  /** Says whether the name is a key at the top level of a scenario. */
  public static boolean isKey(String name) {
    return KEYS.names().contains(name);
  }

  /** Returns the scenario's keys as the fields of the form on the browser page. */
  public static FormInput form() {
    return FormInput.of(KEYS);
  }

  /**
   * Returns where a misplaced key belongs, such as "under lots", for an error message. Keys such as
   * {@code name} are valid in several places, so they get no hint.
   */
  static Optional<String> homeOf(String key) {
    if (Keys.names(List.of(NAME, ToolKeys.COUNT, StageKeys.TIME, NOISE)).contains(key)) {
      return Optional.empty();
    }
    if (ToolKeys.KEYS.names().contains(key)) {
      return Optional.of("to an entry of steppers");
    }
    if (StageKeys.KEYS.names().contains(key)) {
      return Optional.of("to a stage");
    }
    return Optional.of("under lots").filter(unused -> LotKeys.KEYS.names().contains(key));
  }

  static Fleet fleet(Section keys, TableOptions dates, Consumer<String> notices) {
    Problems problems = keys.whole().problems();
    int before = problems.count();
    Fleet fleet = new Fleet(keys.each(STEPPERS, entry -> ToolKeys.read(entry, dates, notices)));
    keys.find(STEPPERS).ifPresent(list -> problems.check(() -> ToolKeys.checkSize(fleet, list)));
    if (problems.count() == before) {
      problems.check(() -> ToolNames.check(fleet, keys.require(STEPPERS)));
    }
    return fleet;
  }

  static Scenario withoutLots(
      Section keys,
      String fileName,
      Fleet fleet,
      Shifts shifts,
      List<UpgradeEntry> options,
      Consumer<String> notices) {
    return new Scenario(
        keys.read(NAME).orElse(fileName),
        fleet,
        new Logistics(
            keys.read(TRANSPORT, inner -> inner.get(VEHICLES)).orElseGet(VEHICLES::defaultValue),
            keys.read(STOCKER, inner -> inner.get(CAPACITY)).orElseGet(CAPACITY::defaultValue),
            masks(keys)),
        keys.get(NOISE),
        keys.get(REWORK),
        LotKeys.NO_LOTS,
        shifts,
        Optional.of(keys.get(DISPATCH)).filter(rule -> !rule.equals(Control.NO_RULE)),
        keys.read(SCHEDULER, given -> SchedulerKeys.read(given, notices))
            .orElse(Schedulers.DEFAULT),
        keys.get(EMULATOR),
        keys.get(TOLERANCE),
        keys.read(COSTS, CostKeys::read),
        keys.get(REPLICATIONS),
        keys.get(SEED),
        keys.read(GOAL, GoalKeys::read).flatMap(goal -> goal),
        options.stream().map(UpgradeEntry::upgrade).toList());
  }

  private static Optional<MaskCopies> masks(Section keys) {
    Optional<Setting> single =
        keys.find(MASKS)
            .filter(
                given -> given.tree() instanceof YamlTree.Text text && text.text().matches("\\d+"));
    if (single.isPresent()) {
      single
          .get()
          .problems()
          .add(
              single
                  .get()
                  .error(
                      "masks is a number here. For how many masks there are, move it under lots."
                          + " For the copies of each, write masks: {copies: 1, move: 5}."));
      return Optional.empty();
    }
    return keys.read(MASKS, inner -> new MaskCopies(inner.get(COPIES), inner.get(MASK_MOVE)))
        .filter(masks -> masks.copies() != Tool.UNLIMITED);
  }

  private static int format(Value version) {
    if (version.whole(Long.MIN_VALUE, Long.MAX_VALUE) != VERSION) {
      throw version.but("this version of stepsim reads format " + VERSION);
    }
    return VERSION;
  }

  private static double rework(Value value) {
    double share = value.share(1);
    if (share == 1) {
      throw value.but("then every wafer would go round for ever. For one in a hundred, write 1%");
    }
    if (share > Limits.REWORK) {
      throw value.but("it can be at most 95%, or lots would hardly ever finish");
    }
    return share;
  }
}
