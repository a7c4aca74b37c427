package stepsim.testing;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.time.LocalDateTime;
import java.util.List;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;

/** Writes rows as a workbook. Numbers and dates keep their type. */
public final class Workbooks {
  private Workbooks() {}

  public static byte[] of(List<List<Object>> rows) throws IOException {
    return ofSheets(List.of(rows));
  }

  public static byte[] ofSheets(List<List<List<Object>>> sheets) throws IOException {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    try (Workbook book = new Workbook(out, "test", "1.0")) {
      for (int index = 0; index < sheets.size(); index++) {
        fill(book.newWorksheet(index == 0 ? "Lots" : "Sheet " + (index + 1)), sheets.get(index));
      }
    }
    return out.toByteArray();
  }

  private static void fill(Worksheet sheet, List<List<Object>> rows) {
    for (int row = 0; row < rows.size(); row++) {
      for (int column = 0; column < rows.get(row).size(); column++) {
        Object value = rows.get(row).get(column);
        if (value instanceof Number number) {
          sheet.value(row, column, number);
        } else if (value instanceof LocalDateTime date) {
          sheet.value(row, column, date);
          sheet.style(row, column).format("dd/mm/yyyy hh:mm").set();
        } else {
          sheet.value(row, column, value.toString());
        }
      }
    }
  }
}
