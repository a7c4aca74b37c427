package stepsim.scenario;

import java.nio.charset.Charset;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import stepsim.input.InputFile;
import stepsim.input.Limits;
import stepsim.input.Problems;
import stepsim.input.TextFile;
import stepsim.input.Value;
import stepsim.lots.LotList;
import stepsim.lots.LotListReader;
import stepsim.model.EmulatorMode;
import stepsim.model.Fleet;
import stepsim.model.Logistics;
import stepsim.model.Scenario;
import stepsim.model.Shifts;
import stepsim.model.Supply;
import stepsim.model.Tool;
import stepsim.scheduler.builtin.Schedulers;
import stepsim.table.header.TableOptions;

/** Reads a scenario file, with any overrides and any lot list that goes with it. */
public final class ScenarioReader {
  private static final int FORMAT = 1;
  private static final double DEFAULT_TOLERANCE = 0.02;
  private static final int DEFAULT_REPLICATIONS = 10;

  private final InputFile file;
  private final Section keys;
  private final Problems problems;
  private final Consumer<String> notices;

  private ScenarioReader(InputFile file, Setting root, Consumer<String> notices) {
    this.file = file;
    this.notices = notices;
    problems = root.problems();
    keys =
        root.section(
            "format",
            "name",
            "steppers",
            "transport",
            "stocker",
            "noise",
            "rework",
            "lots",
            "start",
            "tables",
            "shifts",
            "scheduler",
            "emulator",
            "tolerance",
            "costs",
            "replications",
            "seed");
  }

  /**
   * Reads and checks everything, so that nothing in the scenario can be refused later.
   *
   * @param lots a list that replaces the supply, drops the warm-up, and runs until it is done
   * @param notices hears of anything in the files that is passed over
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
    return open(file, overrides, notices).read(lots, lots.isPresent());
  }

  /** With the given list in place of the file that the scenario names, if it names one. */
  static Scenario readWithOwnList(InputFile file, Optional<InputFile> list) {
    return open(file, List.of(), notice -> {}).read(list, false).scenario();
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
    YamlTree root = YamlParser.parseFile(file, text, problems);
    Overrides.apply(overrides, root, problems);
    if (root instanceof YamlTree.Entries map) {
      checkFormat(map, problems);
      // A place for anchors.
      map.entries().keySet().removeIf(key -> key.startsWith("x-"));
    }
    return new ScenarioReader(file, new Setting("", root, problems), notices);
  }

  /** Comes first, since a later format's keys would otherwise be blamed on the user. */
  private static void checkFormat(YamlTree.Entries root, Problems problems) {
    YamlTree format = root.entries().get("format");
    if (format != null) {
      Value version = new Setting("format", format, problems).value();
      if (version.whole(Long.MIN_VALUE, Long.MAX_VALUE) != FORMAT) {
        throw version.but("this version of stepsim reads format " + FORMAT);
      }
    }
  }

  private ScenarioFile read(Optional<InputFile> givenList, boolean untilDone) {
    int before = problems.count();
    Fleet fleet =
        keys.required(
            "steppers", steppers -> FleetReader.read(steppers, notices), new Fleet(List.of()));
    int steppers = problems.count() == before ? fleet.size() : Limits.STEPPERS;
    Optional<SupplyReader> supply = keys.read("lots", given -> new SupplyReader(given, steppers));
    boolean listed = givenList.isPresent() || supply.map(SupplyReader::isListed).orElse(true);
    Optional<InputFile> list =
        givenList.or(
            () ->
                supply
                    .filter(SupplyReader::isListed)
                    .flatMap(own -> problems.attempt(() -> own.file(file.path(), notices))));
    if (givenList.isEmpty() && keys.find("lots").isEmpty()) {
      problems.add(
          keys.whole()
              .error(
                  "the scenario has no lots. Add a line such as lots: {per-shift: 40, yield: 90%},"
                      + " or give --lots FILE."));
    }
    Shifts shifts =
        keys.read("shifts", given -> ShiftsReader.read(given, listed)).orElse(ShiftsReader.DEFAULT);
    TableOptions tables = TablesReader.read(keys);
    Scenario withoutLots = withoutLots(fleet, shifts);
    problems.doubts().forEach(notices);
    problems.throwIfAny();

    TablesReader.checkFields(tables, fleet);
    Optional<LotList> lots = list.map(one -> LotListReader.read(one, fleet, tables, notices));
    Scenario.Copy whole = withoutLots.copy();
    whole.supply(
        lots.<Supply>map(one -> new Supply.Listed(one.lots()))
            .orElseGet(() -> supply.orElseThrow().generated(fleet, shifts)));
    Scenario scenario =
        withoutNeedlessStocker(whole.shifts(untilDone ? shifts.asNeeded() : shifts).build());
    RunLength.check(scenario, list.orElse(file));
    return new ScenarioFile(scenario, lots, tables);
  }

  private Scenario withoutLots(Fleet fleet, Shifts shifts) {
    return new Scenario(
        keys.value("name", Value::name).orElseGet(this::nameOfFile),
        fleet,
        new Logistics(
            limit("transport", "vehicles", Limits.VEHICLES),
            limit("stocker", "capacity", Limits.LOTS)),
        keys.value("noise", Value::noise).orElse(0.0),
        keys.value("rework", ScenarioReader::rework).orElse(0.0),
        new Supply.Listed(List.of()),
        shifts,
        keys.read("scheduler", given -> SchedulerReader.read(given, notices))
            .orElse(Schedulers.DEFAULT),
        keys.value("emulator", ScenarioReader::emulator).orElse(EmulatorMode.TOOL),
        keys.value("tolerance", Value::smallShare).orElse(DEFAULT_TOLERANCE),
        keys.read("costs", CostsReader::read),
        keys.value("replications", v -> v.count(1, Limits.REPLICATIONS))
            .orElse(DEFAULT_REPLICATIONS),
        keys.value("seed", v -> v.whole(Long.MIN_VALUE, Long.MAX_VALUE)).orElse(1L));
  }

  private int limit(String section, String key, int most) {
    return keys.read(section, given -> given.section(key))
        .flatMap(inner -> inner.value(key, v -> v.countOrUnlimited(1, most)))
        .orElse(Tool.UNLIMITED);
  }

  private Scenario withoutNeedlessStocker(Scenario scenario) {
    Logistics logistics = scenario.logistics();
    if (!(scenario.supply() instanceof Supply.Saturate)
        || logistics.stockerPlaces() == Tool.UNLIMITED) {
      return scenario;
    }
    notices.accept(
        keys.require("stocker").tree().origin()
            + ": stocker.capacity is ignored, since saturate keeps lots at hand.");
    return scenario.copy().logistics(new Logistics(logistics.vehicles(), Tool.UNLIMITED)).build();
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

  private String nameOfFile() {
    String name = TextFile.trim(String.valueOf(file.path().getFileName()));
    return TextFile.trim(name.replaceFirst("(?<=.)\\.[^.]*$", ""));
  }

  private static EmulatorMode emulator(Value value) {
    return value.oneOf(List.of("tool", "paper")).equals("tool")
        ? EmulatorMode.TOOL
        : EmulatorMode.PAPER;
  }
}
