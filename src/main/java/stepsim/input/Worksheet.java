package stepsim.input;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Predicate;
import stepsim.input.CellReader.Use;

/** One visible sheet of a workbook, as text. */
record Worksheet(
    InputFile file, WorkbookFile book, WorkbookFile.Tab tab, SheetSurvey survey, ColumnUses uses)
    implements Sheet {

  static List<Worksheet> of(InputFile file, WorkbookFile book, List<WorkbookFile.Tab> tabs) {
    List<Worksheet> sheets = new ArrayList<>();
    int room = Limits.MERGES;
    for (WorkbookFile.Tab tab : tabs) {
      SheetSurvey survey = SheetSurvey.of(file, tab, room);
      room -= survey.markup().merges().size();
      sheets.add(new Worksheet(file, book, tab, survey, ColumnUses.UNKNOWN));
    }
    return sheets;
  }

  /** The same sheet as the table under this header, with each column read for its field. */
  Worksheet under(HeaderRows header, Layout layout, Consumer<String> notices) {
    for (Header one : header.headers()) {
      if (layout.required().contains(one.field())) {
        checkLength(header, one.column());
      }
      checkArrays(header.lastLine(), one.column());
    }
    survey.doubtOfResults().ifPresent(doubt -> noticeFormulas(header, doubt, notices));
    return new Worksheet(file, book, tab, survey, ColumnUses.of(header, layout, markup()));
  }

  @Override
  public void readWhile(Predicate<Row> reader) {
    CellReader cells = new CellReader(survey, book.countsFrom1904());
    RowGatherer rows =
        new RowGatherer(file, survey.isInOrder(), stored -> reader.test(row(stored, cells)));
    tab.read(rows);
    rows.flush();
  }

  @Override
  public String form() {
    return book.kind() + ", sheet " + Spelling.quote(tab.name());
  }

  @Override
  public Optional<Character> usualMark() {
    return Optional.of('.');
  }

  @Override
  public Markup markup() {
    return survey.markup();
  }

  private Row row(List<StoredCell> stored, CellReader reader) {
    int line = stored.get(0).line();
    List<String> cells = new ArrayList<>();
    List<String> flaws = new ArrayList<>();
    boolean hasEntry = false;
    for (StoredCell cell : stored) {
      Use use = uses.of(cell);
      CellReading reading = reader.read(cell, use);
      if (reading.isFlawed() && use != Use.NONE) {
        flaws.add(problem(line, cell.column(), reading.flaw()));
      } else if (reading.isFlawed() || reading.text().isEmpty()) {
        continue;
      }
      put(cells, cell, reading.text());
      hasEntry |= use != Use.NONE || !cell.isFormula();
    }
    // Formulas that are filled down beside a list do not make rows of it.
    return hasEntry ? new Row(line, cells, flaws) : new Row(line, List.of());
  }

  private void put(List<String> cells, StoredCell cell, String text) {
    while (cells.size() <= cell.column()) {
      cells.add("");
    }
    String earlier = cells.set(cell.column(), text);
    if (!earlier.isEmpty() && !earlier.equals(text)) {
      throw refusal(
          cell.line(), cell.column(), "is stored twice. Save the workbook again in Excel");
    }
  }

  /** Each count in a required column is a row of the table, so none need be read to know this. */
  private void checkLength(HeaderRows header, int column) {
    long rows = survey.countsIn(column);
    if (rows <= Limits.LOTS) {
      return;
    }
    for (Markup.Range merge : markup().merges()) {
      if (merge.lastRow() > header.lastLine() && merge.spans(column)) {
        rows -= merge.lastRow() - merge.firstRow() + 1;
      }
    }
    if (rows - countsAtTop(header, column) > Limits.LOTS) {
      throw new InputException(
          file.origin(survey.lastLine()), Limits.passed("this table", Limits.LOTS, "lots"));
    }
  }

  private int countsAtTop(HeaderRows header, int column) {
    int[] counts = {0};
    Predicate<List<StoredCell>> counter =
        row -> {
          boolean isAtTop = row.get(0).line() <= header.lastLine();
          for (StoredCell cell : isAtTop ? row : List.<StoredCell>of()) {
            counts[0] += cell.column() == column && SheetSurvey.isCount(cell.value()) ? 1 : 0;
          }
          return isAtTop;
        };
    tab.read(new RowGatherer(file, survey.isInOrder(), counter));
    return counts[0];
  }

  private void checkArrays(int lastHeaderLine, int column) {
    for (Markup.Range array : survey.uncalculatedArrays()) {
      if (array.spans(column) && array.lastRow() > lastHeaderLine) {
        int line = Math.max(array.firstRow(), lastHeaderLine + 1);
        throw refusal(line, column, CellReading.NOT_CALCULATED);
      }
    }
  }

  private void noticeFormulas(HeaderRows header, String doubt, Consumer<String> notices) {
    for (Header one : header.headers()) {
      int line = survey.lastFormulaIn(one.column());
      if (line > header.lastLine()) {
        String words =
            "is read as its saved result, though " + doubt + ". If in doubt, recalculate";
        notices.accept(file.origin(line) + ": " + problem(line, one.column(), words));
        return;
      }
    }
  }

  private InputException refusal(int line, int column, String flaw) {
    return new InputException(file.origin(line), problem(line, column, flaw));
  }

  private String problem(int line, int column, String flaw) {
    String cell = StoredCell.address(line, column);
    return "cell " + cell + " of the sheet " + Spelling.quote(tab.name()) + " " + flaw + ".";
  }
}
