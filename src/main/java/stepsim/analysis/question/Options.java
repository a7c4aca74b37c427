package stepsim.analysis.question;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;
import stepsim.input.InputException;
import stepsim.input.Value;
import stepsim.output.words.Names;
import stepsim.scenario.KeyOverride;

/** The options that a user gave, whether in a terminal, a URL or a program. */
public final class Options {

  public static final Options NONE = new Options(List.of(), Map.of());

  private final List<Option<?>> declared;

  /** Maps each option's name to its values as typed, in the order in which the options came. */
  private final Map<String, List<String>> texts;

  private Options(List<Option<?>> declared, Map<String, List<String>> texts) {
    this.declared = declared;
    this.texts = texts;
  }

  /**
   * Takes texts by the names of their options. A flag that has no value has the empty text.
   *
   * @throws InputException for an option that is not declared, is missing, or is repeated in vain
   */
  public static Options of(
      String question, List<Option<?>> declared, Map<String, List<String>> texts) {
    Options given = new Options(declared, new LinkedHashMap<>(texts));
    texts.forEach(
        (name, values) -> {
          if (!given.declared(name).is(Option.Trait.REPEATABLE) && values.size() > 1) {
            throw new InputException(name, "give this option only once.");
          }
        });
    for (Option<?> option : declared) {
      if (option.is(Option.Trait.REQUIRED) && !given.has(option)) {
        throw new InputException(
            question, "this needs the option " + option.name() + ". " + option.words().help());
      }
    }
    return given;
  }

  public boolean has(Option<?> option) {
    return texts.containsKey(option.name());
  }

  public boolean isOn(Option<Boolean> flag) {
    return find(flag).orElse(false);
  }

  /** Reads an option that has a default, or that is known to have been given. */
  public <T> T get(Option<T> option) {
    return find(option).orElseThrow();
  }

  /** Reads the option, or else its default. The result is empty if it has neither. */
  public <T> Optional<T> find(Option<T> option) {
    return all(option).stream().findFirst();
  }

  /** Reads each value of an option that may be repeated. */
  public <T> List<T> all(Option<T> option) {
    return values(option).map(option.reader()).toList();
  }

  /** Returns the option with its value, as an error names it. */
  public String origin(Option<?> option) {
    return values(option).findFirst().map(Value::origin).orElse(option.dashed());
  }

  /**
   * Returns the changes of scenario keys that the options stand for. Those of --set come first, so
   * that an option with a name of its own has the last word.
   */
  public List<KeyOverride> overrides() {
    return overrides(declared);
  }

  /** Returns the changes of scenario keys that just the given options stand for. */
  public List<KeyOverride> overrides(List<Option<?>> some) {
    return some.stream()
        .sorted(Comparator.comparing(option -> !option.equals(CommonOptions.SET)))
        .flatMap(option -> option.key().stream().flatMap(change -> values(option).map(change)))
        .toList();
  }

  /** Writes the options that pass the test as a command line has them. */
  List<String> words(Predicate<Option<?>> isWanted) {
    List<String> words = new ArrayList<>();
    for (Option<?> option : texts.keySet().stream().map(this::declared).filter(isWanted).toList()) {
      for (Value value : values(option).toList()) {
        if (!option.is(Option.Trait.FLAG)) {
          words.addAll(List.of(option.dashed(), value.text()));
        } else if (option.reader().apply(value).equals(true)) {
          words.add(option.dashed());
        }
      }
    }
    return words;
  }

  private Stream<Value> values(Option<?> option) {
    return texts.getOrDefault(option.name(), option.defaultText().stream().toList()).stream()
        .map(text -> new Value(option.dashed() + " " + text, "the value", text));
  }

  private Option<?> declared(String name) {
    for (Option<?> option : declared) {
      if (option.name().equals(name)) {
        return option;
      }
    }
    List<String> names = declared.stream().map(Option::name).toList();
    String hint = names.isEmpty() ? "" : " The options are " + Names.series(names) + ".";
    throw new InputException(name, "there is no such option here." + hint);
  }
}
