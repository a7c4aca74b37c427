package stepsim.scenario;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import stepsim.input.InputException;
import stepsim.input.Limits;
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
 * @param isFactor whether a sweep labels its design with the value
 */
public record KeyOverride(String origin, String path, String value, boolean isFactor) {
  /** Setting one of these replaces the others, or there would be no way to switch between them. */
  private static final List<List<String>> RIVALS =
      ScenarioKeys.KEYS.sections().flatMap(keys -> keys.rivals().stream()).distinct().toList();

  public KeyOverride(String origin, String path, String value) {
    this(origin, path, value, false);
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

  /** Whether it sets one of these keys, or something inside one. */
  public boolean isWithin(String... keys) {
    return Stream.of(keys).anyMatch(key -> (dottedPath() + ".").startsWith(key + "."));
  }

  /** Errors print list positions in brackets, so that form is welcome too. */
  public String dottedPath() {
    return path.strip().replaceAll("\\[(\\d+)]", ".$1");
  }

  /** Gives the value as it now stands in the tree. */
  YamlTree applyTo(YamlTree root) {
    String[] keys = dottedPath().split("\\.", -1);
    if (keys.length > Limits.YAML_DEPTH) {
      throw new InputException(
          origin, Limits.passed("this", Limits.YAML_DEPTH, "levels of nesting"));
    }
    YamlTree parent = root;
    for (int i = 0; i < keys.length - 1; i++) {
      parent = descend(parent, keys[i]);
    }
    YamlTree parsed = YamlReader.parseOption(origin, value);
    put(parent, keys[keys.length - 1], parsed);
    return parsed;
  }

  private YamlTree descend(YamlTree parent, String key) {
    YamlTree child = null;
    if (parent instanceof YamlTree.Items list) {
      child = list.items().get(position(list, key));
    } else if (parent instanceof YamlTree.Entries map) {
      child = map.entries().get(key);
    }
    if (child == null || child instanceof YamlTree.Text) {
      Map<String, YamlTree> entries = new LinkedHashMap<>();
      if (child != null && key.equals(ScenarioKeys.SCHEDULER.name())) {
        entries.put(SchedulerKeys.NAME.name(), child);
      }
      child = new YamlTree.Entries(origin, entries);
      put(parent, key, child);
    }
    return child;
  }

  private void put(YamlTree parent, String key, YamlTree child) {
    if (parent instanceof YamlTree.Items list) {
      list.items().set(position(list, key), child);
    } else if (parent instanceof YamlTree.Entries map) {
      for (List<String> rivals : RIVALS) {
        if (rivals.contains(key)) {
          rivals.forEach(map.entries()::remove);
        }
      }
      map.entries().put(key, child);
    }
  }

  /** An entry is found by its position from 0, or by its name. */
  private int position(YamlTree.Items list, String key) {
    int size = list.items().size();
    for (int i = 0; i < size; i++) {
      if (key.equals(String.valueOf(i))
          || (!key.matches("\\d+") && isNamed(list.items().get(i), key))) {
        return i;
      }
    }
    throw new InputException(
        origin,
        "the list at "
            + list.origin()
            + " has no entry "
            + Spelling.quote(key)
            + ". It has "
            + size
            + ", counted from 0.");
  }

  private static boolean isNamed(YamlTree item, String name) {
    return item instanceof YamlTree.Entries map
        && map.entries().get("name") instanceof YamlTree.Text text
        && text.text().equals(name);
  }
}
