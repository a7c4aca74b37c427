package stepsim.scenario;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import stepsim.input.Spelling;
import stepsim.model.Fleet;
import stepsim.model.Stepper;
import stepsim.output.words.Figures;
import stepsim.scenario.key.Section;
import stepsim.scenario.key.Setting;

/** Reads the names of steppers, and checks that each name in a fleet means one thing. */
final class ToolNames {
  private ToolNames() {}

  /**
   * Returns the names that an entry of {@code steppers} lists. An option may set another count, to
   * ask what more or fewer tools would do. The last names are then dropped, or more are made up.
   */
  static List<String> read(Section keys) {
    List<String> names = new ArrayList<>(keys.each(ToolKeys.NAMES, one -> one.value().name()));
    Optional<Integer> count = keys.read(ToolKeys.COUNT);
    if (names.isEmpty() || count.isEmpty() || count.get() == names.size()) {
      return names;
    }
    if (fileOf(keys.setting(ToolKeys.COUNT)).equals(fileOf(keys.setting(ToolKeys.NAMES)))) {
      throw keys.but(
          ToolKeys.COUNT,
          "names lists "
              + Figures.count(names.size(), "stepper")
              + ". Leave the count out, or give each stepper a name");
    }
    String stem = keys.read(ToolKeys.NAME).orElse(names.get(0));
    while (names.size() < count.get()) {
      names.add(stem + "-" + (names.size() + 1));
    }
    return names.subList(0, count.get());
  }

  private static String fileOf(Setting setting) {
    return setting.tree().origin().replaceFirst(":\\d+$", "");
  }

  /** The entries are those of the fleet's groups, in the same order. */
  static void check(Fleet fleet, List<Setting> entries) {
    Map<String, Set<Integer>> meanings = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
    List<Stepper> steppers = fleet.steppers();
    steppers.forEach(one -> meanings.put(String.valueOf(one.number()), Set.of(one.number())));
    for (Stepper stepper : steppers) {
      Setting entry = entries.get(stepper.kind());
      stepper.name().ifPresent(name -> claim(name, Set.of(stepper.number()), meanings, entry));
    }
    for (int kind = 0; kind < entries.size(); kind++) {
      Set<Integer> numbers = numbersOf(kind, steppers);
      Setting entry = entries.get(kind);
      fleet.tools().get(kind).name().ifPresent(name -> claim(name, numbers, meanings, entry));
    }
  }

  private static Set<Integer> numbersOf(int kind, List<Stepper> steppers) {
    return steppers.stream()
        .filter(one -> one.kind() == kind)
        .map(Stepper::number)
        .collect(Collectors.toSet());
  }

  private static void claim(
      String name, Set<Integer> numbers, Map<String, Set<Integer>> meanings, Setting entry) {
    Set<Integer> earlier = meanings.putIfAbsent(name, numbers);
    if (earlier != null && !earlier.equals(numbers)) {
      throw entry.error(
          entry.label()
              + " uses the name "
              + Spelling.quote(name)
              + ", which already means stepper "
              + Collections.min(earlier)
              + ". Give each stepper and each kind a name of its own.");
    }
  }
}
