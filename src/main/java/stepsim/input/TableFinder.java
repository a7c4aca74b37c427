package stepsim.input;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.ToLongFunction;

/** Finds the table in a file: its sheet or delimiter, and its header row below any titles. */
final class TableFinder {
  private static final int ROWS_SEARCHED = 50;

  private final Path file;
  private final Table.Layout layout;
  private final Consumer<String> notices;

  /**
   * The first row of a sheet that names the most of the required fields.
   *
   * @param fields how many of those it names
   */
  record Find(Sheet sheet, int row, List<Header> headers, long fields) {}

  TableFinder(Path file, Table.Layout layout, Consumer<String> notices) {
    this.file = file;
    this.layout = layout;
    this.notices = notices;
  }

  Find find() {
    byte[] bytes = TextFiles.bytes(file);
    Find find = Workbook.isWorkbook(bytes) ? inWorkbook(bytes) : inText(bytes);
    if (find.sheet().damage().isPresent()) {
      throw find.sheet().damage().get();
    }
    if (find.sheet().rows().isEmpty()) {
      throw empty();
    }
    return withUnitsFromNextRow(find);
  }

  /** Some reports give the units in a row of their own, under the headings. */
  private static Find withUnitsFromNextRow(Find find) {
    List<Sheet.Row> rows = new ArrayList<>(find.sheet().rows());
    int next = find.row() + 1;
    if (next == rows.size() || !rows.get(next).cells().stream().allMatch(Header::isUnitOrEmpty)) {
      return find;
    }
    Sheet.Row units = rows.remove(next);
    List<Header> headers =
        find.headers().stream().map(one -> one.withUnit(units.cell(one.column()))).toList();
    Sheet sheet = new Sheet(find.sheet().name(), rows, find.sheet().usualMark(), Optional.empty());
    return new Find(sheet, find.row(), headers, find.fields());
  }

  private Find inWorkbook(byte[] bytes) {
    List<Find> finds = Workbook.sheets(file, bytes).stream().map(this::bestRow).toList();
    Find best = finds.stream().max(Comparator.comparingLong(Find::fields)).orElseThrow(this::empty);
    if (finds.stream().filter(find -> find.fields() == layout.required().size()).count() > 1) {
      notices.accept(
          file + ": only the sheet " + Spelling.quote(best.sheet().name()) + " is read.");
    }
    return best;
  }

  private Find inText(byte[] bytes) {
    String text = TextFiles.decode(file, bytes, notices);
    ToLongFunction<Character> fieldsFound =
        delimiter -> bestRow(DelimitedText.split(file, text, delimiter, ROWS_SEARCHED)).fields();
    char delimiter =
        Collections.max(DelimitedText.DELIMITERS, Comparator.comparingLong(fieldsFound));
    return bestRow(DelimitedText.split(file, text, delimiter, Integer.MAX_VALUE));
  }

  private Find bestRow(Sheet sheet) {
    Find best = new Find(sheet, 0, List.of(), 0);
    for (int row = 0; row < Math.min(ROWS_SEARCHED, sheet.rows().size()); row++) {
      List<String> cells = sheet.rows().get(row).cells();
      List<Header> headers = new ArrayList<>();
      for (int column = 0; column < cells.size(); column++) {
        Header.recognise(column, cells.get(column), layout).ifPresent(headers::add);
      }
      long fields =
          headers.stream()
              .map(Header::field)
              .distinct()
              .filter(layout.required()::contains)
              .count();
      if (fields > best.fields()) {
        best = new Find(sheet, row, headers, fields);
      }
    }
    return best;
  }

  private InputException empty() {
    return new InputException(file + ":1", "the file is empty.");
  }
}
