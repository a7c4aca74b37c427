package stepsim.analysis.question;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import stepsim.input.InputException;
import stepsim.input.TextFile;
import stepsim.input.Value;
import stepsim.input.table.header.TableOptions;
import stepsim.input.table.time.DateOrder;
import stepsim.scenario.KeyOverride;

/** What the options say about how to read a table. */
public final class TableReading {

  private TableReading() {}

  /** For the tables that go with a scenario. */
  public static Stream<KeyOverride> overrides(Options options) {
    return Stream.of(
            options.override("encoding", "tables.encoding"),
            options.override("date-order", "tables.date-order"),
            options
                .text("sheet")
                .map(name -> KeyOverride.ofText(options.origin("sheet"), "tables.sheet", name))
                .stream(),
            options.all("column").stream().map(TableReading::column))
        .flatMap(Function.identity());
  }

  /** For a table that stands alone. */
  static TableOptions alone(Options options) {
    Map<String, Value> headings = new LinkedHashMap<>();
    for (String choice : options.all("column")) {
      int equals = equalsIn(choice);
      headings.put(
          choice.substring(0, equals),
          new Value("--column " + choice, "the heading", choice.substring(equals + 1)));
    }
    return new TableOptions(
        options.value("encoding").map(TextFile::charset),
        options.value("sheet"),
        headings,
        options.value("date-order").map(DateOrder::of),
        Optional.empty());
  }

  private static KeyOverride column(String choice) {
    int equals = equalsIn(choice);
    // A dot would start another key, and headings are matched without their dots.
    return KeyOverride.ofText(
        "--column " + choice,
        "tables.columns." + choice.substring(0, equals).replace('.', '-'),
        choice.substring(equals + 1));
  }

  private static int equalsIn(String choice) {
    int equals = choice.indexOf('=');
    if (equals <= 0) {
      throw new InputException("--column " + choice, "write FIELD=HEADING, as in wafers=Menge.");
    }
    return equals;
  }
}
