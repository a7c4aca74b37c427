package stepsim.scenario.key;

import static java.util.function.Predicate.not;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import stepsim.scenario.yaml.YamlTree;

/**
 * The keys of one section, in the order in which they are declared. Each way to declare one says
 * when a resolved scenario holds it, and takes the way to get its value back from the model, an
 * {@code O}. So no key can be read and then be forgotten in Spark jobs and saved work.
 */
public final class Keys<O> implements Shape {
  private final List<Key<?>> keys = new ArrayList<>();
  private final Map<String, Function<O, Optional<YamlTree>>> writers = new LinkedHashMap<>();
  private final List<List<String>> rivals = new ArrayList<>();
  private final Set<String> common = new HashSet<>();
  private final Map<String, String> labels = new HashMap<>();

  /** Always written, unless it is a list or a section with nothing in it. */
  public <R, W> Key<R> saved(String name, KeyType<R, W> type, String help, Function<O, W> getter) {
    return savedIfAny(name, type, help, getter.andThen(Optional::of));
  }

  /** Left out while it has its default, as an effect that is off. */
  public <T> Key<T> savedIfSet(
      String name, KeyType<T, T> type, String help, Function<O, T> getter) {
    T usual = new Key<>(name, type, help).defaultValue();
    return savedIfAny(
        name, type, help, owner -> Optional.of(getter.apply(owner)).filter(not(usual::equals)));
  }

  public <R, W> Key<R> savedIfAny(
      String name, KeyType<R, W> type, String help, Function<O, Optional<W>> getter) {
    writers.put(name, owner -> getter.apply(owner).map(type.writer()));
    return notSaved(name, type, help);
  }

  /** Only for a key that says how to read the user's files, and is no part of the model. */
  public <R> Key<R> notSaved(String name, KeyType<R, ?> type, String help) {
    Key<R> key = new Key<>(name, type, help);
    keys.add(key);
    return key;
  }

  /** A getter for a key that only one kind of owner has. */
  public static <O, S extends O, W> Function<O, Optional<W>> of(
      Class<S> kind, Function<S, W> getter) {
    return owner -> Optional.of(owner).filter(kind::isInstance).map(kind::cast).map(getter);
  }

  /** Declares that these exclude each other, so that setting one replaces the others. */
  public List<Key<?>> rivals(List<Key<?>> group) {
    rivals.add(names(group));
    return group;
  }

  /** Declares those that a form shows first. If none are, it shows all. */
  public void common(Key<?>... some) {
    common.addAll(names(List.of(some)));
  }

  /** Declares what a page calls the key, where its name alone would not be plain enough. */
  public void label(Key<?> key, String words) {
    labels.put(key.name(), words);
  }

  public String labelOf(Key<?> key) {
    String words = key.name().replace('-', ' ');
    return labels.getOrDefault(
        key.name(), Character.toUpperCase(words.charAt(0)) + words.substring(1));
  }

  public boolean isCommon(Key<?> key) {
    return common.isEmpty() || common.contains(key.name());
  }

  public List<List<String>> rivals() {
    return List.copyOf(rivals);
  }

  public List<Key<?>> all() {
    return List.copyOf(keys);
  }

  public List<String> names() {
    return names(keys);
  }

  public static List<String> names(List<Key<?>> some) {
    return some.stream().map(Key::name).toList();
  }

  /** This section, and all that are inside it. */
  public Stream<Keys<?>> sections() {
    Stream<Keys<?>> inner = keys.stream().flatMap(key -> key.type().shape().inner().stream());
    return Stream.concat(Stream.of(this), inner.flatMap(Keys::sections));
  }

  /** The type of a key that holds these keys. */
  public KeyType<Section, O> section() {
    return new KeyType<>(this, given -> given.section(this), this::write);
  }

  public YamlTree.Entries write(O owner) {
    Map<String, YamlTree> entries = new LinkedHashMap<>();
    writers.forEach(
        (name, writer) ->
            writer
                .apply(owner)
                .filter(tree -> tree instanceof YamlTree.Text || !tree.children().isEmpty())
                .ifPresent(tree -> entries.put(name, tree)));
    return new YamlTree.Entries("", entries);
  }
}
