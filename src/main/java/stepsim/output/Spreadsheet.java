package stepsim.output;

import java.io.IOException;
import java.io.OutputStream;
import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;
import stepsim.input.InertCell;
import stepsim.output.words.SafeText;

/** The {@code result.xlsx} of a study: its answer, and then a sheet for each table. */
public final class Spreadsheet {
  /** Excel's, less the header. A longer table goes on in further sheets. */
  public static final int MOST_ROWS = 1_048_575;

  private static final int EXCEL_DIGITS = 15;
  private static final int LONGEST_TEXT = 32_767;
  private static final int ROWS_PER_FLUSH = 1_000;
  private static final int LEAST_WIDTH = 12;
  private static final int ANSWER_WIDTH = 110;

  private final Workbook book;
  private final int rowsPerSheet;

  private Spreadsheet(Workbook book, int rowsPerSheet) {
    this.book = book;
    this.rowsPerSheet = rowsPerSheet;
  }

  public static void write(
      OutputStream out, List<String> answer, Map<String, DataTable<?>> tables, int rowsPerSheet)
      throws IOException {
    Workbook book = new Workbook(out, "stepsim", null);
    book.setCompressionLevel(1);
    Spreadsheet writer = new Spreadsheet(book, rowsPerSheet);
    writer.answer(answer);
    for (Map.Entry<String, DataTable<?>> table : tables.entrySet()) {
      writer.table(table.getKey(), table.getValue());
    }
    book.finish();
  }

  private void answer(List<String> paragraphs) throws IOException {
    Worksheet sheet = open("answer", List.of("answer"));
    sheet.width(0, ANSWER_WIDTH);
    for (int row = 1; row <= paragraphs.size(); row++) {
      putText(sheet, row, 0, paragraphs.get(row - 1));
      sheet.style(row, 0).wrapText(true).set();
    }
    sheet.finish();
  }

  private <T> void table(String name, DataTable<T> table) throws IOException {
    int size = table.rows().size();
    for (int first = 0; first < Math.max(1, size); first += rowsPerSheet) {
      String suffix = first == 0 ? "" : " " + (first / rowsPerSheet + 1);
      Worksheet sheet = open(name + suffix, table.headings());
      int row = 0;
      for (T values : table.rows().subList(first, Math.min(size, first + rowsPerSheet))) {
        row++;
        for (int index = 0; index < table.columns().size(); index++) {
          DataTable.Column<T> column = table.columns().get(index);
          put(sheet, row, index, column.type(), column.cell().apply(values));
        }
        if (row % ROWS_PER_FLUSH == 0) {
          sheet.flush();
        }
      }
      sheet.finish();
    }
  }

  private Worksheet open(String name, List<String> headings) {
    Worksheet sheet = book.newWorksheet(name);
    sheet.freezePane(0, 1);
    for (int column = 0; column < headings.size(); column++) {
      putText(sheet, 0, column, headings.get(column));
      sheet.style(0, column).bold().fillColor("E8EDF2").set();
      sheet.width(
          column, Math.min(ANSWER_WIDTH, Math.max(LEAST_WIDTH, headings.get(column).length() + 3)));
    }
    return sheet;
  }

  private static void put(Worksheet sheet, int row, int column, DataTable.Type type, String cell) {
    if (cell.isEmpty()) {
      return;
    }
    switch (type) {
      case TEXT -> putText(sheet, row, column, cell);
      case FLAG -> sheet.value(row, column, Boolean.valueOf(cell));
      case NUMBER -> {
        // A long seed would lose its last digits as a number.
        if (cell.length() > EXCEL_DIGITS && !cell.contains(".")) {
          putText(sheet, row, column, cell);
        } else {
          sheet.value(row, column, new BigDecimal(cell));
        }
      }
    }
  }

  /** Stored as text, and formatted so, lest it turn into a formula when the cell is edited. */
  private static void putText(Worksheet sheet, int row, int column, String text) {
    String inert = SafeText.inert(text.substring(0, Math.min(text.length(), LONGEST_TEXT)));
    sheet.value(row, column, inert);
    if (!InertCell.write(inert).equals(inert)) {
      sheet.style(row, column).format("@").set();
    }
  }
}
