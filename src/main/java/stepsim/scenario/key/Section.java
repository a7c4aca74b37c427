package stepsim.scenario.key;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import stepsim.input.InputException;

/** A set of keys in a scenario, all of them known. */
public record Section(Setting whole, Map<String, Setting> settings) {
  public Optional<Setting> find(Key<?> key) {
    return Optional.ofNullable(settings.get(key.name()));
  }

  public Setting setting(Key<?> key) {
    return find(key)
        .orElseThrow(() -> whole.error(whole.label() + " needs the key \"" + key.name() + "\"."));
  }

  /** For a value without which the rest of the section cannot be read. */
  public <R> R require(Key<R> key) {
    return key.read(setting(key));
  }

  /** The default also stands in for a value that is refused, so that the reading can go on. */
  public <R> R get(Key<R> key) {
    return read(key).orElseGet(key::defaultValue);
  }

  /** Absent if the key is, or if its value is refused, which is then noted among the problems. */
  public <R> Optional<R> read(Key<R> key) {
    return read(key, Function.identity());
  }

  /** The same for what is built from the value. */
  public <R, T> Optional<T> read(Key<R> key, Function<R, T> builder) {
    if (find(key).isEmpty() && !key.type().isRequired()) {
      return Optional.empty();
    }
    return whole.problems().attempt(() -> builder.apply(require(key)));
  }

  /** Those entries of a list that can be read. The others are noted among the problems. */
  public <T> List<T> each(Key<List<Setting>> key, Function<Setting, T> reader) {
    return read(key).orElse(List.of()).stream()
        .flatMap(entry -> whole.problems().attempt(() -> reader.apply(entry)).stream())
        .toList();
  }

  /** An error that reads: KEY is VALUE, but OBJECTION. */
  public InputException but(Key<?> key, String objection) {
    return setting(key).value().but(objection);
  }

  /** Which of some rival keys is given, if any. */
  public Optional<Key<?>> atMostOneOf(List<Key<?>> rivals) {
    List<String> names = Keys.names(rivals);
    List<String> given = settings.keySet().stream().filter(names::contains).toList();
    if (given.size() > 1) {
      throw setting(rivals.get(names.indexOf(given.get(1))))
          .error(
              whole.label() + " has both " + given.get(0) + " and " + given.get(1) + ". Keep one.");
    }
    return rivals.stream().filter(key -> given.contains(key.name())).findFirst();
  }

  public Key<?> exactlyOneOf(List<Key<?>> rivals) {
    String names = String.join(", ", Keys.names(rivals));
    return atMostOneOf(rivals)
        .orElseThrow(() -> whole.error(whole.label() + " needs one of " + names + "."));
  }
}
