package stepsim.scenario;

import java.io.Writer;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.yaml.snakeyaml.DumperOptions;
import org.yaml.snakeyaml.DumperOptions.FlowStyle;
import org.yaml.snakeyaml.DumperOptions.ScalarStyle;
import org.yaml.snakeyaml.Yaml;
import org.yaml.snakeyaml.nodes.MappingNode;
import org.yaml.snakeyaml.nodes.Node;
import org.yaml.snakeyaml.nodes.NodeId;
import org.yaml.snakeyaml.nodes.NodeTuple;
import org.yaml.snakeyaml.nodes.ScalarNode;
import org.yaml.snakeyaml.nodes.SequenceNode;
import org.yaml.snakeyaml.nodes.Tag;
import org.yaml.snakeyaml.resolver.Resolver;

/** Builds a YAML mapping for SnakeYAML to write, laid out as a person would type it. */
final class YamlMap {
  /** Only a long list of observed times reaches it. */
  private static final int LINE_WIDTH = 2_000;

  /** The reader mends pasted text, so line breaks and odd spaces last only if they are escaped. */
  private static final Pattern NEEDS_ESCAPE = Pattern.compile("[\\p{C}\\v\\u00A0]");

  private static final Resolver RESOLVER = new Resolver();

  private final List<NodeTuple> entries = new ArrayList<>();
  private final FlowStyle style;

  private YamlMap(FlowStyle style) {
    this.style = style;
  }

  static YamlMap lineByLine() {
    return new YamlMap(FlowStyle.BLOCK);
  }

  static YamlMap onOneLine() {
    return new YamlMap(FlowStyle.FLOW);
  }

  YamlMap put(String key, String value) {
    return add(key, scalar(value));
  }

  YamlMap put(String key, long value) {
    return put(key, String.valueOf(value));
  }

  YamlMap put(String key, YamlMap value) {
    return add(key, value.node());
  }

  /** Quoted where another YAML reader would take it for a number or a flag. */
  YamlMap putName(String key, String name) {
    return add(key, name(name));
  }

  YamlMap putNames(String key, Stream<String> names) {
    return add(key, new SequenceNode(Tag.SEQ, names.map(YamlMap::name).toList(), FlowStyle.FLOW));
  }

  YamlMap putValues(String key, Stream<String> values) {
    return add(
        key, new SequenceNode(Tag.SEQ, values.map(YamlMap::scalar).toList(), FlowStyle.FLOW));
  }

  YamlMap putMaps(String key, Stream<YamlMap> maps) {
    return add(key, new SequenceNode(Tag.SEQ, maps.map(YamlMap::node).toList(), FlowStyle.BLOCK));
  }

  void writeTo(Writer out) {
    DumperOptions options = new DumperOptions();
    options.setWidth(LINE_WIDTH);
    options.setIndicatorIndent(2);
    options.setIndentWithIndicator(true);
    new Yaml(options).serialize(node(), out);
  }

  private YamlMap add(String key, Node value) {
    entries.add(new NodeTuple(scalar(key), value));
    return this;
  }

  private Node node() {
    return new MappingNode(Tag.MAP, entries, style);
  }

  private static Node name(String name) {
    ScalarStyle style =
        NEEDS_ESCAPE.matcher(name).find() ? ScalarStyle.DOUBLE_QUOTED : ScalarStyle.PLAIN;
    return new ScalarNode(Tag.STR, name, null, null, style);
  }

  private static Node scalar(String text) {
    return new ScalarNode(
        RESOLVER.resolve(NodeId.scalar, text, true), text, null, null, ScalarStyle.PLAIN);
  }
}
