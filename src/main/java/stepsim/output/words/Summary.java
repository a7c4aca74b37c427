package stepsim.output.words;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.commons.text.WordUtils;

/**
 * A result in words and small tables, for an 80-column terminal and for the page. Its first part
 * says what was studied, its second gives the answer, and the others have the figures behind it.
 */
public final class Summary {
  private static final int WIDTH = 80;
  private static final String GAP = "   ";

  private final List<List<Block>> parts = new ArrayList<>(List.of(new ArrayList<>()));

  private int headlines = 1;

  /** Its text is inert. */
  public sealed interface Block {}

  /** Sentences, which a terminal wraps. */
  public record Paragraph(String words) implements Block {}

  /** The first row has the headings. The first column is set left, and the others right. */
  public record Grid(List<List<String>> rows) implements Block {}

  public Summary() {}

  public Summary paragraph(String words) {
    return add(new Paragraph(SafeText.inert(words)));
  }

  /** A column with nothing under its heading is left out. */
  public Summary table(List<List<String>> rows) {
    List<Integer> used =
        IntStream.range(0, rows.get(0).size())
            .filter(column -> rows.size() == 1 || hasCells(rows, column))
            .boxed()
            .toList();
    return add(
        new Grid(
            rows.stream()
                .map(row -> used.stream().map(row::get).map(SafeText::inert).toList())
                .toList()));
  }

  /** For an answer whose first so many paragraphs are of equal rank, such as one for each yield. */
  public Summary headlines(int count) {
    headlines = count;
    return this;
  }

  public boolean isHeadline(int paragraph) {
    return paragraph < headlines;
  }

  /** Starts the next part. */
  public Summary blankLine() {
    parts.add(new ArrayList<>());
    return this;
  }

  public List<String> subject() {
    return words(parts.get(0));
  }

  public List<String> answer() {
    return words(parts.get(1));
  }

  public List<Block> details() {
    return parts.stream().skip(2).flatMap(List::stream).toList();
  }

  @Override
  public String toString() {
    return parts.stream()
        .map(part -> part.stream().map(Summary::text).collect(Collectors.joining()))
        .collect(Collectors.joining("\n"));
  }

  private Summary add(Block block) {
    parts.get(parts.size() - 1).add(block);
    return this;
  }

  private static boolean hasCells(List<List<String>> rows, int column) {
    return rows.stream().skip(1).anyMatch(row -> !row.get(column).isEmpty());
  }

  private static List<String> words(List<Block> paragraphs) {
    return paragraphs.stream().map(block -> ((Paragraph) block).words()).toList();
  }

  private static String text(Block block) {
    return block instanceof Paragraph paragraph
        ? WordUtils.wrap(paragraph.words(), WIDTH, "\n", false) + "\n"
        : text(((Grid) block).rows());
  }

  private static String text(List<List<String>> rows) {
    int[] widths = new int[rows.get(0).size()];
    Arrays.setAll(
        widths, column -> rows.stream().mapToInt(row -> row.get(column).length()).max().orElse(0));
    StringBuilder text = new StringBuilder();
    for (List<String> row : rows) {
      StringBuilder line = new StringBuilder();
      for (int column = 0; column < widths.length; column++) {
        String cell = row.get(column);
        String padding = " ".repeat(widths[column] - cell.length());
        line.append(column == 0 ? cell + padding : GAP + padding + cell);
      }
      text.append(line.toString().stripTrailing()).append('\n');
    }
    return text.toString();
  }
}
