package stepsim.scenario.key;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import stepsim.input.InputException;
import stepsim.input.Problems;
import stepsim.input.Spelling;
import stepsim.input.Value;
import stepsim.scenario.yaml.YamlTree;

/**
 * A part of a scenario, with the path of keys that leads to it.
 *
 * @param homeOf where a key that is unknown here belongs, as in "under lots"
 */
public record Setting(
    String path, YamlTree tree, Problems problems, Function<String, Optional<String>> homeOf) {
  /** For a single value that is read by itself. */
  public static Setting of(String path, YamlTree tree) {
    return new Setting(path, tree, new Problems(), key -> Optional.empty());
  }

  /** The words follow its origin and its path. */
  public String notice(String words) {
    return tree.origin() + ": " + label() + words;
  }

  public InputException error(String problem) {
    return new InputException(tree.origin(), problem);
  }

  public String label() {
    return path.isEmpty() ? "the scenario" : path;
  }

  public Value value() {
    if (tree instanceof YamlTree.Text scalar) {
      return new Value(tree.origin(), label(), scalar.text());
    }
    throw mustBe("a single value");
  }

  public List<Setting> list(int most) {
    if (!(tree instanceof YamlTree.Items list)) {
      throw mustBe("a list, either in [brackets] or with a dash before each entry");
    }
    int size = list.items().size();
    if (size == 0 || size > most) {
      throw error(label() + " has " + size + " entries, but it must have from 1 to " + most + ".");
    }
    return IntStream.range(0, size)
        .mapToObj(i -> new Setting(path + "[" + i + "]", list.items().get(i), problems, homeOf))
        .toList();
  }

  /** For a set of keys that the user chooses. */
  public Map<String, Value> valuesByKey() {
    if (!(tree instanceof YamlTree.Entries map)) {
      throw mustBe("a set of keys, as in {wafers: Menge}");
    }
    Map<String, Value> values = new LinkedHashMap<>();
    map.entries().forEach((key, value) -> values.put(key, child(key, value).value()));
    return values;
  }

  /** For a set of keys that the user chooses, whose values may have any form. */
  public Map<String, Setting> settingsByKey() {
    if (!(tree instanceof YamlTree.Entries map)) {
      throw mustBe("a set of names, each with its value, as in {scanner: 14 s}");
    }
    Map<String, Setting> settings = new LinkedHashMap<>();
    map.entries().forEach((key, value) -> settings.put(key, child(key, value)));
    return settings;
  }

  /** Returns a setting that stands for this one, under another path or with another value. */
  public Setting replacedBy(String otherPath, YamlTree otherTree) {
    return new Setting(otherPath, otherTree, problems, homeOf);
  }

  /** Any key but the given ones is a problem. A mere slip is read as what it likely meant. */
  public Section section(Keys<?> keys) {
    List<String> known = keys.names();
    if (!(tree instanceof YamlTree.Entries map)) {
      throw mustBe(
          "a set of keys, each with a colon and a space after it: " + String.join(", ", known));
    }
    Map<String, Setting> settings = new LinkedHashMap<>();
    for (Map.Entry<String, YamlTree> entry : map.entries().entrySet()) {
      String key = entry.getKey();
      Setting setting = child(key, entry.getValue());
      if (known.contains(key)) {
        settings.put(key, setting);
      } else if (!problems.isFull()) {
        problems.add(setting.error(unknownKey(key, known)));
        Spelling.likely(key, known)
            .filter(meant -> !map.entries().containsKey(meant))
            .ifPresent(meant -> settings.put(meant, setting));
      }
    }
    return new Section(this, settings);
  }

  private Setting child(String key, YamlTree value) {
    return new Setting(path.isEmpty() ? key : path + "." + key, value, problems, homeOf);
  }

  private String unknownKey(String key, List<String> known) {
    String problem = label() + " has an unknown key " + Spelling.quote(key) + ". ";
    if (key.matches("\\d+")) {
      return problem + "Write numbers without a comma, as in 1.5 or 1500.";
    }
    if (key.contains(":")) {
      return problem + "Put a space after the colon.";
    }
    String advice =
        homeOf
            .apply(key)
            .filter(unused -> Spelling.likely(key, known).isEmpty())
            .map(home -> "It belongs " + home + ", so check its indentation.")
            .orElseGet(() -> "Did you mean " + Spelling.quote(Spelling.nearest(key, known)) + "?");
    return problem + advice + " The keys here are " + String.join(", ", known) + ".";
  }

  private InputException mustBe(String expected) {
    if (tree instanceof YamlTree.Text) {
      return value().but("it must be " + expected);
    }
    String found = tree instanceof YamlTree.Items ? "a list" : "a set of keys";
    return error(label() + " is " + found + ", but it must be " + expected + ".");
  }
}
