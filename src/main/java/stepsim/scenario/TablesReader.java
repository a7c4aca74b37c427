package stepsim.scenario;

import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import stepsim.input.InputException;
import stepsim.input.Spelling;
import stepsim.input.TextFile;
import stepsim.lots.LotListReader;
import stepsim.lots.PlanReader;
import stepsim.model.Fleet;
import stepsim.table.Dates;
import stepsim.table.header.TableOptions;
import stepsim.table.time.DateOrder;

/** Reads the {@code tables} and {@code start} of a scenario. */
final class TablesReader {

  private TablesReader() {}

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
        scenario.value("start", start -> Dates.readStart(start, order)));
  }

  static void checkFields(TableOptions options, Fleet fleet) {
    options
        .columns()
        .forEach(
            (name, heading) -> {
              if (LotListReader.layout(fleet).fieldCalled(name).isEmpty()
                  && PlanReader.layout().fieldCalled(name).isEmpty()) {
                throw new InputException(
                    heading.origin(),
                    Spelling.quote(name)
                        + " is not a field. Write FIELD=HEADING, where the field is lot, wafers,"
                        + " mask, release, priority, due, steppers, a stage's name, stepper or"
                        + " returned.");
              }
            });
  }
}
