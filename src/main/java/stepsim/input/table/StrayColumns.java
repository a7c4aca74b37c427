package stepsim.input.table;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import stepsim.input.Limits;
import stepsim.input.Spelling;
import stepsim.input.table.header.Header;
import stepsim.input.table.header.HeaderRows;
import stepsim.input.table.header.SideColumns.Kind;
import stepsim.input.table.header.TableKind;
import stepsim.input.table.sheet.Missing;
import stepsim.input.table.sheet.Sheet;
import stepsim.input.table.time.WrittenDate;
import stepsim.input.table.time.Zone;

/**
 * Points out ignored columns whose cells look like a part that the table's times lack. They may be
 * about something else, so the table is still read.
 */
final class StrayColumns {
  private static final int ROWS_KEPT = 20;
  private static final Pattern CLOCK = Pattern.compile("(?i)\\d\\d?:\\d\\d(:\\d\\d)?( ?[ap]m)?");
  private static final Pattern HALF_OF_DAY = Pattern.compile("(?i)[ap]m");

  private final HeaderRows top;
  private final Set<Integer> used;
  private final List<Header> times;
  private final List<Header> dates = new ArrayList<>();
  private final List<Sheet.Row> rows = new ArrayList<>();

  StrayColumns(HeaderRows top, TableKind tableKind) {
    this.top = top;
    used = top.usedColumns();
    times =
        top.headers().stream().filter(one -> tableKind.timeFields().contains(one.field())).toList();
  }

  void learnFrom(Sheet.Row row) {
    if (rows.size() < ROWS_KEPT) {
      rows.add(row);
    }
  }

  void tell(Table table, Consumer<String> notices) {
    times.stream().filter(this::hasDates).forEach(dates::add);
    for (int column = 0; column < top.headings().size(); column++) {
      if (used.contains(column)) {
        continue;
      }
      for (Header time : times) {
        String advice = advice(table, time, column);
        if (!advice.isEmpty()) {
          notices.accept(
              "%s: the column %s is ignored. If it belongs to %s, %s."
                  .formatted(
                      table.headerOrigin(),
                      Spelling.quote(table.heading(column)),
                      Spelling.quote(time.text()),
                      advice));
          break;
        }
      }
    }
  }

  /** Empty if the column adds nothing to that time. */
  private String advice(Table table, Header time, int column) {
    if (table.hasBareTimes(time) && !time.saysDate()) {
      return adviceOnUnit(table, time, column);
    }
    return dates.contains(time) ? adviceOnDate(table, time, column) : "";
  }

  private String adviceOnUnit(Table table, Header time, int column) {
    boolean lacksUnit = time.unit().isEmpty() && lacks(table, Kind.UNIT, time);
    boolean givesUnit = lacksUnit && hasOnly(column, IgnoredColumns::isUnit);
    boolean matters = givesUnit && cells(column).stream().anyMatch(IgnoredColumns::changesTimes);
    return matters ? "head it " + Spelling.quote(time.text() + " unit") : "";
  }

  private String adviceOnDate(Table table, Header time, int column) {
    boolean lacksZone = Zone.among(time.unit()).isEmpty() && lacks(table, Kind.ZONE, time);
    if (lacksZone && hasOnly(column, IgnoredColumns::isZone) && cells(column).size() > 1) {
      return "head it " + Spelling.quote(time.text() + " time zone");
    }
    boolean hasClock = cells(time.column()).stream().anyMatch(CLOCK.asPredicate());
    Pattern part = hasClock ? HALF_OF_DAY : CLOCK;
    boolean completes = column == time.column() + 1 && hasOnly(column, part.asMatchPredicate());
    return completes ? "join the two in one column" : "";
  }

  private static boolean lacks(Table table, Kind kind, Header time) {
    return table.header(kind.of(time.field())).isEmpty() && table.header(kind.general()).isEmpty();
  }

  private boolean hasDates(Header time) {
    return hasOnly(time.column(), cell -> WrittenDate.of(cell).isPresent());
  }

  private boolean hasOnly(int column, Predicate<String> test) {
    List<String> cells = cells(column);
    return !cells.isEmpty() && cells.stream().allMatch(test);
  }

  private List<String> cells(int column) {
    return rows.stream()
        .map(row -> row.cell(column))
        .filter(cell -> !Missing.isMarkOrEmpty(cell) && cell.length() <= Limits.NAME_LENGTH)
        .distinct()
        .toList();
  }
}
