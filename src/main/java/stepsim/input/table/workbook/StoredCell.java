package stepsim.input.table.workbook;

import java.util.regex.Pattern;
import org.apache.poi.ss.util.CellReference;
import org.jspecify.annotations.Nullable;

/**
 * A cell as a workbook stores it. That of a formula holds the result that was last saved.
 *
 * @param line counts from 1
 * @param column counts from 0
 * @param formula null for a typed value; empty where the file does not spell it out
 */
record StoredCell(
    int line, int column, Kind kind, String value, CellFormat format, @Nullable String formula) {
  private static final Pattern ZERO = Pattern.compile("-?0(\\.0*)?");

  enum Kind {
    NUMBER,
    /** As in 2026-01-31T06:00:00. */
    ISO_DATE,
    TEXT,
    ERROR,
    /** A formula that was saved without a result. */
    UNCALCULATED
  }

  /** As in C2. */
  static String address(int line, int column) {
    return CellReference.convertNumToColString(column) + line;
  }

  boolean isFormula() {
    return formula != null;
  }

  /** Programs that cannot calculate save zero or empty text as the result of every formula. */
  boolean mayBePlaceholder() {
    return isFormula() && (value.isEmpty() || isZero());
  }

  boolean isZero() {
    return ZERO.matcher(value).matches();
  }
}
