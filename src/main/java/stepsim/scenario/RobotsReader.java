package stepsim.scenario;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import stepsim.input.Limits;
import stepsim.input.Spelling;
import stepsim.input.Value;
import stepsim.model.Robot;
import stepsim.model.Stage;

/** Reads the {@code robots} of a tool. */
final class RobotsReader {
  private final List<String> stages;
  private final Map<String, String> robotOfStage = new HashMap<>();
  private final Set<String> names = new HashSet<>();

  private RobotsReader(List<Stage> stages) {
    this.stages = stages.stream().map(Stage::name).toList();
  }

  static List<Robot> read(Setting setting, List<Stage> stages) {
    RobotsReader reader = new RobotsReader(stages);
    return setting.each(setting.oneOrList(Limits.STAGES), reader::robot);
  }

  private Robot robot(Setting entry) {
    Section keys = entry.section("name", "stages", "move", "pick", "place");
    String name = keys.value("name", Value::name).orElse("robot-" + (names.size() + 1));
    if (!names.add(name)) {
      throw entry.error("this tool already has a robot " + Spelling.quote(name) + ". Rename one.");
    }
    List<String> served =
        keys.required(
            "stages",
            list -> list.each(list.oneOrList(Limits.STAGES), item -> stage(item.value(), name)),
            List.of());
    return new Robot(
        name,
        served,
        keys.required("move", move -> move.value().duration(), 0L),
        keys.value("pick", Value::duration).orElse(0L),
        keys.value("place", Value::duration).orElse(0L));
  }

  private String stage(Value given, String robot) {
    if (!stages.contains(given.text())) {
      String nearest = Spelling.quote(Spelling.nearest(given.text(), stages));
      throw given.but("this tool has no such stage. The nearest name is " + nearest);
    }
    String other = robotOfStage.putIfAbsent(given.text(), robot);
    if (other != null) {
      throw given.but(
          "robot " + Spelling.quote(other) + " already serves it. A stage has one robot");
    }
    return given.text();
  }
}
