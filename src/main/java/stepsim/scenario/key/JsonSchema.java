package stepsim.scenario.key;

import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import stepsim.input.Limits;
import stepsim.model.Millis;

/** The JSON Schema of declared keys, for completion in an editor. */
public final class JsonSchema {
  private static final String NUMBER = "^[+]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)? *";
  private static final String UNIT = "(ms|s|secs?|seconds?|mins?|minutes?|h|hrs?|hours?|d|days?)?$";

  private final ObjectNode definitions = node();

  private JsonSchema() {}

  /** Keys of the top level that start with the prefix may hold anything. */
  public static String text(String title, Keys<?> keys, String freePrefix) {
    JsonSchema schema = new JsonSchema();
    ObjectNode root = node().put("$schema", "http://json-schema.org/draft-07/schema#");
    root.put("title", title).setAll(schema.of(keys));
    ObjectNode free = root.putObject("patternProperties").putObject("^" + freePrefix);
    free.put("description", "A place for anchors.");
    root.set("definitions", schema.definitions);
    return root.toPrettyString().replace(System.lineSeparator(), "\n") + "\n";
  }

  private ObjectNode of(Shape shape) {
    if (shape instanceof Shape.Whole range) {
      return typed("integer").put("minimum", range.least()).put("maximum", range.most());
    } else if (shape instanceof Shape.Decimal range) {
      return typed("number").put("minimum", range.least()).put("maximum", range.most());
    } else if (shape instanceof Shape.Words words) {
      return strings("enum", words.choices());
    } else if (shape instanceof Shape.ListOf list) {
      ObjectNode array = typed("array").put("minItems", list.least()).put("maxItems", list.most());
      return array.set("items", of(list.entry()));
    } else if (shape instanceof Shape.ByName map) {
      return typed("object").set("additionalProperties", of(map.value()));
    } else if (shape instanceof Shape.Either either) {
      return anyOf(of(either.brief()), of(either.full()));
    } else if (shape instanceof Shape.Named named) {
      return defined(named.name(), of(named.shape()));
    }
    return shape instanceof Shape.Form form ? ofForm(form) : ofKeys((Keys<?>) shape);
  }

  private ObjectNode ofKeys(Keys<?> keys) {
    ObjectNode section = typed("object").put("additionalProperties", false);
    ObjectNode properties = section.putObject("properties");
    for (Key<?> key : keys.all()) {
      String usual = key.type().defaultText().map(text -> " Default: " + text + ".").orElse("");
      ObjectNode property = properties.putObject(key.name()).put("description", key.help() + usual);
      ObjectNode value = of(key.type().shape());
      // In draft 7, whatever stands beside a reference is ignored.
      if (value.has("$ref")) {
        property.putArray("allOf").add(value);
      } else {
        property.setAll(value);
      }
      if (key.type().isRequired()) {
        section.withArrayProperty("required").add(key.name());
      }
    }
    boolean allAreRivals = keys.rivals().contains(keys.names());
    return allAreRivals ? section.put("minProperties", 1).put("maxProperties", 1) : section;
  }

  private ObjectNode ofForm(Shape.Form form) {
    ObjectNode number = typed("number").put("minimum", 0);
    ObjectNode percent = typed("string").put("pattern", NUMBER + "%$");
    return switch (form) {
      case DURATION -> {
        number.put("maximum", Limits.DURATION / Millis.MINUTE);
        ObjectNode time = anyOf(number, typed("string").put("pattern", NUMBER + UNIT));
        time.put("description", "Minutes, or a number with a unit: 90 s, 12 h, 7 d.");
        yield defined("duration", time);
      }
      case SHARE -> {
        ObjectNode share = anyOf(number.put("maximum", 1), percent);
        yield defined("share", share.put("description", "As 0.25 or 25%."));
      }
      case LEVEL -> anyOf(number, percent);
      case NOISE -> defined("noise", anyOf(number.put("exclusiveMaximum", 1), percent));
      case FLAG -> anyOf(typed("boolean"), strings("enum", List.of("yes", "no", "on", "off")));
      case NAME -> strings("type", List.of("string", "number", "boolean"));
      case REFERENCE -> strings("type", List.of("string", "number"));
      case PATH -> typed("string");
      case CODE -> strings("type", List.of("string", "integer"));
      case SETTINGS -> typed("object");
      case HEADINGS -> typed("object").set("additionalProperties", ofForm(Shape.Form.REFERENCE));
    };
  }

  private ObjectNode defined(String name, ObjectNode definition) {
    definitions.set(name, definition);
    return node().put("$ref", "#/definitions/" + name);
  }

  private static ObjectNode anyOf(ObjectNode one, ObjectNode other) {
    return node().set("anyOf", one.arrayNode().add(one).add(other));
  }

  private static ObjectNode strings(String keyword, List<String> values) {
    ObjectNode node = node();
    values.forEach(node.putArray(keyword)::add);
    return node;
  }

  private static ObjectNode typed(String type) {
    return node().put("type", type);
  }

  private static ObjectNode node() {
    return JsonNodeFactory.instance.objectNode();
  }
}
