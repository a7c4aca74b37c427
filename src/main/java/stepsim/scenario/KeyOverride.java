package stepsim.scenario;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import stepsim.input.InputException;
import stepsim.input.Limits;
import stepsim.input.Problems;
import stepsim.input.Spelling;
import stepsim.input.Value;
import stepsim.scenario.key.Setting;
import stepsim.scenario.yaml.YamlReader;
import stepsim.scenario.yaml.YamlTree;

/**
 * A scenario key that is set from outside the file.
 *
 * @param origin how errors name it, as in {@code --seed 7}
 * @param path keys and list positions with dots between, as in {@code steppers.0.ports}
 * @param value YAML
 */
public record KeyOverride(String origin, String path, String value, Role role) {
  /** Why a key is set. */
  public enum Role {
    /** The value holds for the whole study. */
    SETTING,
    /** A sweep labels a design with the value. */
    FACTOR,
    /**
     * The value is part of a design that a study may choose, and must not undo another such value.
     */
    CHOICE
  }

  /** Setting one of these replaces the others, or there would be no way to switch between them. */
  private static final List<List<String>> RIVALS =
      ScenarioKeys.KEYS.sections().flatMap(keys -> keys.rivals().stream()).distinct().toList();

  public KeyOverride(String origin, String path, String value) {
    this(origin, path, value, Role.SETTING);
  }

  /** Reads the argument of {@code --set}. */
  public static KeyOverride parse(String assignment) {
    String origin = "--set " + assignment;
    int equals = assignment.indexOf('=');
    if (equals <= 0) {
      throw new InputException(origin, "write KEY=VALUE, as in steppers.0.ports=5.");
    }
    return new KeyOverride(
        origin, assignment.substring(0, equals), assignment.substring(equals + 1));
  }

  /** For a value that is plain text, whatever YAML would make of it. */
  public static KeyOverride ofText(String origin, String path, String text) {
    return new KeyOverride(origin, path, "'" + text.replace("'", "''") + "'");
  }

  Value single() {
    return Setting.of(dottedPath(), YamlReader.parseOption(origin, value)).value();
  }

  /** A lot list replaces the supply, the number of shifts and the warm-up. */
  boolean isVoidUnderLotList() {
    return isWithin("lots", "shifts.count", "shifts.warm-up");
  }

  /**
   * Says whether it sets how a study is run or judged, which must be the same for all the designs
   * of a choice.
   */
  public boolean isAboutStudy() {
    return isWithin(
        "format",
        "name",
        "goal",
        "options",
        "costs",
        "replications",
        "seed",
        "shifts.count",
        "shifts.warm-up");
  }

  /** Whether it sets one of these keys, or something inside one. */
  public boolean isWithin(String... keys) {
    return Stream.of(keys).anyMatch(key -> (dottedPath() + ".").startsWith(key + "."));
  }

  /** Errors print list positions in brackets, so that form is welcome too. */
  public String dottedPath() {
    return path.strip().replaceAll("\\[(\\d+)]", ".$1");
  }

  /**
   * Returns the values as they now stand in the tree. There are several if a name has several
   * entries.
   */
  YamlTree applyTo(YamlTree root) {
    List<String> keys = List.of(dottedPath().split("\\.", -1));
    if (keys.size() > Limits.YAML_DEPTH) {
      throw new InputException(
          origin, Limits.passed("this", Limits.YAML_DEPTH, "levels of nesting"));
    }
    List<YamlTree> placed = new ArrayList<>();
    place(root, keys, placed);
    return new YamlTree.Items(origin, placed);
  }

  private void place(YamlTree parent, List<String> keys, List<YamlTree> placed) {
    int length = parent instanceof YamlTree.Items named ? lengthOfName(named, keys) : 1;
    String key = String.join(".", keys.subList(0, length));
    List<String> rest = keys.subList(length, keys.size());
    if (parent instanceof YamlTree.Entries map) {
      YamlTree child = replacement(map.entries().get(key), key, rest, placed);
      RIVALS.stream()
          .filter(rivals -> rivals.contains(key))
          .flatMap(List::stream)
          .filter(rival -> !rival.equals(key))
          .forEach(map.entries()::remove);
      map.entries().put(key, child);
    } else if (parent instanceof YamlTree.Items list) {
      // With several entries, it is enough that some have the rest of the path, such as a stage.
      Problems misses = new Problems();
      int before = placed.size();
      for (int index : positions(list, key)) {
        misses.check(
            () -> list.items().set(index, replacement(list.items().get(index), key, rest, placed)));
      }
      if (placed.size() == before) {
        misses.throwIfAny();
      }
    }
  }

