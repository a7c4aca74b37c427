package stepsim.analysis.calibrate;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.List;
import java.util.stream.Collectors;
import stepsim.analysis.calibrate.fitting.FittedTime;
import stepsim.model.Millis;
import stepsim.output.Json;
import stepsim.output.words.Names;
import stepsim.output.words.SafeText;

/** Collects the lines of a scenario with their comments, and writes values as a person would. */
final class CommentedYaml {
  private static final int COMMENT_COLUMN = 24;

  private final StringBuilder text = new StringBuilder();

  /** Adds a comment on a line of its own. */
  void comment(String indent, String words) {
    text.append(indent).append("# ").append(SafeText.inert(words)).append('\n');
  }

  void line(String keys) {
    line(keys, "");
  }

  void line(String keys, String comment) {
    text.append(keys);
    if (comment.isEmpty()) {
      text.append('\n');
    } else {
      comment(" ".repeat(Math.max(2, COMMENT_COLUMN - keys.length())), comment);
    }
  }

  String text() {
    return text.toString();
  }

  static String map(List<String> entries) {
    return "{" + String.join(", ", entries) + "}";
  }

  static String names(List<String> names) {
    return names.stream().map(CommentedYaml::quoted).collect(Collectors.joining(", ", "[", "]"));
  }

  static String distribution(FittedTime time) {
    List<Double> values = time.parameters();
    String family = Names.key(time.family());
    return switch (time.family()) {
      case FIXED -> seconds(values.get(0));
      case EXPONENTIAL -> "{exponential: " + seconds(Math.max(1, values.get(0))) + "}";
      case NORMAL, LOGNORMAL, GAMMA ->
          "{"
              + family
              + ": {mean: "
              + seconds(values.get(0))
              + ", sd: "
              + seconds(Math.max(1, values.get(1)))
              + "}}";
      case WEIBULL ->
          "{weibull: {shape: "
              + number(values.get(0), 4)
              + ", scale: "
              + seconds(values.get(1))
              + "}}";
      case UNIFORM, EMPIRICAL ->
          values.stream()
              .map(CommentedYaml::seconds)
              .collect(Collectors.joining(", ", "{" + family + ": [", "]}"));
    };
  }

  static String seconds(double millis) {
    return number(millis / Millis.SECOND, 3) + " s";
  }

  static String minutes(double millis) {
    return number(Math.max(0.001, Millis.toMinutes(millis)), millis < Millis.HOUR ? 3 : 0) + " min";
  }

  static String number(double value, int decimals) {
    return BigDecimal.valueOf(value)
        .setScale(decimals, RoundingMode.HALF_UP)
        .stripTrailingZeros()
        .toPlainString();
  }

  /**
   * Quotes a name unless it is a plain word. JSON's quoting serves, because YAML accepts JSON's
   * strings.
   */
  static String quoted(String name) {
    return name.matches("[A-Za-z][\\w-]*") && !name.matches("(?i)null")
        ? name
        : Json.compact(SafeText.inert(name));
  }
}
