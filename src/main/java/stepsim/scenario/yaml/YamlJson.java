package stepsim.scenario.yaml;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import stepsim.input.InputException;
import stepsim.input.InputFile;
import stepsim.input.Problems;

/** A YAML tree as JSON, with every single value as the text that was typed. */
public final class YamlJson {

  private YamlJson() {}

  public static JsonNode of(YamlTree tree) {
    if (tree instanceof YamlTree.Entries map) {
      ObjectNode object = JsonNodeFactory.instance.objectNode();
      map.entries().forEach((key, value) -> object.set(key, of(value)));
      return object;
    }
    if (tree instanceof YamlTree.Text scalar) {
      return JsonNodeFactory.instance.textNode(scalar.text());
    }
    return JsonNodeFactory.instance
        .arrayNode()
        .addAll(tree.children().stream().map(YamlJson::of).toList());
  }

  /** Absent if the text is not valid YAML. */
  public static Optional<JsonNode> read(String text) {
    try {
      return Optional.of(
          of(YamlReader.parseFile(InputFile.ofText("text", ""), text, new Problems())));
    } catch (InputException refusal) {
      return Optional.empty();
    }
  }

  static YamlTree tree(JsonNode node) {
    if (node.isObject()) {
      Map<String, YamlTree> entries = new LinkedHashMap<>();
      node.forEachEntry((key, value) -> entries.put(key, tree(value)));
      return new YamlTree.Entries("", entries);
    }
    return node.isArray()
        ? new YamlTree.Items("", node.valueStream().map(YamlJson::tree).toList())
        : new YamlTree.Text("", node.asText());
  }
}
