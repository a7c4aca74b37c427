package stepsim.input.table.workbook;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.apache.poi.ss.usermodel.BuiltinFormats;

/** The number format of each of a workbook's styles. */
final class CellStyles {
  /** Excel allows 255 characters. */
  private static final int LONGEST_CODE = 1_000;

  private final List<Integer> formatOfStyle = new ArrayList<>();
  private final Map<Integer, String> codes = new HashMap<>();
  private final Map<Integer, CellFormat> parsed = new HashMap<>();

  void define(int format, String code) {
    if (code.length() > LONGEST_CODE) {
      throw new IllegalArgumentException("No spreadsheet wrote this number format");
    }
    // Some writers list a built-in format with no code.
    if (!code.isEmpty()) {
      codes.put(format, code);
    }
  }

  /** Styles are numbered in the order in which they are added. */
  void addStyle(int format) {
    formatOfStyle.add(format);
  }

  /** A workbook need not have styles. */
  CellFormat formatOf(int style) {
    int format = style >= 0 && style < formatOfStyle.size() ? formatOfStyle.get(style) : 0;
    CellFormat known = parsed.get(format);
    if (known == null) {
      known = CellFormat.of(codes.getOrDefault(format, builtIn(format)));
      parsed.put(format, known);
    }
    return known;
  }

  /** Those of East Asia and Thailand vary with the language, so these codes only give the kind. */
  private static String builtIn(int format) {
    return switch (format) {
      case 27, 28, 29, 30, 31, 36, 50, 51, 52, 53, 54, 57, 58, 71, 72, 73, 74, 81 -> "yyyy-mm-dd";
      case 32, 75 -> "h:mm";
      case 33, 34, 35, 55, 56, 76, 78, 80 -> "h:mm:ss";
      case 77 -> "yyyy-mm-dd h:mm";
      case 79 -> "[h]:mm:ss";
      default -> {
        String code = Objects.requireNonNullElse(BuiltinFormats.getBuiltinFormat(format), "");
        yield code.startsWith("reserved") ? "" : code;
      }
    };
  }
}
