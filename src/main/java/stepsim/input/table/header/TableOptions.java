package stepsim.input.table.header;

import java.nio.charset.Charset;
import java.util.Map;
import java.util.Optional;
import stepsim.input.Value;
import stepsim.input.table.time.DateOrder;
import stepsim.input.table.time.WrittenDate;

/**
 * What a table cannot say about itself: a scenario's {@code tables} and {@code start}.
 *
 * @param columns for each field as the user named it, the heading of its column
 */
public record TableOptions(
    Optional<Charset> encoding,
    Optional<Value> sheet,
    Map<String, Value> columns,
    Optional<DateOrder> dateOrder,
    Optional<Start> start) {

  public static final TableOptions NONE =
      new TableOptions(
          Optional.empty(), Optional.empty(), Map.of(), Optional.empty(), Optional.empty());

  /** A scenario's {@code start}, as it was typed and as a date. */
  public record Start(Value given, WrittenDate date) {}

  public TableOptions orInOrder(Optional<DateOrder> stated) {
    return new TableOptions(encoding, sheet, columns, dateOrder.or(() -> stated), start);
  }

  public TableOptions onAnySheet() {
    return new TableOptions(encoding, Optional.empty(), columns, dateOrder, start);
  }
}
