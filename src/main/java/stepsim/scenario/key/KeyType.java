package stepsim.scenario.key;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Function;
import stepsim.input.Value;
import stepsim.scenario.yaml.YamlTree;

/**
 * A key's range and default, and how its value is read and written.
 *
 * @param <R> what reading gives. For a section or a list, that is its parts, since building the
 *     record from them may take other keys
 * @param <W> what the model holds
 * @param defaultText as a user would type it
 */
public record KeyType<R, W>(
    Shape shape,
    Function<Setting, R> reader,
    Function<W, YamlTree> writer,
    Optional<String> defaultText,
    boolean isRequired) {

  public KeyType(Shape shape, Function<Setting, R> reader, Function<W, YamlTree> writer) {
    this(shape, reader, writer, Optional.empty(), false);
  }

  public KeyType<R, W> byDefault(String text) {
    return new KeyType<>(shape, reader, writer, Optional.of(text), false);
  }

  public KeyType<R, W> required() {
    return new KeyType<>(shape, reader, writer, Optional.empty(), true);
  }

  /** For a single value with checks of its own. */
  public <T> KeyType<T, W> readBy(Function<Value, T> other) {
    return new KeyType<>(
        shape, given -> other.apply(given.value()), writer, defaultText, isRequired);
  }

  public KeyType<R, W> named(String name) {
    return new KeyType<>(new Shape.Named(name, shape), reader, writer, defaultText, isRequired);
  }

  public KeyType<List<Setting>, List<W>> list(int most) {
    return new KeyType<>(
        new Shape.ListOf(shape, 1, most),
        given -> given.list(most),
        all -> new YamlTree.Items("", all.stream().map(writer).toList()));
  }

  /** For keys of the user's choice, each with a value of this type. */
  public KeyType<Map<String, Setting>, Map<String, W>> byName() {
    return new KeyType<>(
        new Shape.ByName(shape),
        Setting::settingsByKey,
        all -> {
          Map<String, YamlTree> entries = new LinkedHashMap<>();
          new TreeMap<>(all).forEach((name, value) -> entries.put(name, writer.apply(value)));
          return new YamlTree.Entries("", entries);
        });
  }

  /** A single entry need not be put in a list. */
  public KeyType<List<Setting>, List<W>> oneOrList(int most) {
    KeyType<List<Setting>, List<W>> list = list(most);
    return new KeyType<>(
        new Shape.Either(shape, list.shape),
        given -> given.tree() instanceof YamlTree.Items ? given.list(most) : List.of(given),
        list.writer);
  }
}
