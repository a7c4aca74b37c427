package stepsim.scenario.key;

import com.fasterxml.jackson.annotation.JsonTypeInfo;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** How a form asks for a value of some shape. It is plain data, which a page gets as JSON. */
@JsonTypeInfo(use = JsonTypeInfo.Id.SIMPLE_NAME, property = "kind")
public sealed interface FormInput {

  /**
   * One line of text.
   *
   * @param words that may stand in it
   * @param hint what else may; empty if nothing
   * @param unit of a bare number; empty if it has none
   */
  record Line(List<String> words, String hint, String unit) implements FormInput {
    Line(List<String> words, String hint) {
      this(words, hint, "");
    }
  }

  /** Yes or no. */
  record Flag() implements FormInput {}

  /** A file of the machine, which no page can name. */
  record File() implements FormInput {}

  /** Keys of the user's choice, each with a line of text. */
  record Pairs() implements FormInput {}

  /** Names that are given elsewhere, such as those of stages, each with a value. */
  record ByName(FormInput value) implements FormInput {}

  /**
   * A list.
   *
   * @param brief the single value that may stand in its place
   */
  record Several(FormInput entry, Optional<FormInput> brief) implements FormInput {}

  /**
   * A section.
   *
   * @param rivals groups of fields of which only one may be set
   * @param brief the single value that may stand in its place
   */
  record Fields(List<Field> fields, List<List<String>> rivals, Optional<FormInput> brief)
      implements FormInput {}

  /** One key. Its default is empty if it has none. */
  record Field(
      String name,
      String label,
      String help,
      String byDefault,
      boolean required,
      boolean common,
      FormInput input) {}

  static FormInput of(Shape shape) {
    if (shape instanceof Shape.Whole) {
      return new Line(List.of(), "A whole number");
    } else if (shape instanceof Shape.Decimal) {
      return new Line(List.of(), "A number");
    } else if (shape instanceof Shape.Words words) {
      return new Line(words.choices(), "");
    } else if (shape instanceof Shape.ListOf list) {
      return new Several(of(list.entry()), Optional.empty());
    } else if (shape instanceof Shape.ByName map) {
      return new ByName(of(map.value()));
    } else if (shape instanceof Shape.Named named) {
      return of(named.shape());
    } else if (shape instanceof Shape.Either either) {
      return either(of(either.brief()), of(either.full()));
    }
    return shape instanceof Shape.Form form ? ofForm(form) : ofKeys((Keys<?>) shape);
  }

  private static FormInput either(FormInput brief, FormInput full) {
    if (brief instanceof Line number && full instanceof Line words) {
      return new Line(words.words(), number.hint(), number.unit());
    }
    if (full instanceof Several list && !(brief instanceof Fields)) {
      return new Several(list.entry(), Optional.of(brief));
    }
    if (full instanceof Fields all) {
      // A section that has a short form already gains a word beside it, as a time gains "skip".
      FormInput single = all.brief().map(own -> either(own, brief)).orElse(brief);
      return new Fields(all.fields(), all.rivals(), Optional.of(single));
    }
    return full;
  }

  private static FormInput ofKeys(Keys<?> keys) {
    List<Field> fields = new ArrayList<>();
    for (Key<?> key : keys.all()) {
      KeyType<?, ?> type = key.type();
      fields.add(
          new Field(
              key.name(),
              keys.labelOf(key),
              key.help(),
              type.defaultText().orElse(""),
              type.isRequired(),
              keys.isCommon(key),
              of(type.shape())));
    }
    return new Fields(fields, keys.rivals(), Optional.empty());
  }

  private static FormInput ofForm(Shape.Form form) {
    return switch (form) {
      case DURATION -> new Line(List.of(), "Minutes, or with a unit: 90 s, 12 h", "min");
      case SHARE, NOISE -> new Line(List.of(), "A share, as in 25%");
      case LEVEL -> new Line(List.of(), "A number, or a share as in 110%");
      case NAME, REFERENCE, CODE -> new Line(List.of(), "Any text");
      case FLAG -> new Flag();
      case PATH -> new File();
      case HEADINGS, SETTINGS -> new Pairs();
    };
  }
}
