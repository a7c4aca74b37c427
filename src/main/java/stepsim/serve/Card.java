package stepsim.serve;

import java.util.List;
import stepsim.analysis.question.Declaration;
import stepsim.analysis.question.Option;
import stepsim.analysis.question.Question;

/** A question as the page offers it, with the options that a route takes. */
record Card(String name, String title, String help, List<Field> fields) {

  /**
   * One option.
   *
   * @param byDefault in words; empty if there is no default
   * @param placeholder says what kind of value the option takes, as in KEY=VALUES; empty for a
   *     switch
   * @param setsKey whether the option is a shorthand for a key, which the page edits in the
   *     scenario
   */
  record Field(
      String name,
      String label,
      String help,
      String byDefault,
      String placeholder,
      List<String> choices,
      boolean isSeldomNeeded,
      boolean setsKey) {}

  static Card of(Question question) {
    Declaration declared = question.declaration();
    return new Card(
        declared.name(),
        declared.title(),
        declared.help(),
        declared.options().stream().filter(Option::isTakenByRoutes).map(Card::field).toList());
  }

  private static Field field(Option<?> option) {
    Option.Words words = option.words();
    return new Field(
        option.name(),
        words.label(),
        words.help(),
        option.defaultText().or(words::otherwise).orElse(""),
        words.placeholder(),
        words.choices(),
        option.is(Option.Trait.SELDOM_NEEDED),
        option.key().isPresent());
  }
}
