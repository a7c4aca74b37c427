package stepsim.input.table;

import java.util.HashMap;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import stepsim.input.InputException;
import stepsim.input.InputFile;
import stepsim.input.Spelling;
import stepsim.input.table.header.Header;
import stepsim.input.table.header.HeaderRows;
import stepsim.input.table.header.SideColumns;
import stepsim.input.table.header.TableKind;
import stepsim.input.table.sheet.Missing;
import stepsim.input.table.sheet.Sheet;
import stepsim.input.table.time.Unit;
import stepsim.input.table.time.Zone;

/** The ignored columns right beside used ones, whose cells may show that they belong to them. */
final class IgnoredColumns {
  /** As a shift or a status may be called. */
  private static final Pattern NO_UNIT = Pattern.compile("[A-Z]|(?i:days?|second)");

  /** A city alone is more likely where the fab is. */
  private static final Pattern ZONE = Pattern.compile("[+-]\\d\\d:?\\d\\d|\\p{Lu}{3,4}.*|.+/.+");

  private final InputFile file;
  private final HeaderRows top;
  private final Map<Integer, ColumnSurvey> surveys = new HashMap<>();

  IgnoredColumns(InputFile file, HeaderRows top, TableKind tableKind) {
    this.file = file;
    this.top = top;
    Set<Integer> used = top.usedColumns();
    for (Header header : top.headers()) {
      boolean isUnit = header.field().equals(SideColumns.Kind.UNIT.general());
      int column = header.column() + (isUnit ? -1 : 1);
      if ((isUnit || tableKind.timeFields().contains(header.field()))
          && column >= 0
          && !used.contains(column)) {
        surveys.put(column, new ColumnSurvey());
      }
    }
  }

  void learnFrom(Sheet.Row row) {
    surveys.forEach(
        (column, survey) ->
            survey.learnFrom(Missing.isMark(row.cell(column)) ? "" : row.cell(column)));
  }

  /** Then a column of units may be for those numbers. */
  boolean hasNumbersBefore(Header header) {
    ColumnSurvey survey = surveys.get(header.column() - 1);
    return survey != null && survey.hasBareNumbers();
  }

  /** For a column with bare numbers that has no unit. */
  void checkNoUnitsAfter(Header header) {
    if (after(header).hasOnly(IgnoredColumns::isUnit)
        && after(header).hasAny(IgnoredColumns::changesTimes)) {
      throw refusal(header, "unit");
    }
  }

  /** For a column that has no zone. */
  void checkNoZonesAfter(Header header) {
    if (after(header).hasOnly(IgnoredColumns::isZone)) {
      throw refusal(header, "time zone");
    }
  }

  static boolean isUnit(String cell) {
    return !NO_UNIT.matcher(cell).matches() && Unit.isOne(cell);
  }

  /** Whether it is a unit other than minutes a wafer. */
  static boolean changesTimes(String cell) {
    return Unit.of(cell)
        .filter(unit -> unit.isOtherThanMinutes() || unit.isConverted())
        .isPresent();
  }

  static boolean isZone(String cell) {
    return ZONE.matcher(cell).matches() && Zone.of(cell).isPresent();
  }

  private ColumnSurvey after(Header header) {
    return surveys.getOrDefault(header.column() + 1, new ColumnSurvey());
  }

  private InputException refusal(Header header, String what) {
    return new InputException(
        file.origin(top.line()),
        "the column after %s seems to give its %s. If so, head it %s, and else move it away."
            .formatted(
                Spelling.quote(header.text()), what, Spelling.quote(header.text() + " " + what)));
  }
}
