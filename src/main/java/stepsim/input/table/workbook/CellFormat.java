package stepsim.input.table.workbook;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.DoublePredicate;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * A number format such as {@code [>=60]0" min";0.0" s"}, which has a section for each kind of
 * value.
 *
 * @param cases the first that applies to a number counts
 * @param forText the section for text, if there is one
 */
record CellFormat(List<Case> cases, Optional<FormatSection> forText) {
  private static final Pattern TOKEN =
      Pattern.compile(
          "(?s)\"[^\"]*\"?|[\\\\_*].|\\[[^\\]]*]|(?i:"
              + FormatSection.GENERAL
              + "|am/pm|a/p|上午/下午)|(?<=[0#?.])[eE][+-]|.");
  private static final Pattern CONDITION =
      Pattern.compile("\\[(<>|[<>]?=|[<>]) *([+-]?(?:\\d+\\.?\\d*|\\.\\d+)(?:[eE][+-]?\\d+)?) *]");

  private static final FormatSection PLAIN = FormatSection.of(List.of("General"));
  private static final int NUMBER_SECTIONS = 3;

  record Case(DoublePredicate applies, FormatSection section) {}

  static CellFormat of(String code) {
    List<List<String>> sections = sections(code.isEmpty() ? "General" : code);
    List<String> last = sections.get(sections.size() - 1);
    Optional<FormatSection> forText = Optional.empty();
    if (last.contains("@") || sections.size() > NUMBER_SECTIONS) {
      forText = Optional.of(FormatSection.of(last));
      sections.remove(sections.size() - 1);
    }
    boolean hasCondition = sections.stream().anyMatch(tokens -> condition(tokens).isPresent());
    List<Case> cases = new ArrayList<>();
    for (int i = 0; i < sections.size(); i++) {
      DoublePredicate usual = usualCondition(i, sections.size(), hasCondition);
      List<String> tokens = sections.get(i);
      cases.add(new Case(condition(tokens).orElse(usual), FormatSection.of(tokens)));
    }
    return new CellFormat(cases, forText);
  }

  FormatSection sectionFor(double number) {
    for (Case one : cases) {
      if (one.applies().test(number)) {
        return one.section();
      }
    }
    return PLAIN;
  }

  /** Text that a format hides is read all the same, as a hidden row is. */
  String show(String text) {
    if (forText.isEmpty() || text.isEmpty()) {
      return text;
    }
    String shown = forText.get().around(text);
    return shown.isBlank() ? text : shown;
  }

  private static List<List<String>> sections(String code) {
    List<List<String>> sections = new ArrayList<>();
    sections.add(new ArrayList<>());
    for (String token : TOKEN.matcher(code).results().map(MatchResult::group).toList()) {
      if (token.equals(";")) {
        sections.add(new ArrayList<>());
      } else {
        sections.get(sections.size() - 1).add(token);
      }
    }
    return sections;
  }

  /** Three sections are for positive, negative and zero. Of two, the first takes zero. */
  private static DoublePredicate usualCondition(int index, int count, boolean othersHaveOne) {
    if (index == count - 1) {
      return number -> true;
    }
    if (index > 0) {
      return number -> number < 0;
    }
    return count == 2 && !othersHaveOne ? number -> number >= 0 : number -> number > 0;
  }

  private static Optional<DoublePredicate> condition(List<String> tokens) {
    return tokens.stream()
        .map(CONDITION::matcher)
        .filter(Matcher::matches)
        .findFirst()
        .map(found -> comparison(found.group(1), Double.parseDouble(found.group(2))));
  }

  private static DoublePredicate comparison(String sign, double bound) {
    return switch (sign) {
      case "<" -> number -> number < bound;
      case "<=" -> number -> number <= bound;
      case ">" -> number -> number > bound;
      case ">=" -> number -> number >= bound;
      case "=" -> number -> number == bound;
      default -> number -> number != bound;
    };
  }
}
