package stepsim.input;

import java.util.ArrayList;
import java.util.List;
import stepsim.model.Fleet;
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
        entry.section("count", "ports", "load", "unload", "mask-change", "buffers", "stages");
    Tool tool =
        new Tool(
            keys.value("ports").map(v -> v.countOrUnlimited(1, Limits.PORTS)).orElse(DEFAULT_PORTS),
            keys.value("load").map(Value::duration).orElse(0L),
            keys.value("unload").map(Value::duration).orElse(0L),
            keys.value("mask-change").map(Value::duration).orElse(0L),
            keys.value("buffers").map(FleetReader::places).orElse(Tool.UNLIMITED),
            stages(keys.require("stages")));
    return new Fleet.Group(
        keys.value("count").map(v -> v.count(1, Limits.STEPPERS)).orElse(1), tool);
  }

  private static List<Stage> stages(Setting list) {
    List<Stage> stages = new ArrayList<>();
    for (Setting entry : list.list(Limits.STAGES)) {
      Section keys = entry.section("name", "chambers", "time", "mask", "buffer", "per", "noise");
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
        keys.value("per").map(v -> v.oneOf(List.of("lot", "wafer"))).orElse("lot").equals("wafer"),
        keys.value("buffer").stream().mapToInt(FleetReader::places).findFirst(),
        keys.value("noise").stream().mapToDouble(v -> v.share(GREATEST_NOISE)).findFirst());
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
