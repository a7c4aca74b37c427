package stepsim.input;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.math.BigDecimal;
import java.math.MathContext;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.dhatim.fastexcel.reader.Cell;
import org.dhatim.fastexcel.reader.CellType;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.ReadingOptions;
import org.dhatim.fastexcel.reader.Row;
import org.dhatim.fastexcel.reader.SheetVisibility;

/** Reads the visible worksheets of an xlsx file as text. */
final class Workbook {
  /** Excel shows 15 digits; the rest is binary noise. */
  private static final MathContext EXCEL_DIGITS = new MathContext(15);

  private static final Pattern LITERALS_IN_FORMAT =
      Pattern.compile("\"[^\"]*\"|\\\\.|\\[[^\\]hms]*]|\\[[^\\]]{3,}]");
  private static final Pattern DATE_CODE = Pattern.compile("[dmyhs]", Pattern.CASE_INSENSITIVE);

  private Workbook() {}

  /** By content, since exports are often named for a format that they do not have. */
  static boolean isWorkbook(byte[] bytes) {
    return bytes.length > 3 && bytes[0] == 'P' && bytes[1] == 'K' && bytes[2] == 3;
  }

  static List<Sheet> sheets(Path file, byte[] bytes) {
    ReadingOptions withFormats = new ReadingOptions(true, true);
    try (ReadableWorkbook book =
        new ReadableWorkbook(new ByteArrayInputStream(bytes), withFormats)) {
      List<Sheet> sheets = new ArrayList<>();
      for (var sheet : book.getSheets().toList()) {
        if (sheet.getVisibility() == SheetVisibility.VISIBLE) {
          try (Stream<Row> stream = sheet.openStream()) {
            List<Sheet.Row> rows = stream.map(Workbook::row).filter(row -> !row.isEmpty()).toList();
            sheets.add(new Sheet(sheet.getName(), rows, Optional.of('.'), Optional.empty()));
          }
        }
      }
      return sheets;
    } catch (IOException | RuntimeException e) {
      throw new InputException(
          file.toString(), "this is not a readable xlsx workbook. Save it again as xlsx or CSV.");
    }
  }

  private static Sheet.Row row(Row row) {
    List<String> cells = new ArrayList<>();
    for (int column = 0; column < row.getCellCount(); column++) {
      cells.add(row.getOptionalCell(column).map(Workbook::text).orElse(""));
    }
    return new Sheet.Row(row.getRowNum(), cells);
  }

  private static String text(Cell cell) {
    if (cell.getType() == CellType.ERROR) {
      return Objects.requireNonNullElse(cell.getRawValue(), "#ERROR");
    }
    if (cell.getType() == CellType.FORMULA && cell.getValue() == null) {
      // Never calculated. An empty cell would pass for a time that is to be drawn.
      return "=" + cell.getFormula();
    }
    if (!(cell.getValue() instanceof BigDecimal number)) {
      return TextFiles.trim(cell.getText());
    }
    String format = Objects.requireNonNullElse(cell.getDataFormatString(), "");
    if (DATE_CODE.matcher(LITERALS_IN_FORMAT.matcher(format).replaceAll("")).find()) {
      // Stored as a count of days, which must not pass for minutes.
      return cell.asDate().toString();
    }
    String digits = number.round(EXCEL_DIGITS).stripTrailingZeros().toPlainString();
    // A lot shown as 010 is stored as 10 with the format 000.
    return format.matches("0+") && digits.matches("\\d+")
        ? "0".repeat(Math.max(0, format.length() - digits.length())) + digits
        : digits;
  }
}
