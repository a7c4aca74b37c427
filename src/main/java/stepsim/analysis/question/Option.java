package stepsim.analysis.question;

import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import stepsim.input.Value;
import stepsim.scenario.KeyOverride;

/**
 * An option of a question, with all that any front door needs to know of it.
 *
 * <pre>{@code
 * Option<List<Integer>> PORTS =
 *     Option.of("ports", "LIST", OptionValues::ports)
 *         .described("Ports to try", "The counts to try, as in 2..8 or 2,4,6.")
 *         .byDefault("2..8");
 * }</pre>
 *
 * @param <T> what its text is read as
 * @param name as it is typed, without dashes in front
 * @param reader reads one value, or throws an {@link InputException} that says what is wrong
 * @param defaultText what is read where the option is not given
 * @param key gives the change of a scenario key, if the option is a shorthand for --set
 */
public record Option<T>(
    String name,
    Function<Value, T> reader,
    Words words,
    Optional<String> defaultText,
    Optional<Function<Value, KeyOverride>> key,
    Set<Trait> traits) {

  /**
   * What users are told of an option.
   *
   * @param placeholder stands for the value in the help, as in --ports LIST
   * @param label names a field for the option on a page
   * @param otherwise the default in words, where it is no fixed value
   * @param choices the words from which a page lets the user pick; empty if any value is typed
   */
  public record Words(
      String placeholder,
      String label,
      String help,
      Optional<String> otherwise,
      List<String> choices) {
    private static Words of(String placeholder) {
      return new Words(placeholder, "", "", Optional.empty(), List.of());
    }
  }

  /** A way in which an option differs from the usual one, which takes one value if it is given. */
  public enum Trait {
    /** The option is a switch, and needs no value. */
    FLAG,
    REPEATABLE,
    REQUIRED,
    /** Few users need the option, so a page folds it away. */
    SELDOM_NEEDED,
    /**
     * The option's effect is written into the saved input, so the command that repeats a study
     * omits the option.
     */
    IN_SAVED_INPUT,
    /** The option only adds to the saved files, so a route, which answers in JSON, omits it. */
    SAVES_FILE,
    /** The option starts a program or names a folder on this machine, which no route may do. */
    USES_MACHINE
  }

  public static <T> Option<T> of(String name, String placeholder, Function<Value, T> reader) {
    Words words = Words.of(placeholder);
    return new Option<>(name, reader, words, Optional.empty(), Optional.empty(), Set.of());
  }

  /** Declares a switch. In a URL or in Java, a switch may have a value such as true or false. */
  public static Option<Boolean> flag(String name) {
    return of(name, "", value -> value.text().isEmpty() || value.flag()).with(Trait.FLAG);
  }

  /** Declares a shorthand for --set. The key's own declaration reads and checks the value. */
  public static Option<Value> forKey(String name, String placeholder, String path) {
    return forKey(name, placeholder, value -> new KeyOverride(value.origin(), path, value.text()));
  }

  public static Option<Value> forKey(
      String name, String placeholder, Function<Value, KeyOverride> change) {
    Words words = Words.of(placeholder);
    return new Option<>(
        name, value -> value, words, Optional.empty(), Optional.of(change), Set.of());
  }

  public Option<T> described(String label, String help) {
    Words other = new Words(words.placeholder(), label, help, words.otherwise(), words.choices());
    return new Option<>(name, reader, other, defaultText, key, traits);
  }

  /** Gives a default, which is written as a user would type it. */
  public Option<T> byDefault(String text) {
    return new Option<>(name, reader, words, Optional.of(text), key, traits);
  }

  /** Describes a default that depends on other input, as in "the scenario's". */
  public Option<T> otherwise(String inWords) {
    Words other =
        new Words(
            words.placeholder(),
            words.label(),
            words.help(),
            Optional.of(inWords),
            words.choices());
    return new Option<>(name, reader, other, defaultText, key, traits);
  }

  public Option<T> among(List<String> choices) {
    Words other =
        new Words(words.placeholder(), words.label(), words.help(), words.otherwise(), choices);
    return new Option<>(name, reader, other, defaultText, key, traits);
  }

  public Option<T> with(Trait trait) {
    Set<Trait> more = EnumSet.of(trait);
    more.addAll(traits);
    return new Option<>(name, reader, words, defaultText, key, Set.copyOf(more));
  }

  public boolean is(Trait trait) {
    return traits.contains(trait);
  }

  public boolean isTakenByRoutes() {
    return !is(Trait.SAVES_FILE) && !is(Trait.USES_MACHINE);
  }

  /** Returns the option as a terminal has it, as in --ports. */
  public String dashed() {
    return "--" + name;
  }

  /** Returns the help together with the default, as the terminal and the manual show it. */
  public String fullHelp() {
    Optional<String> usual = defaultText.or(words::otherwise);
    return words.help()
        + usual.map(text -> " Default: " + text + ".").orElse("")
        + (is(Trait.REPEATABLE) ? " May be repeated." : "");
  }
}
