package stepsim.input.table.workbook;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Predicate;
import stepsim.input.InputException;
import stepsim.input.InputFile;
import stepsim.input.Limits;
import stepsim.input.Spelling;
import stepsim.input.table.header.HeaderRows;
import stepsim.input.table.header.TableKind;
import stepsim.input.table.sheet.Markup;
import stepsim.input.table.sheet.Sheet;
import stepsim.input.table.workbook.CellReader.Use;

/** One visible sheet of a workbook, as text. */
public record Worksheet(
    InputFile file, WorkbookFile book, WorkbookFile.Tab tab, SheetSurvey survey, ColumnUses uses)
    implements Sheet {

  public static List<Worksheet> of(InputFile file, WorkbookFile book, List<WorkbookFile.Tab> tabs) {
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
  public Worksheet under(HeaderRows header, TableKind tableKind, Consumer<String> notices) {
    WorksheetChecks checks = new WorksheetChecks(this, header);
    checks.refuse(tableKind);
    checks.warn(notices);
    return new Worksheet(file, book, tab, survey, ColumnUses.of(header, tableKind, markup()));
  }

  @Override
  public void readWhile(Predicate<Row> reader) {
    CellReader cells = new CellReader(survey, book.countsFrom1904());
    readCells(stored -> reader.test(row(stored, cells)));
  }

  /** A row at a time, for as long as the reader wants more. */
  void readCells(Predicate<List<StoredCell>> reader) {
    RowGatherer rows = new RowGatherer(file, survey.isInOrder(), reader);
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

  InputException refusal(int line, int column, String flaw) {
    return new InputException(file.origin(line), problem(line, column, flaw));
  }

  /** The words follow the name of the cell. */
  String problem(int line, int column, String words) {
    String cell = StoredCell.address(line, column);
    return "cell " + cell + " of the sheet " + Spelling.quote(tab.name()) + " " + words + ".";
  }
}
