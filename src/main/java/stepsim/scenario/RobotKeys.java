package stepsim.scenario;

import static stepsim.scenario.key.KeyTypes.DURATION;
import static stepsim.scenario.key.KeyTypes.OWN_NAME;
import static stepsim.scenario.key.KeyTypes.count;
import static stepsim.scenario.key.KeyTypes.name;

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
import stepsim.scenario.key.Key;
import stepsim.scenario.key.KeyType;
import stepsim.scenario.key.Keys;
import stepsim.scenario.key.Section;
import stepsim.scenario.key.Setting;
import stepsim.scenario.key.Shape;

/** The {@code robots} of a tool. An instance reads those of one tool. */
final class RobotKeys {
  private static final Keys<Robot> KEYS = new Keys<>();
  private static final Key<String> NAME =
      KEYS.saved("name", OWN_NAME, "Unique in its tool.", Robot::name);
  private static final Key<List<Setting>> STAGES =
      KEYS.saved(
          "stages",
          name(Shape.Form.REFERENCE).oneOrList(Limits.STAGES).required(),
          "The stages that it carries wafers into.",
          Robot::stages);
  private static final Key<Long> MOVE =
      KEYS.saved("move", DURATION.required(), "From one place to another.", Robot::move);
  private static final Key<Long> PICK =
      KEYS.saved("pick", DURATION.byDefault("0"), "To take a wafer.", Robot::pick);
  private static final Key<Long> PLACE =
      KEYS.saved("place", DURATION.byDefault("0"), "To put it down.", Robot::place);
  private static final Key<Integer> ARMS =
      KEYS.savedIfSet(
          "arms",
          count(1, 2).byDefault("1"),
          "With two, it swaps wafers in one visit.",
          Robot::arms);

  static {
    KEYS.label(STAGES, "Stages served");
    KEYS.label(MOVE, "Time to move");
    KEYS.label(PICK, "Time to pick");
    KEYS.label(PLACE, "Time to place");
  }

  static final KeyType<List<Setting>, List<Robot>> ROBOTS =
      KEYS.section().named("robot").oneOrList(Limits.STAGES);

  private final List<String> stages;
  private final Map<String, String> robotOfStage = new HashMap<>();
  private final Set<String> names = new HashSet<>();

  RobotKeys(List<Stage> stages) {
    this.stages = stages.stream().map(Stage::name).toList();
  }

  Robot read(Setting entry) {
    Section keys = entry.section(KEYS);
    String name = keys.read(NAME).orElse("robot-" + (names.size() + 1));
    if (!names.add(name)) {
      throw entry.error("this tool already has a robot " + Spelling.quote(name) + ". Rename one.");
    }
    List<String> served = keys.each(STAGES, item -> stage(item.value(), name));
    return new Robot(
        name, served, keys.read(MOVE).orElse(0L), keys.get(PICK), keys.get(PLACE), keys.get(ARMS));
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
