package stepsim.input.table.header;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import stepsim.input.UnitWords;
import stepsim.input.Value;
import stepsim.input.table.sheet.Sheet;
import stepsim.model.Millis;

/**
 * The header of a table. Besides the row with its names, it may have a row of groups above, a row
 * of parts below, and a row of units.
 *
 * @param titles the rows above it
 * @param rows as they stand in the file, so that they are known when a next page repeats them
 * @param headings one for each column, made of all those rows
 * @param headers the columns that were understood
 */
public record HeaderRows(
    int line,
    List<Sheet.Row> titles,
    List<Sheet.Row> rows,
    List<String> headings,
    List<Header> headers) {
  public int lastLine() {
    return rows.get(rows.size() - 1).line();
  }

  public boolean isRepeatedBy(Sheet.Row other) {
    for (Sheet.Row row : rows) {
      if (row.cells().equals(other.cells())) {
        return true;
      }
    }
    return false;
  }

  public Set<Integer> usedColumns() {
    return headers.stream().map(Header::column).collect(Collectors.toSet());
  }

  /**
   * What the top of the table says that may be meant for a column. Saved as text, the heading of a
   * group of stages stands only over the first of them.
   */
  public List<String> notesFor(Header header) {
    List<String> notes = new ArrayList<>();
    titles.forEach(row -> notes.addAll(Notes.textsOf(row)));
    for (Sheet.Row row : header.isOfStage() ? rows : List.<Sheet.Row>of()) {
      if (UnitWords.among(row.cell(header.column())).isEmpty()) {
        IntStream.range(0, row.cells().size())
            .filter(column -> !headings.contains(row.cell(column)) && !isOwnUnit(row, column))
            .forEach(column -> notes.add(row.cell(column)));
      }
    }
    return notes;
  }

  /** As the h under a release is. Seconds are too likely to be meant for the stages as well. */
  private boolean isOwnUnit(Sheet.Row row, int column) {
    return Value.timeUnit(Header.withoutBrackets(row.cell(column))).orElse(0) > Millis.MINUTE
        && headers.stream().noneMatch(one -> one.column() == column && one.isOfStage());
  }

  public boolean hasHeading(int column) {
    return column < headings.size() && !headings.get(column).isEmpty();
  }
}
