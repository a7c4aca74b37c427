package stepsim.input.table.sheet;

import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;

/** One way to see a file as rows of text: a worksheet, or a text file split at one delimiter. */
public interface Sheet {
  /**
   * Trimmed cells, and the line or row number at which they start.
   *
   * @param flaws of the cells in used columns that have no value, such as a formula's error
   */
  record Row(int line, List<String> cells, List<String> flaws) {
    public Row(int line, List<String> cells) {
      this(line, cells, List.of());
    }

    public String cell(int column) {
      return column < cells.size() ? cells.get(column) : "";
    }

    public boolean isEmpty() {
      return cells.stream().allMatch(String::isEmpty);
    }
  }

  /** Reads it from the top, for as long as the reader wants more. */
  void readWhile(Predicate<Row> reader);

  /** As in: UTF-8 text, split at commas. */
  String form();

  /** The decimal mark that this kind of file implies, if it implies one. */
  Optional<Character> usualMark();

  default Markup markup() {
    return Markup.NONE;
  }

  /** Refuses a name that was garbled by a wrong guess at the encoding. */
  default void checkLegible(String name) {}
}
