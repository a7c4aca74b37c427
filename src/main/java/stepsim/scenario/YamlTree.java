package stepsim.scenario;

import java.util.List;
import java.util.Map;

/**
 * A YAML value with its origin. Scalars stay the text that was typed. Lists and maps can be changed
 * in place, which is how overrides are applied.
 */
sealed interface YamlTree {
  String origin();

  /** A scalar; empty where a key has no value. */
  record Text(String origin, String text) implements YamlTree {}

  /** A sequence. */
  record Items(String origin, List<YamlTree> items) implements YamlTree {}

  /** A mapping, in the order written. Each value's origin is the line of its key. */
  record Entries(String origin, Map<String, YamlTree> entries) implements YamlTree {}
}
