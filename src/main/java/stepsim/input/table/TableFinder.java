package stepsim.input.table;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import stepsim.input.InputException;
import stepsim.input.InputFile;
import stepsim.input.Limits;
import stepsim.input.Problems;
import stepsim.input.Spelling;
import stepsim.input.TextFile;
import stepsim.input.Value;
import stepsim.input.table.header.Header;
import stepsim.input.table.header.HeaderReader;
import stepsim.input.table.header.HeaderRows;
import stepsim.input.table.header.TableKind;
import stepsim.input.table.header.TableOptions;
import stepsim.input.table.sheet.DelimitedText;
import stepsim.input.table.sheet.Sheet;
import stepsim.input.table.workbook.WorkbookFile;
import stepsim.input.table.workbook.Worksheet;

/** Finds the table in a file: its sheet or delimiter, and its header row below any titles. */
final class TableFinder {
  private static final int ROWS_SEARCHED = 50;

  private final InputFile file;
  private final TableKind tableKind;
  private final TableOptions options;
  private final Map<String, Value> chosen;
  private final Consumer<String> notices;

  /**
   * The first header of a sheet that names the most of the required fields.
   *
   * @param fields how many of those it names
   */
  record Find(Sheet sheet, HeaderRows header, long fields) {}

  /** How much a row looks like the header: by the required fields that it names, then by width. */
  private record Likeness(long fields, long width) {
    static final Comparator<Likeness> ORDER =
        Comparator.comparingLong(Likeness::fields).thenComparingLong(Likeness::width);
  }

  TableFinder(InputFile file, TableKind tableKind, TableOptions options, Consumer<String> notices) {
    this.file = file;
    this.tableKind = tableKind;
    this.options = options;
    this.notices = notices;
    chosen = tableKind.chosenIn(options);
  }

  Find find() {
    file.checkSize(tableKind.size().megabytes(), "a table");
    Optional<WorkbookFile> book = WorkbookFile.of(file);
    List<? extends Sheet> sheets =
        book.isPresent()
            ? Worksheet.of(file, book.get(), tabs(book.get()))
            : DelimitedText.candidates(TextFile.of(file, options.encoding(), notices));
    Problems damage = new Problems();
    List<Find> finds = sheets.stream().flatMap(sheet -> bestRow(sheet, damage).stream()).toList();
    if (book.isEmpty() && finds.stream().allMatch(find -> find.fields() == 0)) {
      WorkbookFile.refuseWebPage(file);
    }
    Comparator<Find> better =
        Comparator.comparingLong(Find::fields)
            .thenComparing(find -> !isForeign(find))
            .thenComparingInt(find -> find.fields() == 0 ? find.header().headings().size() : 0);
    if (finds.isEmpty()) {
      damage.throwIfAny();
      throw new InputException(file.origin(1), "the file is empty.");
    }
    Find best = Collections.max(finds, better);
    if (!(best.sheet() instanceof Worksheet sheet) || !isWhole(best)) {
      return best;
    }
    if (finds.stream().filter(find -> better.compare(find, best) == 0).count() > 1) {
      notices.accept(
          file
              + ": only the sheet "
              + Spelling.quote(sheet.tab().name())
              + " is read. Move another to the front, or for a lot list name it with --sheet.");
    }
    return new Find(sheet.under(best.header(), tableKind, notices), best.header(), best.fields());
  }

  private boolean isForeign(Find find) {
    return find.header().headings().stream()
        .map(Header::simplify)
        .anyMatch(tableKind.foreignHeadings()::contains);
  }

  private boolean isWhole(Find find) {
    return find.fields() == tableKind.required().size();
  }

  private List<WorkbookFile.Tab> tabs(WorkbookFile book) {
    List<WorkbookFile.Tab> all = book.tabs();
    if (all.size() > Limits.SHEETS) {
      throw file.error(Limits.passed("this workbook", Limits.SHEETS, "sheets"));
    }
    if (options.sheet().isEmpty()) {
      return all;
    }
    Value wanted = options.sheet().get();
    List<WorkbookFile.Tab> named =
        all.stream().filter(tab -> tab.name().strip().equalsIgnoreCase(wanted.text())).toList();
    if (named.isEmpty()) {
      throw wanted.but(
          file
              + " has only "
              + all.stream()
                  .map(tab -> Spelling.quote(tab.name()))
                  .collect(Collectors.joining(", ")));
    }
    return named;
  }

  /** A wrong delimiter can make a sound file look damaged, so here that ends only the search. */
  private Optional<Find> bestRow(Sheet sheet, Problems damage) {
    List<Sheet.Row> rows = new ArrayList<>();
    Predicate<Sheet.Row> keep =
        row -> row.isEmpty() || (rows.add(row) && rows.size() <= ROWS_SEARCHED);
    damage.check(() -> sheet.readWhile(TableBody.withinLimits(file, tableKind.size(), keep)));
    HeaderReader reader = new HeaderReader(tableKind, chosen, sheet.markup());
    List<Likeness> likenesses = rows.stream().limit(ROWS_SEARCHED).map(this::likeness).toList();
    return IntStream.range(0, likenesses.size())
        .boxed()
        .max(Comparator.comparing(likenesses::get, Likeness.ORDER))
        .map(index -> reader.read(rows, index))
        .map(header -> new Find(sheet, header, required(header.headers())));
  }

  /** Where no heading is known, the first of the widest rows is the header, and not a title. */
  private Likeness likeness(Sheet.Row row) {
    long fields = required(tableKind.headers(row.cells(), chosen));
    long width = row.cells().stream().filter(cell -> !cell.isEmpty()).count();
    return new Likeness(fields, fields > 0 ? 0 : width);
  }

  private long required(List<Header> headers) {
    return headers.stream()
        .map(Header::field)
        .distinct()
        .filter(tableKind.required()::contains)
        .count();
  }
}
