package stepsim.input;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.ToLongFunction;

/** Finds the table in a file: its sheet or delimiter, and its header row below any titles. */
final class TableFinder {
  private static final int ROWS_SEARCHED = 50;

  private final Path file;
  private final Table.Layout layout;
  private final Consumer<String> notices;

  /** The row of a sheet that names the most fields. */
  record Find(Sheet sheet, int row, List<Header> headers) {
    long fields() {
      return headers.stream().map(Header::field).distinct().count();
    }
  }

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
    return find;
  }

  private Find inWorkbook(byte[] bytes) {
    List<Find> finds = Workbook.sheets(file, bytes).stream().map(this::bestRow).toList();
    Find best = finds.stream().max(Comparator.comparingLong(Find::fields)).orElseThrow(this::empty);
    if (finds.stream().filter(find -> find.fields() > 1).count() > 1) {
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
    Find best = new Find(sheet, 0, List.of());
    for (int row = 0; row < Math.min(ROWS_SEARCHED, sheet.rows().size()); row++) {
      List<String> cells = sheet.rows().get(row).cells();
      List<Header> headers = new ArrayList<>();
      for (int column = 0; column < cells.size(); column++) {
        Header.recognise(column, cells.get(column), layout).ifPresent(headers::add);
      }
      Find find = new Find(sheet, row, headers);
      if (find.fields() > best.fields()) {
        best = find;
      }
    }
    return best;
  }

  private InputException empty() {
    return new InputException(file + ":1", "the file is empty.");
  }
}
