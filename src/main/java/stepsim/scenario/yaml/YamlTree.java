package stepsim.scenario.yaml;

import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/**
 * A YAML value with its origin. Scalars stay the text that was typed. Lists and maps can be changed
 * in place, which is how overrides are applied.
 */
public sealed interface YamlTree {
  String origin();

  default List<YamlTree> children() {
    if (this instanceof Entries map) {
      return List.copyOf(map.entries().values());
    }
    return this instanceof Items list ? list.items() : List.of();
  }

  /** This value and all that are inside it. */
  default Stream<YamlTree> nodes() {
    return Stream.concat(Stream.of(this), children().stream().flatMap(YamlTree::nodes));
  }

  /** A scalar; empty where a key has no value. A name is written so that it stays text. */
  record Text(String origin, String text, boolean isName) implements YamlTree {
    public Text(String origin, String text) {
      this(origin, text, false);
    }
  }

  /** A sequence. */
  record Items(String origin, List<YamlTree> items) implements YamlTree {}

  /** A mapping, in the order written. Each value's origin is the line of its key. */
  record Entries(String origin, Map<String, YamlTree> entries) implements YamlTree {}
}
