package stepsim.input;

import java.util.List;
import java.util.Optional;

/**
 * One way to see a file as rows of text: a worksheet, or a text file split at one delimiter.
 *
 * @param rows without the empty ones
 * @param usualMark the decimal mark that this kind of file implies, if it implies one
 * @param damage what stopped the reading early, if anything did
 */
record Sheet(
    String name, List<Row> rows, Optional<Character> usualMark, Optional<InputException> damage) {
  /** Trimmed cells, and the line or row number at which they start. */
  record Row(int line, List<String> cells) {
    String cell(int column) {
      return column < cells.size() ? cells.get(column) : "";
    }

    boolean isEmpty() {
      return cells.stream().allMatch(String::isEmpty);
    }
  }
}
