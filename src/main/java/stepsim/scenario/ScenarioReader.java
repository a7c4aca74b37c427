package stepsim.scenario;

import java.nio.charset.Charset;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import stepsim.input.InputFile;
import stepsim.input.Limits;
import stepsim.input.Problems;
import stepsim.input.TextFile;
import stepsim.input.table.header.TableOptions;
import stepsim.model.Fleet;
import stepsim.model.Logistics;
import stepsim.model.LotMix;
import stepsim.model.Scenario;
import stepsim.model.Shifts;
import stepsim.model.Tool;
import stepsim.scenario.key.Key;
import stepsim.scenario.key.Section;
import stepsim.scenario.key.Setting;
import stepsim.scenario.lots.LotList;
import stepsim.scenario.lots.StepperNames;
import stepsim.scenario.yaml.YamlReader;
import stepsim.scenario.yaml.YamlTree;

/** Reads a scenario file, with any overrides and any lot list that goes with it. */
public final class ScenarioReader {
  private final InputFile file;
  private final Section keys;
  private final Problems problems;
  private final List<KeyOverride> overrides;
  private final Consumer<String> notices;

  private ScenarioReader(
      InputFile file, Setting root, List<KeyOverride> overrides, Consumer<String> notices) {
    this.overrides = overrides;
    this.file = file;
    this.notices = notices;
    problems = root.problems();
    keys = root.section(ScenarioKeys.KEYS);
  }

  /**
   * Reads and checks everything, so that nothing in the scenario can be refused later.
   *
   * @param lots a list that replaces the supply, drops the warm-up, and runs until it is done
   * @param notices receives a message about anything in the files that is ignored
   */
  public static ScenarioFile read(
      InputFile file,
      List<KeyOverride> overrides,
      Optional<InputFile> lots,
      Consumer<String> notices) {
    if (lots.isPresent()) {
      overrides.stream()
          .filter(KeyOverride::isVoidUnderLotList)
          .forEach(
              unused ->
                  notices.accept(unused.origin() + ": this has no effect together with --lots."));
    }
    ScenarioFile read = open(file, overrides, notices).read(lots, lots.isPresent());
    if (overrides.stream().anyMatch(one -> one.isWithin(ScenarioKeys.STEPPERS.name()))) {
      warningsOfChange(file, withoutWhatIfs(overrides), read).forEach(notices);
    }
    return read;
  }

  /**
   * Returns the overrides that describe the fleet which the lots were written for. That is the
   * file's own fleet, unless an option also describes the lots: whoever wrote that option knew the
   * other options, though not the values of a sweep's factors.
   */
  private static List<KeyOverride> withoutWhatIfs(List<KeyOverride> overrides) {
    List<KeyOverride> fixed =
        overrides.stream().filter(one -> one.role() == KeyOverride.Role.SETTING).toList();
    boolean describesLots =
        fixed.stream()
            .anyMatch(
                one ->
                    one.isWithin("lots.qualified", "lots.file")
                        || one.dottedPath().matches("lots|layers(\\..*\\.steppers)?"));
    return describesLots ? fixed : fixed.stream().filter(one -> one.isWithin("tables")).toList();
  }

  /**
   * Returns warnings about what a changed fleet does to the lots. There are none if the earlier
   * file has no sound fleet to compare with.
   */
  public static List<String> warningsOfChange(
      InputFile earlier, List<KeyOverride> overrides, ScenarioFile changed) {
    if (!FleetChange.couldMatterTo(changed)) {
      return List.of();
    }
    return new Problems()
        .attempt(() -> open(earlier, overrides, notice -> {}).fleetAlone())
        .map(fleet -> new FleetChange(fleet, changed).warnings())
        .orElse(List.of());
  }

  static TableContext tableContext(InputFile file) {
    ScenarioReader reader = open(file, List.of(), notice -> {});
    Fleet fleet = new Problems().attempt(reader::fleetAlone).orElse(new Fleet(List.of()));
    StepperNames steppers = new StepperNames(fleet, false);
    int wafers =
        reader
            .keys
            .read(ScenarioKeys.LOTS, lots -> new LotKeys(lots, steppers).usualWafers())
            .orElse(LotMix.FULL_LOT);
    return new TableContext(fleet, reader.tables(), wafers);
  }

  private TableOptions tables() {
    return TableKeys.read(keys, ScenarioKeys.TABLES, ScenarioKeys.START);
  }

  private Fleet fleetAlone() {
    int before = problems.count();
    Fleet fleet = ScenarioKeys.fleet(keys, tables(), notices);
    if (problems.count() > before) {
      problems.throwIfAny();
    }
    return fleet;
  }

  /**
   * Reads a scenario whose own lot list is supplied by the caller, and not looked up by its name.
   */
  static Scenario readWithOwnList(InputFile file, Optional<InputFile> list) {
    return open(file, List.of(), notice -> {}).read(list, false).scenario();
  }

  /**
   * Reads a scenario that need not have any lots, because a log will supply them. If the scenario
   * has none, a list of one lot stands in.
   */
  public static Scenario readTools(
      InputFile file, List<KeyOverride> overrides, Consumer<String> notices) {
    InputFile lots = InputFile.ofText("the log's lots", "lot,wafers\nany,1\n");
    ScenarioReader reader = open(file, overrides, notices);
    boolean hasLots = reader.keys.find(ScenarioKeys.LOTS).isPresent();
    return reader.read(hasLots ? Optional.empty() : Optional.of(lots), false).scenario();
  }

