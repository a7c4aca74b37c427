package stepsim.input.table;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import stepsim.input.Limits;
import stepsim.input.table.sheet.Sheet;

/** Keeps evenly spaced rows of a table, which show how it is written without another reading. */
final class RowSample {
  /** Even half as many rows have a date from every day of a year, and take little memory. */
  private static final int MOST_ROWS = 2_000;

  private final Set<Integer> columns;
  private List<Sheet.Row> rows = new ArrayList<>();
  private int seen;
  private int step = 1;

  /** Only the cells of the given columns are kept. */
  RowSample(Set<Integer> columns) {
    this.columns = columns;
  }

  void learnFrom(Sheet.Row row) {
    if (seen++ % step != 0) {
      return;
    }
    rows.add(narrowed(row));
    if (rows.size() == MOST_ROWS) {
      rows =
          new ArrayList<>(
              IntStream.range(0, MOST_ROWS / 2).mapToObj(i -> rows.get(2 * i)).toList());
      step *= 2;
    }
  }

  List<Sheet.Row> rows() {
    return rows;
  }

  private Sheet.Row narrowed(Sheet.Row row) {
    List<String> cells = new ArrayList<>();
    for (int column : columns) {
      if (column < row.cells().size() && row.cell(column).length() <= Limits.NAME_LENGTH) {
        cells.addAll(Collections.nCopies(Math.max(0, column + 1 - cells.size()), ""));
        cells.set(column, row.cell(column));
      }
    }
    return new Sheet.Row(row.line(), cells);
  }
}
