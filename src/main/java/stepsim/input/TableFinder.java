package stepsim.input;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.stream.Collectors;

/** Finds the table in a file: its sheet or delimiter, and its header row below any titles. */
final class TableFinder {
  private static final int ROWS_SEARCHED = 50;

  private final InputFile file;
  private final Layout layout;
  private final TableOptions options;
  private final Map<String, Value> chosen;
  private final Consumer<String> notices;

  /**
   * The first row of a sheet that names the most of the required fields.
   *
   * @param lastLine of the header, which is that of a row of units if there is one
   * @param fields how many of the required ones it names
   */
  record Find(Sheet sheet, Sheet.Row row, int lastLine, List<Header> headers, long fields) {}

  TableFinder(InputFile file, Layout layout, TableOptions options, Consumer<String> notices) {
    this.file = file;
    this.layout = layout;
    this.options = options;
    this.notices = notices;
    chosen = layout.chosenIn(options);
  }

  Find find() {
    file.checkSize(Limits.TABLE_MEGABYTES, "a table");
    boolean isWorkbook = Worksheet.isWorkbook(file);
    List<? extends Sheet> sheets =
        isWorkbook
            ? worksheets()
            : DelimitedText.candidates(TextFile.of(file, options.encoding(), notices));
    Problems damage = new Problems();
    List<Find> finds = sheets.stream().flatMap(sheet -> bestRow(sheet, damage).stream()).toList();
    Comparator<Find> better =
        Comparator.comparingLong(Find::fields)
            .thenComparingInt(find -> find.fields() == 0 ? find.row().cells().size() : 0);
    if (finds.isEmpty()) {
      damage.throwIfAny();
      throw new InputException(file + ":1", "the file is empty.");
    }
    Find best = Collections.max(finds, better);
    if (isWorkbook
        && finds.stream().filter(find -> find.fields() == layout.required().size()).count() > 1) {
      notices.accept(
          file
              + ": only the sheet "
              + Spelling.quote(((Worksheet) best.sheet()).name())
              + " is read. Choose another with --sheet.");
    }
    return best;
  }

  private List<Worksheet> worksheets() {
    List<Worksheet> all = Worksheet.all(file);
    if (options.sheet().isEmpty()) {
      return all;
    }
    Value wanted = options.sheet().get();
    List<Worksheet> named =
        all.stream().filter(sheet -> sheet.name().strip().equalsIgnoreCase(wanted.text())).toList();
    if (named.isEmpty()) {
      throw wanted.but(
          file
              + " has only "
              + all.stream()
                  .map(sheet -> Spelling.quote(sheet.name()))
                  .collect(Collectors.joining(", ")));
    }
    return named;
  }

  /** A wrong delimiter can make a sound file look damaged, so here that ends only the search. */
  private Optional<Find> bestRow(Sheet sheet, Problems damage) {
    List<Sheet.Row> rows = new ArrayList<>();
    Predicate<Sheet.Row> keep =
        row -> row.isEmpty() || (rows.add(row) && rows.size() <= ROWS_SEARCHED);
    damage.check(() -> sheet.readWhile(Table.withinLimits(file, keep)));
    Optional<Find> best = Optional.empty();
    for (int index = 0; index < Math.min(ROWS_SEARCHED, rows.size()); index++) {
      Find find = at(sheet, rows, index);
      if (best.isEmpty() || find.fields() > best.get().fields()) {
        best = Optional.of(find);
      }
    }
    return best;
  }

  private Find at(Sheet sheet, List<Sheet.Row> rows, int index) {
    Sheet.Row row = rows.get(index);
    List<Header> headers = layout.headers(row.cells(), chosen);
    long fields =
        headers.stream().map(Header::field).distinct().filter(layout.required()::contains).count();
    // Some reports give the units in a row of their own, under the headings.
    if (index + 1 < rows.size()
        && rows.get(index + 1).cells().stream().allMatch(Header::isUnitOrEmpty)) {
      Sheet.Row units = rows.get(index + 1);
      return new Find(
          sheet,
          row,
          units.line(),
          headers.stream().map(one -> one.withUnit(units.cell(one.column()))).toList(),
          fields);
    }
    return new Find(sheet, row, row.line(), headers, fields);
  }
}
