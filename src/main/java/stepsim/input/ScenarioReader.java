package stepsim.input;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import stepsim.model.EmulatorMode;
import stepsim.model.Fleet;
import stepsim.model.Logistics;
import stepsim.model.LotTicket;
import stepsim.model.Scenario;
import stepsim.model.Shifts;
import stepsim.model.Supply;
import stepsim.model.Tool;
import stepsim.scheduler.Schedulers;

/** Reads a scenario file, with any overrides and any lot list that goes with it. */
public final class ScenarioReader {
  private static final int FORMAT = 1;
  private static final double DEFAULT_TOLERANCE = 0.02;

  private static final int DEFAULT_REPLICATIONS = 10;

  private final Path file;
  private final Section keys;
  private final Consumer<String> notices;

  private record Workload(Supply supply, Shifts shifts) {}

  private ScenarioReader(Path file, Section keys, Consumer<String> notices) {
    this.file = file;
    this.keys = keys;
    this.notices = notices;
  }

  /**
   * Reads and checks everything, so that nothing in the scenario can be refused later.
   *
   * @param lots a list that replaces the supply, drops the warm-up, and runs until it is done
   * @param notices hears of anything in the files that is passed over
   */
  public static Scenario read(
      Path file, List<KeyOverride> overrides, Optional<Path> lots, Consumer<String> notices) {
    String text = TextFiles.decode(file, TextFiles.bytes(file), notices);
    return parse(file, text, overrides, lots, notices);
  }

  static Scenario parse(
      Path file,
      String text,
      List<KeyOverride> overrides,
      Optional<Path> lots,
      Consumer<String> notices) {
    YamlTree root = YamlParser.parseFile(file, text);
    overrides.forEach(override -> override.applyTo(root));
    checkFormat(root);
    if (lots.isPresent()) {
      overrides.stream()
          .filter(KeyOverride::isVoidUnderLotList)
          .forEach(
              unused ->
                  notices.accept(unused.origin() + ": this has no effect together with --lots."));
    }
    Section keys =
        new Setting("", root)
            .section(
                "format",
                "name",
                "steppers",
                "transport",
                "stocker",
                "noise",
                "rework",
                "lots",
                "shifts",
                "scheduler",
                "emulator",
                "tolerance",
                "costs",
                "replications",
                "seed");
    return new ScenarioReader(file, keys, notices).scenario(lots);
  }

  /** Comes first, since a later format's keys would otherwise be blamed on the user. */
  private static void checkFormat(YamlTree root) {
    YamlTree format = root instanceof YamlTree.Entries map ? map.entries().get("format") : null;
    if (format != null) {
      Value version = new Setting("format", format).value();
      if (version.whole(Long.MIN_VALUE, Long.MAX_VALUE) != FORMAT) {
        throw version.but("this version of stepsim reads format " + FORMAT);
      }
    }
  }

  private Scenario scenario(Optional<Path> lots) {
    Fleet fleet = FleetReader.read(keys.require("steppers"));
    noticeIdleMaskChanges(fleet);
    Workload workload = workload(fleet, lots);
    return new Scenario(
        keys.value("name").map(Value::name).orElseGet(this::nameOfFile),
        fleet,
        logistics(workload.supply()),
        keys.value("noise").map(v -> v.share(FleetReader.GREATEST_NOISE)).orElse(0.0),
        keys.value("rework").map(ScenarioReader::rework).orElse(0.0),
        workload.supply(),
        workload.shifts(),
        keys.find("scheduler")
            .map(given -> SchedulerReader.read(given, notices))
            .orElse(Schedulers.DEFAULT),
        keys.value("emulator").map(ScenarioReader::emulator).orElse(EmulatorMode.TOOL),
        keys.value("tolerance").map(Value::smallShare).orElse(DEFAULT_TOLERANCE),
        keys.find("costs").map(CostsReader::read),
        keys.value("replications")
            .map(v -> v.count(1, Limits.REPLICATIONS))
            .orElse(DEFAULT_REPLICATIONS),
        keys.value("seed").map(v -> v.whole(Long.MIN_VALUE, Long.MAX_VALUE)).orElse(1L));
  }

  private Workload workload(Fleet fleet, Optional<Path> lots) {
    Optional<SupplyReader> supply = keys.find("lots").map(given -> new SupplyReader(given, fleet));
    Optional<Path> list = lots.or(() -> supply.flatMap(own -> own.file(file, notices)));
    Shifts shifts = ShiftsReader.read(keys.find("shifts"), list.isPresent());
    if (list.isPresent()) {
      List<LotTicket> tickets = LotListReader.read(list.get(), fleet, notices);
      boolean untilDone = lots.isPresent() || shifts.count().isEmpty();
      return new Workload(
          new Supply.Listed(tickets),
          untilDone ? ShiftsReader.asNeededFor(tickets, shifts, list.get()) : shifts);
    }
    if (supply.isEmpty()) {
      throw keys.whole()
          .error(
              "the scenario has no lots. Add a line such as lots: {per-shift: 40, yield: 90%}, or"
                  + " give --lots FILE.");
    }
    return new Workload(supply.get().generated(fleet, shifts), shifts);
  }

  private Logistics logistics(Supply supply) {
    Optional<Value> vehicles =
        keys.find("transport").flatMap(given -> given.section("vehicles").value("vehicles"));
    Optional<Value> capacity =
        keys.find("stocker").flatMap(given -> given.section("capacity").value("capacity"));
    int places = capacity.map(v -> v.countOrUnlimited(1, Limits.LOTS)).orElse(Tool.UNLIMITED);
    if (supply instanceof Supply.Saturate && places != Tool.UNLIMITED) {
      notices.accept(
          capacity.orElseThrow().origin()
              + ": stocker.capacity is ignored, since saturate keeps lots at hand.");
      places = Tool.UNLIMITED;
    }
    return new Logistics(
        vehicles.map(v -> v.countOrUnlimited(1, Limits.VEHICLES)).orElse(Tool.UNLIMITED), places);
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

  private void noticeIdleMaskChanges(Fleet fleet) {
    List<Setting> entries = keys.require("steppers").list(Limits.STEPPERS);
    for (int kind = 0; kind < entries.size(); kind++) {
      Tool tool = fleet.groups().get(kind).tool();
      if (tool.maskChange() > 0 && tool.maskStage().isEmpty()) {
        Setting entry = entries.get(kind);
        notices.accept(
            entry.tree().origin()
                + ": "
                + entry.label()
                + ".mask-change has no effect, since no stage has mask: true.");
      }
    }
  }

  private String nameOfFile() {
    return String.valueOf(file.getFileName()).replaceFirst("(?<=.)\\.[^.]*$", "");
  }

  private static EmulatorMode emulator(Value value) {
    return value.oneOf(List.of("tool", "paper")).equals("tool")
        ? EmulatorMode.TOOL
        : EmulatorMode.PAPER;
  }
}
