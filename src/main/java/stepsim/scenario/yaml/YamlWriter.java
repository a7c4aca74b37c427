package stepsim.scenario.yaml;

import com.fasterxml.jackson.dataformat.yaml.YAMLFactory;
import com.fasterxml.jackson.dataformat.yaml.YAMLGenerator;
import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.yaml.snakeyaml.DumperOptions;
import org.yaml.snakeyaml.DumperOptions.FlowStyle;
import org.yaml.snakeyaml.nodes.NodeId;
import org.yaml.snakeyaml.nodes.Tag;
import org.yaml.snakeyaml.resolver.Resolver;
import stepsim.input.Limits;

/** Writes a tree as a person would type it. */
public final class YamlWriter {
  /** Only a long list of observed times reaches it. */
  private static final int LINE_WIDTH = 2_000;

  /** From this level on, a set of keys stays on one line whatever it holds, as a stage does. */
  private static final int ONE_LINE_DEPTH = 3;

  private static final int ALL_ON_ONE_LINE = Limits.YAML_DEPTH;

  /** The reader mends pasted text, so line breaks and odd spaces last only if they are escaped. */
  private static final Pattern NEEDS_ESCAPE = Pattern.compile("[\\p{C}\\v\\u00A0]");

  private static final Resolver RESOLVER = new Resolver();

  private YamlWriter() {}

  public static String text(YamlTree tree) {
    return text(tree, 0);
  }

  /** In brackets, as a value inside other text. */
  public static String inline(YamlTree tree) {
    String list = text(new YamlTree.Items("", List.of(tree)), ALL_ON_ONE_LINE).strip();
    return list.substring(1, list.length() - 1).replaceAll("\n *", " ");
  }

  private static String text(YamlTree tree, int depth) {
    DumperOptions options = new DumperOptions();
    options.setWidth(LINE_WIDTH);
    options.setIndicatorIndent(2);
    options.setIndentWithIndicator(true);
    YAMLFactory factory = YAMLFactory.builder().dumperOptions(options).build();
    factory.disable(YAMLGenerator.Feature.WRITE_DOC_START_MARKER);
    StringWriter text = new StringWriter();
    try (YAMLGenerator out = factory.createGenerator(text)) {
      write(tree, depth, out, options);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return text.toString();
  }

  private static void write(YamlTree tree, int depth, YAMLGenerator out, DumperOptions options)
      throws IOException {
    // Jackson has no style for one list or map, but looks at this option as it starts each.
    options.setDefaultFlowStyle(isOneLine(tree, depth) ? FlowStyle.FLOW : FlowStyle.BLOCK);
    if (tree instanceof YamlTree.Entries map) {
      out.writeStartObject();
      for (Map.Entry<String, YamlTree> entry : map.entries().entrySet()) {
        out.writeFieldName(entry.getKey());
        write(entry.getValue(), depth + 1, out, options);
      }
      out.writeEndObject();
    } else if (tree instanceof YamlTree.Text scalar) {
      write(scalar, out);
    } else {
      out.writeStartArray();
      for (YamlTree item : tree.children()) {
        write(item, depth + 1, out, options);
      }
      out.writeEndArray();
    }
  }

  /** A name is quoted where another YAML reader would take it for a number, a date or a flag. */
  private static void write(YamlTree.Text scalar, YAMLGenerator out) throws IOException {
    String text = scalar.text();
    if (NEEDS_ESCAPE.matcher(text).find()
        || (scalar.isName() && !RESOLVER.resolve(NodeId.scalar, text, true).equals(Tag.STR))) {
      out.writeString(text);
    } else {
      // This takes any text, and quotes it only where YAML's syntax needs that.
      out.writeNumber(text);
    }
  }

  private static boolean isOneLine(YamlTree tree, int depth) {
    return depth >= ALL_ON_ONE_LINE
        || (tree instanceof YamlTree.Entries && depth >= ONE_LINE_DEPTH)
        || tree.nodes().skip(1).noneMatch(YamlTree.Entries.class::isInstance);
  }
}
