package stepsim.scenario;

import static stepsim.scenario.key.KeyTypes.oneOf;
import static stepsim.scenario.key.KeyTypes.text;

import java.nio.charset.Charset;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import stepsim.input.InputException;
import stepsim.input.Spelling;
import stepsim.input.TextFile;
import stepsim.input.Value;
import stepsim.input.table.Dates;
import stepsim.input.table.header.TableOptions;
import stepsim.input.table.time.DateFormat;
import stepsim.input.table.time.DateOrder;
import stepsim.input.table.time.Zone;
import stepsim.model.Fleet;
import stepsim.scenario.key.Key;
import stepsim.scenario.key.KeyType;
import stepsim.scenario.key.Keys;
import stepsim.scenario.key.Section;
import stepsim.scenario.key.Setting;
import stepsim.scenario.key.Shape;
import stepsim.scenario.lots.LayerTable;
import stepsim.scenario.lots.LotListColumns;
import stepsim.scenario.lots.PlanReader;

/** The {@code tables} of a scenario. Saved lists and plans read back without them. */
final class TableKeys {
  static final Keys<TableOptions> KEYS = new Keys<>();
  private static final Key<Charset> ENCODING =
      KEYS.notSaved(
          "encoding",
          text(Shape.Form.CODE).readBy(TextFile::charset),
          "Of files that are not Unicode, as in Big5.");
  private static final Key<Value> SHEET =
      KEYS.notSaved("sheet", text(Shape.Form.NAME), "The workbook's sheet with the lots.");
  private static final Key<Setting> COLUMNS =
      KEYS.notSaved(
          "columns",
          new KeyType<>(Shape.Form.HEADINGS, Function.identity(), Setting::tree),
          "For a field, the heading of its column.");
  private static final Key<DateOrder> DATE_ORDER =
      KEYS.notSaved(
          "date-order",
          oneOf(DateOrder.values()).readBy(DateOrder::of),
          "Where the dates do not show it.");
  private static final Key<DateFormat> DATE_FORMAT =
      KEYS.notSaved(
          "date-format",
          text(Shape.Form.CODE).readBy(DateFormat::of),
          "For dates in a form that is not known, as in dd/MM/yyyy HH:mm.");
  private static final Key<Zone> TIME_ZONE =
      KEYS.notSaved(
          "time-zone",
          text(Shape.Form.CODE).readBy(Zone::read),
          "Of the dates that name none, as in Europe/Berlin.");

  static {
    KEYS.label(COLUMNS, "Chosen columns");
    KEYS.label(DATE_ORDER, "Order of dates");
    KEYS.label(DATE_FORMAT, "Form of dates");
  }

  private TableKeys() {}

  static TableOptions read(Section scenario, Key<Section> section, Key<Value> start) {
    Optional<Section> tables = scenario.read(section);
    Optional<DateOrder> order = tables.flatMap(keys -> keys.read(DATE_ORDER));
    return new TableOptions(
        tables.flatMap(keys -> keys.read(ENCODING)),
        tables.flatMap(keys -> keys.read(SHEET)),
        tables.flatMap(keys -> keys.read(COLUMNS, Setting::valuesByKey)).orElse(Map.of()),
        order,
        tables.flatMap(keys -> keys.read(DATE_FORMAT)),
        tables.flatMap(keys -> keys.read(TIME_ZONE)),
        scenario.read(start, given -> Dates.readStart(given, order)));
  }

  static void checkFields(TableOptions options, Fleet fleet) {
    options
        .columns()
        .forEach(
            (name, heading) -> {
              if (LotListColumns.tableKind(fleet).fieldCalled(name).isEmpty()
                  && LayerTable.tableKind(fleet).fieldCalled(name).isEmpty()
                  && PlanReader.tableKind().fieldCalled(name).isEmpty()) {
                throw new InputException(
                    heading.origin(),
                    Spelling.quote(name)
                        + " is not a field. Write FIELD=HEADING, where the field is lot, wafers,"
                        + " mask, release, priority, due, weight, steppers, layer, product, a"
                        + " stage's name, a key of a layer, stepper or returned.");
              }
            });
  }
}
