package stepsim.analysis.calibrate.log;

import java.text.Normalizer;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import stepsim.input.InputException;
import stepsim.input.Value;
import stepsim.input.table.Table;
import stepsim.input.table.header.Header;
import stepsim.input.table.sheet.Sheet;

/** Reads the names of one field. A name comes in many rows, so it is checked only in the first. */
final class NameColumn {
  private static final int NAMES_KEPT = 50_000;

  private final Table table;
  private final String field;
  private final List<Header> columns;
  private final Map<String, Optional<String>> known = new HashMap<>();
  private String lastCell = "";
  private Optional<String> lastName = Optional.empty();

  NameColumn(Table table, String field) {
    this.table = table;
    this.field = field;
    columns = table.columns(field);
  }

  boolean exists() {
    return !columns.isEmpty();
  }

  /** Returns the row's name, or nothing if the cell is empty or the log has no such column. */
  Optional<String> find(Sheet.Row row) {
    if (columns.size() != 1) {
      return exists() ? read(row) : Optional.empty();
    }
    if (known.size() > NAMES_KEPT) {
      known.clear();
    }
    String cell = row.cell(columns.get(0).column());
    if (!cell.equals(lastCell)) {
      lastName = known.computeIfAbsent(cell, unused -> read(row));
      lastCell = cell;
    }
    return lastName;
  }

  /** Returns the row's name, and refuses the row if it has none. */
  String require(Sheet.Row row) {
    return find(row)
        .orElseThrow(() -> new InputException(table.origin(row), "the " + field + " is empty."));
  }

  private Optional<String> read(Sheet.Row row) {
    Value cell = table.name(row, field, field);
    if (cell.text().isEmpty()) {
      return Optional.empty();
    }
    // Normalizing makes a slot in full-width digits equal to the same slot in ASCII digits.
    return Optional.of(
        field.equals("wafer")
            ? Normalizer.normalize(cell.name(), Normalizer.Form.NFKC)
            : cell.name());
  }
}
