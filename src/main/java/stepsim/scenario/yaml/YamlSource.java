package stepsim.scenario.yaml;

import java.util.Iterator;
import java.util.Locale;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.yaml.snakeyaml.error.Mark;
import org.yaml.snakeyaml.error.MarkedYAMLException;
import org.yaml.snakeyaml.error.YAMLException;
import org.yaml.snakeyaml.reader.StreamReader;
import stepsim.input.InputException;
import stepsim.input.Limits;

/**
 * A file or an option that holds YAML, and the words for what is wrong with its syntax.
 *
 * @param hasLines whether an origin names a line
 */
record YamlSource(String name, boolean hasLines, String text) {
  private static final Pattern TAB_INDENT = Pattern.compile(" *\t\\h*[^#\\h].*");

  String origin(int line) {
    return hasLines ? name + ":" + line : name;
  }

  String origin(@Nullable Mark mark) {
    return mark == null ? name : origin(mark.getLine() + 1);
  }

  /**
   * Refuses long lines, since the parser takes time quadratic in the length of a word or a comment.
   * Also refuses control characters, for which the parser would name no line.
   */
  void checkLines() {
    Iterator<String> lines = text.lines().iterator();
    for (int number = 1; lines.hasNext(); number++) {
      String line = lines.next();
      if (line.length() > Limits.ROW_LENGTH) {
        throw new InputException(
            origin(number), Limits.passed("this line", Limits.ROW_LENGTH, "characters"));
      }
      checkPrintable(line, number);
    }
  }

  private void checkPrintable(String line, int number) {
    for (int at = 0; at < line.length(); at = line.offsetByCodePoints(at, 1)) {
      int character = line.codePointAt(at);
      if (!StreamReader.isPrintable(character)) {
        throw new InputException(
            origin(number),
            String.format(
                Locale.ROOT,
                "column %d has the control character U+%04X, which YAML does not allow. An editor"
                    + " may not show it, so type that part again.",
                line.codePointCount(0, at) + 1,
                character));
      }
    }
  }

  /**
   * Runs a step of the parser, and words its refusal. Some refusals, such as that of a bad tag or
   * escape, name no place, so they get the place that the reader has reached.
   */
  <T> T parsed(Supplier<T> step, StreamReader reader) {
    try {
      return step.get();
    } catch (MarkedYAMLException e) {
      throw syntaxError(e);
    } catch (YAMLException | IllegalArgumentException e) {
      throw new InputException(
          origin(reader.getMark()),
          "this line has a tag (!), an escape (\\) or a directive (%) that is not valid YAML. If it"
              + " is meant as text, put it in single quotes.");
    }
  }

  InputException unreadable(Exception cause) {
    return new InputException(name, "this cannot be read as YAML: " + cause.getMessage());
  }

  InputException invalid(
      String problem, @Nullable Mark place, @Nullable String context, @Nullable Mark from) {
    String where = "";
    if (hasLines && context != null && from != null) {
      where = " (" + context + " from line " + (from.getLine() + 1) + ")";
    }
    String advice = ". Check indentation, colons, brackets and quotes.";
    return new InputException(origin(place), "this is not valid YAML: " + problem + where + advice);
  }

  private InputException syntaxError(MarkedYAMLException e) {
    String problem = String.valueOf(e.getProblem());
    String origin = origin(e.getProblemMark());
    if (problem.contains("(TAB)")) {
      long others = text.lines().filter(TAB_INDENT.asMatchPredicate()).count() - 1;
      return new InputException(
          origin,
          "this line has a tab where YAML needs spaces"
              + (others > 0 ? ", and so have " + others + " more" : "")
              + ". Replace each tab with two spaces.");
    }
    if (String.valueOf(e.getContext()).contains("double-quoted") && problem.contains("escape")) {
      return new InputException(
          origin,
          "between double quotes, a backslash starts an escape. Put a Windows path in single"
              + " quotes.");
    }
    if (problem.startsWith("expected <block end>, but found '<block")) {
      return new InputException(
          origin,
          "this line is not indented like those that it belongs with. Keys of one level must start"
              + " in the same column.");
    }
    return invalid(problem, e.getProblemMark(), e.getContext(), e.getContextMark());
  }
}
