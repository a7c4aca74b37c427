package stepsim.input;

import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;

/**
 * The header of a table. Besides the row with its names, it may have a row of groups above, a row
 * of parts below, and a row of units.
 *
 * @param rows as they stand in the file, so that they are known when a next page repeats them
 * @param headings one for each column, made of all those rows
 * @param headers the columns that were understood
 */
record HeaderRows(int line, List<Sheet.Row> rows, List<String> headings, List<Header> headers) {
  int lastLine() {
    return rows.get(rows.size() - 1).line();
  }

  boolean isRepeatedBy(Sheet.Row other) {
    return rows.stream().anyMatch(row -> row.cells().equals(other.cells()));
  }

  Set<Integer> usedColumns() {
    return headers.stream().map(Header::column).collect(Collectors.toSet());
  }

  boolean hasHeading(int column) {
    return column < headings.size() && !headings.get(column).isEmpty();
  }
}