  private static ScenarioReader open(
      InputFile file, List<KeyOverride> overrides, Consumer<String> notices) {
    file.checkSize(Limits.YAML_MEGABYTES, "a scenario");
    // The scenario cannot name its own encoding, so only an option's counts.
    Optional<Charset> encoding =
        overrides.stream()
            .filter(one -> one.dottedPath().equals("tables.encoding"))
            .map(KeyOverride::single)
            .map(TextFile::charset)
            .reduce((earlier, later) -> later);
    Problems problems = new Problems();
    TextFile source = TextFile.of(file, encoding, notices);
    String text = source.text();
    source.checkLegible(text.replaceAll("#.*", ""));
    YamlTree root = YamlReader.parseFile(file, text, problems);
    Overrides.apply(
        overrides.stream().filter(one -> !LayerReader.isFor(one)).toList(), root, problems);
    if (root instanceof YamlTree.Entries map) {
      checkFormat(map);
      // These keys only hold YAML anchors, and the parser has already resolved the aliases.
      map.entries().keySet().removeIf(key -> key.startsWith(ScenarioKeys.FREE_PREFIX));
    }
    return new ScenarioReader(
        file, new Setting("", root, problems, ScenarioKeys::homeOf), overrides, notices);
  }

  /**
   * Checks the format version before the other keys. Otherwise the keys of a newer format would be
   * reported as the user's mistakes.
   */
  private static void checkFormat(YamlTree.Entries root) {
    Key<Integer> key = ScenarioKeys.FORMAT;
    YamlTree format = root.entries().get(key.name());
    if (format != null) {
      key.read(Setting.of(key.name(), format));
    }
  }

  private ScenarioFile read(Optional<InputFile> givenList, boolean untilDone) {
    TableOptions tables = tables();
    int before = problems.count();
    Fleet fleet = ScenarioKeys.fleet(keys, tables, notices);
    boolean isSound = problems.count() == before;
    StepperNames steppers = new StepperNames(fleet, isSound);
    SupplyReader supply = new SupplyReader(file, keys, steppers, tables, notices);
    supply.readKeys(overrides, givenList, isSound);
    Shifts shifts =
        keys.read(ScenarioKeys.SHIFTS, given -> ShiftKeys.read(given, supply.mayBeListed()))
            .orElse(ShiftKeys.DEFAULT);
    List<UpgradeEntry> options = UpgradeKeys.read(keys);
    Scenario withoutLots =
        ScenarioKeys.withoutLots(keys, nameOf(file), fleet, shifts, options, notices);
    problems.doubts().forEach(notices);
    problems.throwIfAny();
    TableKeys.checkFields(tables, fleet);

    Optional<LotList> lots = supply.readList(!withoutLots.scheduler().minimisesMakespan());
    Scenario.Copy whole = withoutLots.copy().supply(supply.supply(withoutLots, lots));
    Scenario scenario =
        withoutNeedlessStocker(whole.shifts(untilDone ? shifts.asNeeded() : shifts).build());
    scenario = withoutNeedlessReplanning(scenario);
    new KeyCombinations(keys, scenario, notices).check();
    new RunLength(scenario, supply.listFile().orElse(file)).check();
    boolean setsBudget =
        keys.find(ScenarioKeys.SCHEDULER).filter(SchedulerKeys::setsBudget).isPresent();
    boolean givesProfit = keys.read(ScenarioKeys.COSTS, CostKeys::giveProfit).orElse(false);
    return new ScenarioFile(
        scenario, lots, tables, setsBudget, steppers.givenAsNumbers(), options, givesProfit);
  }

  /**
   * Switches the file's replanning off if an option chooses a dispatch rule. Dispatching makes no
   * plans to revise, so the two together would be refused.
   */
  private Scenario withoutNeedlessReplanning(Scenario scenario) {
    boolean takesOver =
        overrides.stream().anyMatch(one -> one.isWithin("dispatch"))
            && overrides.stream().noneMatch(one -> one.isWithin("shifts.replan"));
    return takesOver && scenario.control().dispatches()
        ? scenario.copy().shifts(scenario.shifts().withoutReplanning()).build()
        : scenario;
  }

  private Scenario withoutNeedlessStocker(Scenario scenario) {
    Logistics logistics = scenario.logistics();
    if (!scenario.demand().isSaturating() || logistics.stockerPlaces() == Tool.UNLIMITED) {
      return scenario;
    }
    notices.accept(
        keys.setting(ScenarioKeys.STOCKER)
            .notice(".capacity is ignored, since saturate keeps lots at hand."));
    return scenario.copy().logistics(logistics.withStockerPlaces(Tool.UNLIMITED)).build();
  }

  /** Returns the default name of a scenario, which is its file's name without the extension. */
  public static String nameOf(InputFile file) {
    String name = TextFile.trim(file.fileName());
    return TextFile.trim(name.replaceFirst("(?<=.)\\.[^.]*$", ""));
  }
}
