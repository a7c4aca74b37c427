package stepsim.scenario.yaml;

import com.fasterxml.jackson.core.ErrorReportConfiguration;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.StreamReadConstraints;
import com.fasterxml.jackson.core.StreamWriteConstraints;
import com.fasterxml.jackson.core.io.ContentReference;
import com.fasterxml.jackson.core.io.IOContext;
import com.fasterxml.jackson.core.util.BufferRecycler;
import com.fasterxml.jackson.dataformat.yaml.YAMLParser;
import java.io.Reader;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.yaml.snakeyaml.LoaderOptions;
import org.yaml.snakeyaml.error.Mark;
import org.yaml.snakeyaml.events.AliasEvent;
import org.yaml.snakeyaml.events.CollectionEndEvent;
import org.yaml.snakeyaml.events.CollectionStartEvent;
import org.yaml.snakeyaml.events.Event;
import org.yaml.snakeyaml.events.NodeEvent;
import org.yaml.snakeyaml.events.ScalarEvent;
import org.yaml.snakeyaml.nodes.Tag;
import org.yaml.snakeyaml.parser.ParserImpl;
import org.yaml.snakeyaml.reader.StreamReader;
import stepsim.input.InputException;
import stepsim.input.Limits;

/**
 * Jackson's parser, with stepsim's limits and messages. It also refuses a second document, and puts
 * a single value in the place of its alias. Any other alias has the location of its anchor.
 */
final class YamlTokens extends YAMLParser {
  private final YamlSource source;
  private final StreamReader reader;
  private final Map<String, NodeEvent> anchors = new HashMap<>();
  private @Nullable Mark firstValue;
  private int values;
  private int depth;

  private YamlTokens(
      YamlSource source, IOContext context, StreamReader reader, LoaderOptions options) {
    super(context, 0, 0, null, Reader.nullReader(), new ParserImpl(reader, options));
    this.source = source;
    this.reader = reader;
  }

  /** Made without a factory, whose many classes would slow the start of every command. */
  static YamlTokens of(YamlSource source) {
    source.checkLines();
    LoaderOptions options = new LoaderOptions();
    options.setCodePointLimit(Integer.MAX_VALUE);
    IOContext context =
        new IOContext(
            StreamReadConstraints.defaults(),
            StreamWriteConstraints.defaults(),
            ErrorReportConfiguration.defaults(),
            new BufferRecycler(),
            ContentReference.unknown(),
            false);
    return new YamlTokens(source, context, new StreamReader(source.text()), options);
  }

  String origin() {
    return source.origin(currentTokenLocation().getLineNr());
  }

  /** In quotes, {@code <<} is a key like any other. */
  boolean isMergeKey() {
    ScalarEvent key = (ScalarEvent) _lastEvent;
    boolean isUntyped = key.getImplicit().canOmitTagInPlainScalar();
    return isUntyped ? key.getValue().equals("<<") : Tag.MERGE.getValue().equals(key.getTag());
  }

  /** The rest is read first, since bad syntax further on is the likelier cause. */
  InputException unlessBadSyntax(InputException refusal) {
    while (source.parsed(() -> _yamlParser.peekEvent() != null, reader)) {
      withinLimits();
    }
    return refusal;
  }

  /** Every value stays the text that was typed. */
  @Override
  protected JsonToken _decodeScalar(ScalarEvent scalar) {
    _textValue = scalar.getValue();
    return JsonToken.VALUE_STRING;
  }

  @Override
  protected Event getEvent() {
    Event event = withinLimits();
    if (event.is(Event.ID.DocumentStart) && firstValue != null) {
      String context = "expected a single document in the stream";
      throw unlessBadSyntax(
          source.invalid("but found another document", event.getStartMark(), context, firstValue));
    }
    if (!(event instanceof NodeEvent given)) {
      return event;
    }
    firstValue = firstValue == null ? given.getStartMark() : firstValue;
    NodeEvent node = given instanceof AliasEvent alias ? resolved(alias) : noted(given);
    boolean isKey = _parsingContext.inObject() && _currToken != JsonToken.FIELD_NAME;
    if (isKey && !(node instanceof ScalarEvent)) {
      String origin = source.origin(node.getStartMark());
      throw unlessBadSyntax(new InputException(origin, "a key must be a plain word."));
    }
    return node;
  }

  private NodeEvent resolved(AliasEvent alias) {
    NodeEvent anchor = anchors.get(alias.getAnchor());
    if (anchor == null) {
      throw invalid("found undefined alias " + alias.getAnchor(), alias);
    }
    return anchor instanceof ScalarEvent
        ? anchor
        : new AliasEvent(alias.getAnchor(), anchor.getStartMark(), anchor.getEndMark());
  }

  private NodeEvent noted(NodeEvent node) {
    String tag =
        node instanceof ScalarEvent one ? one.getTag() : ((CollectionStartEvent) node).getTag();
    if (tag != null && !tag.equals(tag.trim())) {
      throw invalid("the tag after ! starts or ends with a space or a control character", node);
    }
    if (tag != null && new Tag(tag).isCustomGlobal()) {
      throw invalid("Global tag is not allowed: " + new Tag(tag), node);
    }
    if (node.getAnchor() != null) {
      anchors.put(node.getAnchor(), node);
    }
    return node;
  }

  private InputException invalid(String problem, Event event) {
    return unlessBadSyntax(source.invalid(problem, event.getStartMark(), null, null));
  }

  private Event withinLimits() {
    Event event = source.parsed(_yamlParser::getEvent, reader);
    values += event instanceof NodeEvent ? 1 : 0;
    depth += event instanceof CollectionStartEvent ? 1 : 0;
    depth -= event instanceof CollectionEndEvent ? 1 : 0;
    if (values > Limits.YAML_VALUES || depth > Limits.YAML_DEPTH) {
      throw new InputException(
          source.origin(event.getStartMark()),
          depth > Limits.YAML_DEPTH
              ? Limits.passed("this", Limits.YAML_DEPTH, "levels of nesting")
              : Limits.passed("this", Limits.YAML_VALUES, "keys and values"));
    }
    return event;
  }
}
