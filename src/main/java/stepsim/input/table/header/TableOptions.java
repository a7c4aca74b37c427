package stepsim.input.table.header;

import java.nio.charset.Charset;
import java.util.Map;
import java.util.Optional;
import stepsim.input.Value;
import stepsim.input.table.time.DateFormat;
import stepsim.input.table.time.DateOrder;
import stepsim.input.table.time.WrittenDate;
import stepsim.input.table.time.Zone;

/**
 * What a table cannot say about itself: a scenario's {@code tables} and {@code start}.
 *
 * @param columns for each field as the user named it, the heading of its column
 * @param timeZone the zone of the dates that name none
 */
public record TableOptions(
    Optional<Charset> encoding,
    Optional<Value> sheet,
    Map<String, Value> columns,
    Optional<DateOrder> dateOrder,
    Optional<DateFormat> dateFormat,
    Optional<Zone> timeZone,
    Optional<Start> start) {

  public static final TableOptions NONE =
      new TableOptions(
          Optional.empty(),
          Optional.empty(),
          Map.of(),
          Optional.empty(),
          Optional.empty(),
          Optional.empty(),
          Optional.empty());

  /** A scenario's {@code start}, as it was typed and as a date. */
  public record Start(Value given, WrittenDate date) {}

  public TableOptions orInOrder(Optional<DateOrder> stated) {
    return new TableOptions(
        encoding, sheet, columns, dateOrder.or(() -> stated), dateFormat, timeZone, start);
  }

  public TableOptions withoutTimeZone() {
    return new TableOptions(
        encoding, sheet, columns, dateOrder, dateFormat, Optional.empty(), start);
  }

  public TableOptions onAnySheet() {
    return new TableOptions(
        encoding, Optional.empty(), columns, dateOrder, dateFormat, timeZone, start);
  }
}
