package stepsim.scenario.yaml;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import java.io.StringReader;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.yaml.snakeyaml.DumperOptions.FlowStyle;
import org.yaml.snakeyaml.Yaml;
import org.yaml.snakeyaml.error.YAMLException;
import org.yaml.snakeyaml.nodes.CollectionNode;
import org.yaml.snakeyaml.nodes.MappingNode;
import org.yaml.snakeyaml.nodes.Node;
import org.yaml.snakeyaml.nodes.NodeTuple;
import org.yaml.snakeyaml.nodes.ScalarNode;
import org.yaml.snakeyaml.nodes.SequenceNode;

/**
 * Changes the text of a document only where its values change, so that its comments and layout
 * last. A list or a set of keys in brackets is written anew as a whole.
 */
public final class YamlPatch {

  private final String text;
  private final List<Edit> edits = new ArrayList<>();

  /**
   * The changed document.
   *
   * @param keepsLayout false where all of it had to be written anew, as for a change under an alias
   */
  public record Result(String text, boolean keepsLayout) {}

  private record Edit(int from, int until, String text) {}

  private YamlPatch(String text) {
    this.text = text;
  }

  /** A document that reads as the wanted tree, which is as {@link YamlJson} has it. */
  public static Result apply(String text, JsonNode wanted) {
    return YamlJson.read(text)
        .flatMap(
            before ->
                before.equals(wanted)
                    ? Optional.of(text)
                    : new YamlPatch(text).patched(before, wanted))
        .filter(patched -> YamlJson.read(patched).equals(Optional.of(wanted)))
        .map(patched -> new Result(patched, true))
        .orElseGet(() -> new Result(YamlWriter.text(YamlJson.tree(wanted)), false));
  }

  private Optional<String> patched(JsonNode before, JsonNode wanted) {
    Node root;
    try {
      root = new Yaml().compose(new StringReader(text));
    } catch (YAMLException e) {
      return Optional.empty();
    }
    if (root == null) {
      return Optional.empty();
    }
    change(root, start(root), "", before, wanted);
    edits.sort(Comparator.comparingInt(Edit::from).thenComparingInt(Edit::until));
    StringBuilder patched = new StringBuilder();
    int done = 0;
    for (Edit edit : edits) {
      if (edit.from() < done || edit.until() < edit.from()) {
        return Optional.empty();
      }
      patched.append(text, done, edit.from()).append(edit.text());
      done = edit.until();
    }
    return Optional.of(patched.append(text, done, text.length()).toString());
  }

  /** If the node must be replaced, that is from the given place, and with the lead in front. */
  private void change(Node node, int from, String lead, JsonNode before, JsonNode after) {
    if (before.equals(after)) {
      return;
    }
    boolean staysBlock =
        isBlock(node) && before.getNodeType() == after.getNodeType() && !after.isEmpty();
    if (staysBlock && node instanceof MappingNode map) {
      changeEntries(map, before, after);
    } else if (staysBlock && Math.abs(before.size() - after.size()) <= 1) {
      changeItems((SequenceNode) node, before, after);
    } else {
      edits.add(new Edit(from, end(node), lead + inline(after)));
    }
  }

  private void changeEntries(MappingNode map, JsonNode before, JsonNode after) {
    List<NodeTuple> entries = map.getValue();
    for (int index = 0; index < entries.size(); index++) {
      Node key = entries.get(index).getKeyNode();
      Node value = entries.get(index).getValueNode();
      String name = ((ScalarNode) key).getValue();
      if (after.has(name) && before.has(name)) {
        change(value, end(key), ": ", before.get(name), after.get(name));
      } else if (before.has(name) && index == 0 && entries.size() > 1) {
        // It may share its line with the dash of a list.
        edits.add(new Edit(start(key), start(entries.get(1).getKeyNode()), ""));
      } else if (before.has(name)) {
        removeLines(key, value);
      }
    }
    int column = entries.get(0).getKeyNode().getStartMark().getColumn();
    after.forEachEntry(
        (name, value) -> {
          if (!before.has(name)) {
            addLine(
                map,
                column,
                inline(JsonNodeFactory.instance.textNode(name)) + ": " + inline(value));
          }
        });
  }

  /** One item more is taken to be the last. */
  private void changeItems(SequenceNode list, JsonNode before, JsonNode after) {
    boolean losesOne = after.size() < before.size();
    int next = 0;
    for (int index = 0; index < before.size(); index++) {
      Node item = list.getValue().get(index);
      if (losesOne && index == next && !before.get(index).equals(after.get(index))) {
        removeLines(item, item);
      } else {
        change(item, start(item), "", before.get(index), after.get(next++));
      }
    }
    if (next < after.size()) {
      addLine(list, list.getStartMark().getColumn(), "- " + inline(after.get(next)));
    }
  }

  private void addLine(Node behind, int column, String line) {
    int place = endOfLine(end(behind));
    edits.add(new Edit(place, place, "\n" + " ".repeat(column) + line));
  }

  private void removeLines(Node first, Node last) {
    edits.add(
        new Edit(Math.max(0, text.lastIndexOf('\n', start(first))), endOfLine(end(last)), ""));
  }

  private int endOfLine(int place) {
    int end = text.indexOf('\n', place);
    return end < 0 ? text.length() : end;
  }

  private int start(Node node) {
    return text.offsetByCodePoints(0, node.getStartMark().getIndex());
  }

  /** The parser lets a block end only where the next value starts, behind any comments. */
  private int end(Node node) {
    if (!isBlock(node)) {
      return text.offsetByCodePoints(0, node.getEndMark().getIndex());
    }
    if (node instanceof MappingNode map) {
      NodeTuple last = map.getValue().get(map.getValue().size() - 1);
      return Math.max(end(last.getKeyNode()), end(last.getValueNode()));
    }
    List<Node> items = ((SequenceNode) node).getValue();
    return end(items.get(items.size() - 1));
  }

  private static boolean isBlock(Node node) {
    return node instanceof CollectionNode<?> collection
        && collection.getFlowStyle() == FlowStyle.BLOCK;
  }

  private static String inline(JsonNode value) {
    return YamlWriter.inline(YamlJson.tree(value));
  }
}
