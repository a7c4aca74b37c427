package stepsim.input;

import java.io.StringReader;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.yaml.snakeyaml.LoaderOptions;
import org.yaml.snakeyaml.Yaml;
import org.yaml.snakeyaml.error.Mark;
import org.yaml.snakeyaml.error.MarkedYAMLException;
import org.yaml.snakeyaml.error.YAMLException;
import org.yaml.snakeyaml.nodes.MappingNode;
import org.yaml.snakeyaml.nodes.Node;
import org.yaml.snakeyaml.nodes.NodeTuple;
import org.yaml.snakeyaml.nodes.ScalarNode;
import org.yaml.snakeyaml.nodes.SequenceNode;
import org.yaml.snakeyaml.nodes.Tag;

/** Turns SnakeYAML's node graph into a tree, with aliases copied out and merge keys applied. */
final class YamlParser {
  /** Text pasted from a web page has these where YAML needs plain spaces. */
  private static final char NO_BREAK_SPACE = '\u00A0';

  private final String source;
  private final boolean hasLines;
  private int values;

  private YamlParser(String source, boolean hasLines) {
    this.source = source;
    this.hasLines = hasLines;
  }

  static YamlTree parseFile(Path file, String text) {
    return new YamlParser(file.toString(), true).parse(text);
  }

  static YamlTree parseOption(String option, String text) {
    return new YamlParser(option, false).parse(text);
  }

  private YamlTree parse(String text) {
    LoaderOptions options = new LoaderOptions();
    options.setMaxAliasesForCollections(Limits.YAML_VALUES);
    options.setNestingDepthLimit(Limits.YAML_DEPTH);
    try {
      Node root = new Yaml(options).compose(new StringReader(text.replace(NO_BREAK_SPACE, ' ')));
      return root == null ? new YamlTree.Text(source, "") : tree(root, origin(root), 0);
    } catch (MarkedYAMLException e) {
      throw syntaxError(e);
    } catch (YAMLException e) {
      throw new InputException(source, "this cannot be read as YAML: " + e.getMessage());
    }
  }

  private InputException syntaxError(MarkedYAMLException e) {
    String problem = String.valueOf(e.getProblem());
    String origin = origin(e.getProblemMark());
    if (problem.contains("(TAB)")) {
      return new InputException(origin, "this line has a tab where YAML needs spaces.");
    }
    String context = "";
    if (hasLines && e.getContext() != null && e.getContextMark() != null) {
      context = " (" + e.getContext() + " from line " + (e.getContextMark().getLine() + 1) + ")";
    }
    return new InputException(
        origin,
        "this is not valid YAML: "
            + problem
            + context
            + ". Check indentation, colons, brackets and quotes.");
  }

  private YamlTree tree(Node node, String origin, int depth) {
    values++;
    if (values > Limits.YAML_VALUES || depth > Limits.YAML_DEPTH) {
      throw new InputException(origin, "the aliases here refer to themselves, or expand too far.");
    }
    if (node instanceof SequenceNode sequence) {
      List<YamlTree> items = new ArrayList<>();
      sequence.getValue().forEach(item -> items.add(tree(item, origin(item), depth + 1)));
      return new YamlTree.Items(origin, items);
    }
    if (node instanceof MappingNode mapping) {
      return new YamlTree.Entries(origin, entries(mapping, depth));
    }
    return new YamlTree.Text(origin, TextFiles.trim(((ScalarNode) node).getValue()));
  }

  private Map<String, YamlTree> entries(MappingNode mapping, int depth) {
    Map<String, YamlTree> entries = new LinkedHashMap<>();
    List<YamlTree> merged = new ArrayList<>();
    for (NodeTuple entry : mapping.getValue()) {
      String origin = origin(entry.getKeyNode());
      if (!(entry.getKeyNode() instanceof ScalarNode key)) {
        throw new InputException(origin, "a key must be a plain word.");
      }
      YamlTree value = tree(entry.getValueNode(), origin, depth + 1);
      if (key.getTag().equals(Tag.MERGE)) {
        merged.addAll(value instanceof YamlTree.Items list ? list.items() : List.of(value));
        continue;
      }
      String name = TextFiles.trim(key.getValue());
      YamlTree earlier = entries.put(name, value);
      if (earlier != null) {
        throw new InputException(
            origin,
            "the key "
                + Spelling.quote(name)
                + " is given twice, first at "
                + earlier.origin()
                + ". Remove one.");
      }
    }
    merged.forEach(base -> merge(base, entries));
    return entries;
  }

  private static void merge(YamlTree base, Map<String, YamlTree> entries) {
    if (!(base instanceof YamlTree.Entries inherited)) {
      throw new InputException(base.origin(), "<< must refer to a set of keys.");
    }
    inherited.entries().forEach(entries::putIfAbsent);
  }

  private String origin(Node node) {
    return origin(node.getStartMark());
  }

  private String origin(@Nullable Mark mark) {
    return hasLines && mark != null ? source + ":" + (mark.getLine() + 1) : source;
  }
}
