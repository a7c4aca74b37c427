package stepsim.scenario;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.function.Consumer;
import stepsim.input.Limits;
import stepsim.input.Spelling;
import stepsim.input.Value;
import stepsim.model.ControlRules;
import stepsim.model.Distribution;
import stepsim.model.Fleet;
import stepsim.model.Handling;
import stepsim.model.Robot;
import stepsim.model.Stage;
import stepsim.model.Tool;
import stepsim.table.header.Header;

/** Reads the {@code steppers} of a scenario. */
final class FleetReader {
  static final List<String> TOOL_KEYS =
      List.of(
          "count",
          "ports",
          "load",
          "unload",
          "mask-change",
          "buffers",
          "stages",
          "failures",
          "maintenance",
          "robots",
          "chamber-order",
          "mask-change-starts");
  static final List<String> STAGE_KEYS =
      List.of("name", "chambers", "time", "mask", "buffer", "per", "noise", "failures");

  private static final int DEFAULT_PORTS = 4;

  private FleetReader() {}

  static Fleet read(Setting steppers, Consumer<String> notices) {
    Fleet fleet =
        new Fleet(steppers.each(steppers.list(Limits.STEPPERS), entry -> group(entry, notices)));
    if (fleet.size() > Limits.STEPPERS) {
      throw steppers.error(
          "the fleet has " + fleet.size() + " steppers, but the limit is " + Limits.STEPPERS + ".");
    }
    if (fleet.groups().stream().mapToLong(group -> group.count() * placesIn(group.tool())).sum()
        > Limits.FLEET_PLACES) {
      throw steppers.error(
          Limits.passed("the fleet", Limits.FLEET_PLACES, "chambers and buffer places"));
    }
    return fleet;
  }

  private static long placesIn(Tool tool) {
    long places = 0;
    for (int stage = 0; stage < tool.stages().size(); stage++) {
      places += tool.stages().get(stage).chambers();
      places += tool.placesBefore(stage) == Tool.UNLIMITED ? 0 : tool.placesBefore(stage);
    }
    return places;
  }

  private static Fleet.Group group(Setting entry, Consumer<String> notices) {
    Section keys = entry.section(TOOL_KEYS);
    int ports = keys.value("ports", v -> v.countOrUnlimited(1, Limits.PORTS)).orElse(DEFAULT_PORTS);
    Handling handling =
        new Handling(time(keys, "load"), time(keys, "unload"), time(keys, "mask-change"));
    int buffers = keys.value("buffers", FleetReader::places).orElse(Tool.UNLIMITED);
    int before = entry.problems().count();
    List<Stage> stages = keys.required("stages", FleetReader::stages, List.of());
    boolean stagesAreSound = entry.problems().count() == before;
    List<Robot> robots =
        stagesAreSound
            ? keys.read("robots", given -> RobotsReader.read(given, stages)).orElse(List.of())
            : List.of();
    ControlRules rules =
        new ControlRules(
            chooses(keys, "chamber-order", "plan", "arrival"),
            chooses(keys, "mask-change-starts", "early", "on-arrival"));
    Tool tool = new Tool(ports, handling, buffers, stages, StopsReader.read(keys), robots, rules);
    Fleet.Group group =
        new Fleet.Group(keys.value("count", v -> v.count(1, Limits.STEPPERS)).orElse(1), tool);
    entry.problems().check(() -> StopsReader.checkTimeIsLeft(group, entry));
    if (stagesAreSound && tool.maskChange() > 0 && tool.maskStage().isEmpty()) {
      notices.accept(
          entry.tree().origin()
              + ": "
              + entry.label()
              + ".mask-change has no effect, since no stage has mask: true.");
    }
    return group;
  }

  private static Distribution time(Section keys, String key) {
    return keys.read(key, DistributionReader::read).orElse(new Distribution.Fixed(0));
  }

  /** Whether the key is there and names the other choice. */
  private static boolean chooses(Section keys, String key, String usual, String other) {
    return keys.value(key, v -> v.oneOf(List.of(usual, other))).orElse(usual).equals(other);
  }

  private static List<Stage> stages(Setting list) {
    List<Stage> stages = new ArrayList<>();
    for (Setting entry : list.list(Limits.STAGES)) {
      list.problems().check(() -> addStage(entry, stages));
    }
    return stages;
  }

  private static void addStage(Setting entry, List<Stage> stages) {
    Section keys = entry.section(STAGE_KEYS);
    Stage stage =
        new Stage(
            keys.required("name", name -> name.value().name(), entry.label()),
            keys.value("chambers", v -> v.count(1, Limits.CHAMBERS)).orElse(1),
            keys.required("time", DistributionReader::read, new Distribution.Fixed(0)),
            keys.value("mask", Value::flag).orElse(false),
            chooses(keys, "per", "lot", "wafer"),
            keys.value("buffer", FleetReader::places)
                .map(OptionalInt::of)
                .orElse(OptionalInt.empty()),
            keys.value("noise", v -> OptionalDouble.of(v.noise())).orElse(OptionalDouble.empty()),
            keys.read("failures", StopsReader::failures));
    if (stage.mask() && stage.chambers() != 1) {
      throw keys.require("chambers").value().but("the mask stage must have one chamber");
    }
    stages.forEach(earlier -> checkDistinct(stage, earlier, keys));
    stages.add(stage);
  }

  private static void checkDistinct(Stage stage, Stage earlier, Section keys) {
    String other = Spelling.quote(earlier.name());
    if (Header.simplify(stage.name()).equals(Header.simplify(earlier.name()))) {
      throw keys.require("name")
          .value()
          .but("this tool already has a stage " + other + ". Give each stage a name of its own");
    }
    if (stage.mask() && earlier.mask()) {
      throw keys.require("mask").value().but(other + " is already this tool's one mask stage");
    }
  }

  private static int places(Value value) {
    return value.countOrUnlimited(0, Limits.BUFFER_PLACES);
  }
}
