package stepsim.analysis.question;

import static stepsim.analysis.question.Option.Trait.IN_SAVED_INPUT;
import static stepsim.analysis.question.Option.Trait.REPEATABLE;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import stepsim.input.InputException;
import stepsim.input.TextFile;
import stepsim.input.Value;
import stepsim.input.table.header.TableOptions;
import stepsim.input.table.time.DateFormat;
import stepsim.input.table.time.DateOrder;
import stepsim.input.table.time.Zone;
import stepsim.scenario.KeyOverride;

/**
 * The options that say how to read a table. With a scenario, they set keys in its {@code tables}
 * section.
 */
public final class TableReading {

  private static final Option<Value> COLUMN =
      Option.forKey("column", "FIELD=HEADING", TableReading::columnKey)
          .described("Column", "Read a field from this column, as in wafers=Menge.")
          .with(REPEATABLE)
          .with(IN_SAVED_INPUT);

  private static final Option<Value> ENCODING =
      Option.forKey("encoding", "NAME", "tables.encoding")
          .described("Encoding", "The encoding of files that are not Unicode, as in Big5.")
          .otherwise("windows-1252")
          .with(IN_SAVED_INPUT);

  private static final Option<Value> DATE_ORDER =
      Option.forKey("date-order", "ORDER", "tables.date-order")
          .described(
              "Order of dates", "dmy, mdy or ymd, where the dates themselves do not show it.")
          .among(List.of("dmy", "mdy", "ymd"))
          .with(IN_SAVED_INPUT);

  private static final Option<Value> DATE_FORMAT =
      forText("date-format", "PATTERN")
          .described(
              "Form of dates", "The form of dates that are not known, as in dd/MM/yyyy HH:mm.")
          .with(IN_SAVED_INPUT);

  private static final Option<Value> TIME_ZONE =
      forText("time-zone", "ZONE")
          .described("Time zone", "The zone of dates that name none, as in Europe/Berlin.")
          .with(IN_SAVED_INPUT);

  private static final Option<Value> SHEET =
      forText("sheet", "NAME")
          .described("Sheet", "The workbook's sheet to read.")
          .with(IN_SAVED_INPUT);

  public static final List<Option<?>> OPTIONS =
      List.of(COLUMN, ENCODING, DATE_ORDER, DATE_FORMAT, TIME_ZONE, SHEET);

  private record Choice(String field, String heading) {}

  private TableReading() {}

  /** Reads the options for a table that no scenario goes with, such as a log. */
  public static TableOptions alone(Options given) {
    Map<String, Value> headings = new LinkedHashMap<>();
    for (Value column : given.all(COLUMN)) {
      Choice choice = choice(column);
      headings.put(choice.field(), new Value(column.origin(), "the heading", choice.heading()));
    }
    return new TableOptions(
        given.find(ENCODING).map(TextFile::charset),
        given.find(SHEET),
        headings,
        given.find(DATE_ORDER).map(DateOrder::of),
        given.find(DATE_FORMAT).map(DateFormat::of),
        given.find(TIME_ZONE).map(Zone::read),
        Optional.empty());
  }

  /** Makes the option for a key of the same name, whose text must not be read as YAML. */
  private static Option<Value> forText(String name, String placeholder) {
    return Option.forKey(
        name,
        placeholder,
        given -> KeyOverride.ofText(given.origin(), "tables." + name, given.text()));
  }

  private static KeyOverride columnKey(Value column) {
    Choice choice = choice(column);
    // A dot would start another key, and headings are matched without their dots.
    String path = "tables.columns." + choice.field().replace('.', '-');
    return KeyOverride.ofText(column.origin(), path, choice.heading());
  }

  private static Choice choice(Value column) {
    int equals = column.text().indexOf('=');
    if (equals <= 0) {
      throw new InputException(column.origin(), "write FIELD=HEADING, as in wafers=Menge.");
    }
    return new Choice(column.text().substring(0, equals), column.text().substring(equals + 1));
  }
}
