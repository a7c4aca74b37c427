package stepsim.scenario.yaml;

import java.io.StringReader;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.yaml.snakeyaml.error.Mark;
import org.yaml.snakeyaml.error.MarkedYAMLException;
import org.yaml.snakeyaml.error.YAMLException;
import org.yaml.snakeyaml.nodes.MappingNode;
import org.yaml.snakeyaml.nodes.Node;
import org.yaml.snakeyaml.nodes.NodeTuple;
import org.yaml.snakeyaml.nodes.ScalarNode;
import org.yaml.snakeyaml.nodes.SequenceNode;
import org.yaml.snakeyaml.nodes.Tag;
import stepsim.input.InputException;
import stepsim.input.InputFile;
import stepsim.input.Limits;
import stepsim.input.Problems;
import stepsim.input.Spelling;
import stepsim.input.TextFile;

/** Turns SnakeYAML's node graph into a tree, with aliases copied out and merge keys applied. */
public final class YamlReader {
  /** Text pasted from a web page has these where YAML needs plain spaces. */
  private static final char NO_BREAK_SPACE = '\u00A0';

  /** And text from a chat or a wiki has these around it. */
  private static final Pattern FENCE = Pattern.compile("(?m)^```(ya?ml)?\\h*$");

  private static final Pattern TAB_INDENT = Pattern.compile(" *\t\\h*[^#\\h].*");

  private final String source;
  private final boolean hasLines;
  private final Problems problems;
  private int values;

  private YamlReader(String source, boolean hasLines, Problems problems) {
    this.problems = problems;
    this.source = source;
    this.hasLines = hasLines;
  }

  public static YamlTree parseFile(InputFile file, String text, Problems problems) {
    return new YamlReader(file.toString(), true, problems)
        .parse(FENCE.matcher(text).replaceAll(""));
  }

  public static YamlTree parseOption(String option, String text) {
    Problems problems = new Problems();
    YamlTree tree = new YamlReader(option, false, problems).parse(text);
    problems.throwIfAny();
    return tree;
  }

  private YamlTree parse(String text) {
    String plain = text.replace(NO_BREAK_SPACE, ' ');
    try {
      YamlLimits.check(plain, this::origin);
      Node root = YamlLimits.yaml().compose(new StringReader(plain));
      return root == null ? new YamlTree.Text(source, "") : tree(root, origin(root), 0);
    } catch (MarkedYAMLException e) {
      throw syntaxError(e, plain);
    } catch (YAMLException | NumberFormatException e) {
      throw new InputException(source, "this cannot be read as YAML: " + e.getMessage());
    }
  }

  private InputException syntaxError(MarkedYAMLException e, String text) {
    String problem = String.valueOf(e.getProblem());
    String origin = origin(e.getProblemMark());
    if (problem.contains("(TAB)")) {
      long others = text.lines().filter(TAB_INDENT.asMatchPredicate()).count() - 1;
      return new InputException(
          origin,
          "this line has a tab where YAML needs spaces"
              + (others > 0 ? ", and so have " + others + " more" : "")
              + ". Replace each tab with two spaces.");
    }
    if (String.valueOf(e.getContext()).contains("double-quoted") && problem.contains("escape")) {
      return new InputException(
          origin,
          "between double quotes, a backslash starts an escape. Put a Windows path in single"
              + " quotes.");
    }
    if (problem.startsWith("expected <block end>, but found '<block")) {
      return new InputException(
          origin,
          "this line is not indented like those that it belongs with. Keys of one level must start"
              + " in the same column.");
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
      throw new InputException(
          origin,
          "the aliases here refer to themselves, or "
              + Limits.passed("what they expand to", Limits.YAML_VALUES, "values"));
    }
    if (node instanceof SequenceNode sequence) {
      checkCommas(sequence, origin);
      List<YamlTree> items = new ArrayList<>();
      sequence.getValue().forEach(item -> items.add(tree(item, origin(item), depth + 1)));
      return new YamlTree.Items(origin, items);
    }
    if (node instanceof MappingNode mapping) {
      return new YamlTree.Entries(origin, entries(mapping, depth));
    }
    return new YamlTree.Text(origin, TextFile.trim(((ScalarNode) node).getValue()));
  }

  /** In [1,5, 2,5] the commas without a space are decimal ones. */
  private void checkCommas(SequenceNode list, String origin) {
    Set<Boolean> spaced = new HashSet<>();
    List<Node> items = list.getValue();
    for (int i = 1; i < items.size(); i++) {
      if (items.get(i) instanceof ScalarNode item && item.getValue().matches("\\d.*")) {
        int gap = item.getStartMark().getIndex() - items.get(i - 1).getEndMark().getIndex();
        if (item.getStartMark().getLine() == items.get(i - 1).getEndMark().getLine()) {
          spaced.add(gap != 1);
        }
      }
    }
    if (spaced.size() > 1) {
      problems.add(
          new InputException(
              origin,
              "some commas in this list look like decimal ones. Write 1.5 with a point, and put a"
                  + " space after each comma."));
    }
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
      String name = TextFile.trim(key.getValue());
      YamlTree earlier = entries.putIfAbsent(name, value);
      if (earlier != null) {
        problems.add(
            new InputException(
                origin,
                "the key "
                    + Spelling.quote(name)
                    + " is given twice, first at "
                    + earlier.origin()
                    + ". Remove one."));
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
    return mark == null ? source : origin(mark.getLine() + 1);
  }

  private String origin(int line) {
    return hasLines ? source + ":" + line : source;
  }
}
