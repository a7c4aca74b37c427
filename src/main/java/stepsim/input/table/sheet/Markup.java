package stepsim.input.table.sheet;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import stepsim.input.Limits;

/**
 * What a worksheet says of its rows that its cells do not.
 *
 * @param merges in reading order
 * @param lastHiddenRow 0 if none is
 */
public record Markup(List<Range> merges, int lastHiddenRow) {
  static final Markup NONE = new Markup(List.of(), 0);

  /** Rows count from 1, and columns from 0. */
  public record Range(int firstRow, int lastRow, int firstColumn, int lastColumn) {
    public boolean spans(int column) {
      return firstColumn <= column && column <= lastColumn;
    }
  }

  /** The row with each cell that is merged sideways in all the columns that it spans. */
  public Sheet.Row spread(Sheet.Row row) {
    List<String> cells = new ArrayList<>(row.cells());
    int column = 0;
    for (Range merge : merges.stream().filter(one -> one.firstRow() == row.line()).toList()) {
      int last = Math.min(merge.lastColumn(), Limits.COLUMNS);
      cells.addAll(Collections.nCopies(Math.max(0, last + 1 - cells.size()), ""));
      // No column is filled twice, however a damaged file's merges overlap.
      for (column = Math.max(column, merge.firstColumn()); column <= last; column++) {
        cells.set(column, row.cell(merge.firstColumn()));
      }
    }
    return new Sheet.Row(row.line(), cells);
  }
}
