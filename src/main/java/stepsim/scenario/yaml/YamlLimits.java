package stepsim.scenario.yaml;

import java.io.StringReader;
import java.util.Iterator;
import java.util.function.IntFunction;
import org.yaml.snakeyaml.LoaderOptions;
import org.yaml.snakeyaml.Yaml;
import org.yaml.snakeyaml.events.CollectionEndEvent;
import org.yaml.snakeyaml.events.CollectionStartEvent;
import org.yaml.snakeyaml.events.Event;
import org.yaml.snakeyaml.events.NodeEvent;
import stepsim.input.InputException;
import stepsim.input.Limits;

/** Refuses YAML that is too large or too deep, before any of it is held in memory. */
final class YamlLimits {
  private YamlLimits() {}

  /** SnakeYAML with its own limits moved beyond those that are checked here. */
  static Yaml yaml() {
    LoaderOptions options = new LoaderOptions();
    options.setMaxAliasesForCollections(Limits.YAML_VALUES);
    options.setNestingDepthLimit(2 * Limits.YAML_DEPTH);
    options.setCodePointLimit(Integer.MAX_VALUE);
    return new Yaml(options);
  }

  /** The origin is made from a line's number. */
  static void check(String text, IntFunction<String> origin) {
    // SnakeYAML takes time quadratic in the length of a word or a comment.
    int number = 0;
    for (Iterator<String> lines = text.lines().iterator(); lines.hasNext(); ) {
      number++;
      if (lines.next().length() > Limits.ROW_LENGTH) {
        throw new InputException(
            origin.apply(number), Limits.passed("this line", Limits.ROW_LENGTH, "characters"));
      }
    }
    int values = 0;
    int depth = 0;
    for (Event event : yaml().parse(new StringReader(text))) {
      values += event instanceof NodeEvent ? 1 : 0;
      depth += event instanceof CollectionStartEvent ? 1 : 0;
      depth -= event instanceof CollectionEndEvent ? 1 : 0;
      if (values > Limits.YAML_VALUES || depth > Limits.YAML_DEPTH) {
        throw new InputException(
            origin.apply(event.getStartMark().getLine() + 1),
            depth > Limits.YAML_DEPTH
                ? Limits.passed("this", Limits.YAML_DEPTH, "levels of nesting")
                : Limits.passed("this", Limits.YAML_VALUES, "keys and values"));
      }
    }
  }
}
