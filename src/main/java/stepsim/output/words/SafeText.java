package stepsim.output.words;

import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import stepsim.input.InertCell;

/** Users' text, made safe to print or to paste into a shell. */
public final class SafeText {

  private static final Pattern CONTROL = Pattern.compile(InertCell.CONTROL);

  private SafeText() {}

  /** Users' names may hold escape codes, which a terminal would obey. */
  public static String inert(String userText) {
    return CONTROL.matcher(userText).replaceAll("?");
  }

  /** A word of a command: in single quotes, unless a shell would take it as it is. */
  public static String forShell(Object word) {
    String text = inert(word.toString());
    return text.matches("[\\p{L}\\p{N}_.,=%/-]+") ? text : "'" + text.replace("'", "'\\''") + "'";
  }

  /** Returns the line that runs stepsim with these words, or an empty line if there are none. */
  public static String commandLine(List<String> words) {
    return words.isEmpty()
        ? ""
        : words.stream().map(SafeText::forShell).collect(Collectors.joining(" ", "stepsim ", ""));
  }
}
