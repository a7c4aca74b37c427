package stepsim.input;

import java.nio.charset.Charset;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import stepsim.model.Fleet;

/**
 * What a table cannot say about itself: a scenario's {@code tables} and {@code start}.
 *
 * @param columns for each field as the user named it, the heading of its column
 */
record TableOptions(
    Optional<Charset> encoding,
    Optional<Value> sheet,
    Map<String, Value> columns,
    Optional<DateOrder> dateOrder,
    Optional<Value> start) {

  TableOptions orInOrder(Optional<DateOrder> stated) {
    return new TableOptions(encoding, sheet, columns, dateOrder.or(() -> stated), start);
  }

  TableOptions onAnySheet() {
    return new TableOptions(encoding, Optional.empty(), columns, dateOrder, start);
  }

  void checkFields(Fleet fleet) {
    columns.forEach(
        (name, heading) -> {
          if (LotListReader.layout(fleet).fieldCalled(name).isEmpty()
              && PlanReader.layout().fieldCalled(name).isEmpty()) {
            throw new InputException(
                heading.origin(),
                Spelling.quote(name)
                    + " is not a field. Write FIELD=HEADING, where the field is lot, wafers, mask,"
                    + " release, priority, due, steppers, a stage's name, stepper or returned.");
          }
        });
  }

  static TableOptions read(Section scenario) {
    Optional<Section> tables =
        scenario.read(
            "tables", given -> given.section("encoding", "sheet", "columns", "date-order"));
    Optional<DateOrder> order = tables.flatMap(keys -> keys.value("date-order", DateOrder::of));
    return new TableOptions(
        tables.flatMap(keys -> keys.value("encoding", TextFile::charset)),
        tables.flatMap(keys -> keys.value("sheet", Function.identity())),
        tables.flatMap(keys -> keys.read("columns", Setting::valuesByKey)).orElse(Map.of()),
        order,
        scenario.value("start", start -> Dates.checkedStart(start, order)));
  }
}
