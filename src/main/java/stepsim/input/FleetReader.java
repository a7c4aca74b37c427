package stepsim.input;

import java.util.ArrayList;
import java.util.List;
import stepsim.model.ControlRules;
import stepsim.model.Distribution;
import stepsim.model.Fleet;
import stepsim.model.Handling;
import stepsim.model.Robot;
import stepsim.model.Stage;
import stepsim.model.Tool;

/** Reads the {@code steppers} of a scenario. */
final class FleetReader {
  /** A coefficient of variation above this is far more likely a percentage without its sign. */
  static final double GREATEST_NOISE = 2;

  private static final int DEFAULT_PORTS = 4;

  private FleetReader() {}

  static Fleet read(Setting steppers) {
    Fleet fleet =
        new Fleet(steppers.list(Limits.STEPPERS).stream().map(FleetReader::group).toList());
    if (fleet.size() > Limits.STEPPERS) {
      throw steppers.error(
          "the fleet has " + fleet.size() + " steppers, but the limit is " + Limits.STEPPERS + ".");
    }
    return fleet;
  }

  private static Fleet.Group group(Setting entry) {
    Section keys =
        entry.section(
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
    int ports =
        keys.value("ports").map(v -> v.countOrUnlimited(1, Limits.PORTS)).orElse(DEFAULT_PORTS);
    Handling handling =
        new Handling(time(keys, "load"), time(keys, "unload"), time(keys, "mask-change"));
    int buffers = keys.value("buffers").map(FleetReader::places).orElse(Tool.UNLIMITED);
    List<Stage> stages = stages(keys.require("stages"));
    List<Robot> robots =
        keys.find("robots").map(given -> RobotsReader.read(given, stages)).orElse(List.of());
    ControlRules rules =
        new ControlRules(
            chooses(keys, "chamber-order", "plan", "arrival"),
            chooses(keys, "mask-change-starts", "early", "on-arrival"));
    Tool tool = new Tool(ports, handling, buffers, stages, StopsReader.read(keys), robots, rules);
    StopsReader.checkTimeIsLeft(tool, entry);
    return new Fleet.Group(
        keys.value("count").map(v -> v.count(1, Limits.STEPPERS)).orElse(1), tool);
  }

  private static Distribution time(Section keys, String key) {
    return keys.find(key).map(DistributionReader::read).orElse(new Distribution.Fixed(0));
  }

  /** Whether the key is there and names the other choice. */
  private static boolean chooses(Section keys, String key, String usual, String other) {
    return keys.value(key).map(v -> v.oneOf(List.of(usual, other))).orElse(usual).equals(other);
  }

  private static List<Stage> stages(Setting list) {
    List<Stage> stages = new ArrayList<>();
    for (Setting entry : list.list(Limits.STAGES)) {
      Section keys =
          entry.section("name", "chambers", "time", "mask", "buffer", "per", "noise", "failures");
      Stage stage = stage(keys);
      if (stage.mask() && stage.chambers() != 1) {
        throw keys.require("chambers").value().but("the mask stage must have one chamber");
      }
      for (Stage earlier : stages) {
        checkDistinct(stage, earlier, keys);
      }
      stages.add(stage);
    }
    return stages;
  }

  private static Stage stage(Section keys) {
    return new Stage(
        keys.require("name").value().name(),
        keys.value("chambers").map(v -> v.count(1, Limits.CHAMBERS)).orElse(1),
        DistributionReader.read(keys.require("time")),
        keys.value("mask").map(Value::flag).orElse(false),
        chooses(keys, "per", "lot", "wafer"),
        keys.value("buffer").stream().mapToInt(FleetReader::places).findFirst(),
        keys.value("noise").stream().mapToDouble(v -> v.share(GREATEST_NOISE)).findFirst(),
        keys.find("failures").map(StopsReader::failures));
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
