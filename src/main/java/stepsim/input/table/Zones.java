package stepsim.input.table;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import stepsim.input.Value;
import stepsim.input.table.header.Header;
import stepsim.input.table.header.SideColumns.Kind;
import stepsim.input.table.sheet.Sheet;
import stepsim.input.table.time.Zone;

/** The time zone of a field's dates, from its heading, from a column of zones or from a title. */
final class Zones {
  private static final int NAMES_KEPT = 1_000;

  private final Table table;
  private final Optional<Zone> inHeading;
  private final Optional<Zone> inNotes;
  private final Optional<Header> own;
  private final Optional<Header> general;
  private final Map<String, Zone> byName = new HashMap<>();

  Zones(Table table, String field) {
    this.table = table;
    List<Header> columns = table.columns(field);
    inHeading = columns.stream().flatMap(one -> Zone.among(one.unit()).stream()).findFirst();
    inNotes = columns.stream().findFirst().flatMap(one -> table.notesFor(one).zone());
    own = table.header(Kind.ZONE.of(field)).filter(this::hasTimeZones);
    general = table.header(Kind.ZONE.general()).filter(this::hasTimeZones);
    if (!areNamed() && general.isEmpty()) {
      columns.forEach(table.neighbours()::checkNoZonesAfter);
    }
  }

  boolean haveColumn() {
    return own.isPresent() || general.isPresent();
  }

  boolean areNamed() {
    return inHeading.isPresent() || own.isPresent();
  }

  /** What is said of this field alone goes before what is said of all. */
  Optional<Zone> of(Sheet.Row row) {
    Optional<Zone> inOwn = own.flatMap(column -> in(row, column));
    if (inOwn.isPresent()
        && inHeading.isPresent()
        && !Zone.idOf(inOwn).equals(Zone.idOf(inHeading))) {
      throw new Value(table.origin(row), "the time zone", table.cell(row, own.get()))
          .but("the heading of its dates says " + inHeading.get().name());
    }
    return inOwn
        .or(() -> inHeading)
        .or(() -> general.flatMap(column -> in(row, column)))
        .or(() -> inNotes)
        .filter(Zone::saysAnything);
  }

  /** A column that is headed only "Zone" or "Offset" may be about something else. */
  private boolean hasTimeZones(Header column) {
    return Header.simplify(column.text()).matches(".*(time|zeit|tz|utc|gmt|[时時]).*")
        || table.survey(column).hasAny(cell -> Zone.of(cell).isPresent());
  }

  private Optional<Zone> in(Sheet.Row row, Header column) {
    if (byName.size() > NAMES_KEPT) {
      byName.clear();
    }
    return Optional.of(table.cell(row, column))
        .filter(cell -> !cell.isEmpty())
        .map(cell -> byName.computeIfAbsent(cell, Zone::called));
  }
}