  /** A name such as M1.5 has dots of its own, so it spans several steps of the path. */
  private static int lengthOfName(YamlTree.Items list, List<String> keys) {
    for (int length = keys.size(); length > 1; length--) {
      String name = String.join(".", keys.subList(0, length));
      if (list.items().stream().anyMatch(item -> isNamed(item, name))) {
        return length;
      }
    }
    return 1;
  }

  /** Returns what stands in a child's place once the value has been put at or below it. */
  private YamlTree replacement(
      @Nullable YamlTree child, String key, List<String> rest, List<YamlTree> placed) {
    if (rest.isEmpty()) {
      YamlTree parsed = YamlReader.parseOption(origin, value);
      placed.add(parsed);
      return parsed;
    }
    YamlTree section = child;
    if (section == null || section instanceof YamlTree.Text) {
      Map<String, YamlTree> entries = new LinkedHashMap<>();
      if (section != null && key.equals(ScenarioKeys.SCHEDULER.name())) {
        entries.put(SchedulerKeys.NAME.name(), section);
      }
      section = new YamlTree.Entries(origin, entries);
    }
    place(section, rest, placed);
    return section;
  }

  /**
   * An entry is found by its position from 0, or by its name, and * finds them all. Layers are
   * often called by numbers, so among layers a name goes before a position.
   */
  private List<Integer> positions(YamlTree.Items list, String key) {
    List<Integer> all = IntStream.range(0, list.items().size()).boxed().toList();
    if (key.equals("*")) {
      return all;
    }
    List<Integer> named =
        all.stream().filter(index -> isNamed(list.items().get(index), key)).toList();
    List<Integer> counted =
        all.stream().filter(index -> key.equals(String.valueOf(index))).toList();
    List<Integer> found =
        counted.isEmpty() || (!named.isEmpty() && isWithin("layers")) ? named : counted;
    if (found.isEmpty()) {
      throw new InputException(
          origin,
          "the list at "
              + list.origin()
              + " has no entry "
              + Spelling.quote(key)
              + ". It has "
              + all.size()
              + ", counted from 0."
              + adviceOn(list, key));
    }
    return found;
  }

  private static String adviceOn(YamlTree.Items list, String key) {
    if (list.items().stream().anyMatch(item -> ownNames(item).contains(key))) {
      return " That is one of several steppers of a kind. To change it alone, give it an entry of"
          + " its own.";
    }
    List<String> names =
        list.items().stream()
            .map(item -> textAt(item, "name"))
            .filter(name -> !name.isEmpty())
            .toList();
    return names.isEmpty() || key.matches("\\d+")
        ? ""
        : " The nearest name is " + Spelling.quote(Spelling.nearest(key, names)) + ".";
  }

  /**
   * One product's layer is called as in P1/gate, and a stepper that is alone in its entry by its
   * name.
   */
  private static boolean isNamed(YamlTree item, String name) {
    String own = textAt(item, "name");
    return (!own.isEmpty()
            && (name.equals(own) || name.equals(textAt(item, "product") + "/" + own)))
        || ownNames(item).equals(List.of(name));
  }

  private static List<String> ownNames(YamlTree item) {
    YamlTree names = item instanceof YamlTree.Entries map ? map.entries().get("names") : null;
    return Stream.ofNullable(names)
        .flatMap(YamlTree::nodes)
        .filter(YamlTree.Text.class::isInstance)
        .map(text -> ((YamlTree.Text) text).text())
        .toList();
  }

  private static String textAt(YamlTree item, String key) {
    return item instanceof YamlTree.Entries map
            && map.entries().get(key) instanceof YamlTree.Text text
        ? text.text()
        : "";
  }
}
