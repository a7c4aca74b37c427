package stepsim.report;

import java.util.Arrays;
import java.util.List;
import java.util.regex.Pattern;
import org.apache.commons.text.WordUtils;

/** Plain text for an 80-column terminal. */
public final class Screen {
  private static final int WIDTH = 80;
  private static final String GAP = "   ";
  private static final Pattern CONTROL = Pattern.compile("[\\p{Cc}\\u202A-\\u202E\\u2066-\\u2069]");

  private final StringBuilder text = new StringBuilder();

  Screen() {}

  /** Users' names may hold escape codes, which a terminal would obey. */
  public static String inert(String userText) {
    return CONTROL.matcher(userText).replaceAll("?");
  }

  Screen paragraph(String words) {
    text.append(WordUtils.wrap(inert(words), WIDTH, "\n", false)).append('\n');
    return this;
  }

  Screen blankLine() {
    text.append('\n');
    return this;
  }

  /** The first column is set left, and the others right. */
  Screen table(List<List<String>> rows) {
    int[] widths = new int[rows.get(0).size()];
    Arrays.setAll(
        widths, column -> rows.stream().mapToInt(row -> row.get(column).length()).max().orElse(0));
    for (List<String> row : rows) {
      StringBuilder line = new StringBuilder();
      for (int column = 0; column < widths.length; column++) {
        String cell = inert(row.get(column));
        String padding = " ".repeat(widths[column] - row.get(column).length());
        line.append(column == 0 ? cell + padding : GAP + padding + cell);
      }
      text.append(line.toString().stripTrailing()).append('\n');
    }
    return this;
  }

  @Override
  public String toString() {
    return text.toString();
  }
}
