package stepsim.input.table.workbook;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.IntUnaryOperator;
import java.util.function.Predicate;
import stepsim.input.InputException;
import stepsim.input.Limits;
import stepsim.input.Spelling;
import stepsim.input.table.header.Header;
import stepsim.input.table.header.HeaderRows;
import stepsim.input.table.header.TableKind;
import stepsim.input.table.sheet.Markup;
import stepsim.input.table.sheet.Sheet;

/** What the survey of a worksheet means for the table under a header, before its rows are read. */
record WorksheetChecks(Worksheet sheet, HeaderRows header) {

  void refuse(TableKind tableKind) {
    for (Header one : header.headers()) {
      if (tableKind.required().contains(one.field())) {
        checkLength(one.column());
      }
    }
    header.usedColumns().forEach(this::checkArrays);
  }

  void warn(Consumer<String> notices) {
    SheetSurvey survey = sheet.survey();
    for (Sheet.Row row : header.rows()) {
      row.flaws().forEach(flaw -> notices.accept(origin(row.line()) + "in the header, " + flaw));
    }
    for (Header one : header.headers()) {
      if (survey.isHidden(one.column())) {
        String column = "the column " + Spelling.quote(one.text());
        notices.accept(origin(header.line()) + column + " is hidden, but is read like the others.");
      }
    }
    warnOfFirst(
        survey::lastStaleResult,
        "is read as its saved result, though the workbook is marked as still to be calculated. To"
            + " be sure, open it in Excel and save it again",
        notices);
    warnOfFirst(
        survey::lastDoubtfulZero,
        "gives 0, and no formula of the sheet gives anything else. If they were never calculated,"
            + " recalculate the workbook and save it again",
        notices);
  }

  /** Each count in a required column is a row of the table, so none need be read to know this. */
  private void checkLength(int column) {
    long rows = sheet.survey().countsIn(column);
    if (rows <= Limits.LOTS) {
      return;
    }
    for (Markup.Range merge : sheet.markup().merges()) {
      if (merge.lastRow() > header.lastLine() && merge.spans(column)) {
        rows -= merge.lastRow() - merge.firstRow() + 1;
      }
    }
    if (rows - countsAtTop(column) > Limits.LOTS) {
      throw new InputException(
          sheet.file().origin(sheet.survey().lastLine()),
          Limits.passed("this table", Limits.LOTS, "lots"));
    }
  }

  private long countsAtTop(int column) {
    List<StoredCell> top = new ArrayList<>();
    Predicate<List<StoredCell>> keep =
        row -> {
          boolean isAtTop = row.get(0).line() <= header.lastLine();
          row.stream().filter(cell -> isAtTop && cell.column() == column).forEach(top::add);
          return isAtTop;
        };
    sheet.readCells(keep);
    return top.stream().map(StoredCell::value).filter(SheetSurvey::isCount).count();
  }

  private void checkArrays(int column) {
    for (Markup.Range array : sheet.survey().uncalculatedArrays()) {
      if (array.spans(column) && array.lastRow() > header.lastLine()) {
        int line = Math.max(array.firstRow(), header.lastLine() + 1);
        throw sheet.refusal(line, column, CellReading.NOT_CALCULATED);
      }
    }
  }

  private void warnOfFirst(IntUnaryOperator lineOfColumn, String words, Consumer<String> notices) {
    for (Header one : header.headers()) {
      int line = lineOfColumn.applyAsInt(one.column());
      if (line > header.lastLine()) {
        notices.accept(origin(line) + sheet.problem(line, one.column(), words));
        return;
      }
    }
  }

  private String origin(int line) {
    return sheet.file().origin(line) + ": ";
  }
}
