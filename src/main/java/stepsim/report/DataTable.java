package stepsim.report;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.fasterxml.jackson.dataformat.csv.CsvFactory;
import com.fasterxml.jackson.dataformat.csv.CsvGenerator;
import java.io.IOException;
import java.io.Writer;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.function.ToLongFunction;
import stepsim.model.Millis;
import stepsim.study.Estimate;

/**
 * Rows of one type, declared column by column so that heading and cell stay together. It can be
 * written as CSV or as JSON objects, with the same names in both.
 */
final class DataTable<T> {
  private static final CsvFactory CSV =
      new CsvFactory().enable(CsvGenerator.Feature.STRICT_CHECK_FOR_QUOTING);

  private final List<T> rows;
  private final List<String> headings = new ArrayList<>();
  private final List<Function<T, String>> cells = new ArrayList<>();
  private final List<BiConsumer<ObjectNode, T>> fields = new ArrayList<>();

  DataTable(List<T> rows) {
    this.rows = rows;
  }

  DataTable<T> text(String heading, Function<T, String> cell) {
    fields.add((node, row) -> node.put(heading, cell.apply(row)));
    return column(heading, cell);
  }

  DataTable<T> flag(String heading, Predicate<T> cell) {
    fields.add((node, row) -> node.put(heading, cell.test(row)));
    return column(heading, row -> String.valueOf(cell.test(row)));
  }

  DataTable<T> whole(String heading, ToLongFunction<T> cell) {
    fields.add((node, row) -> node.put(heading, cell.applyAsLong(row)));
    return column(heading, row -> String.valueOf(cell.applyAsLong(row)));
  }

  DataTable<T> optionalWhole(String heading, Function<T, OptionalInt> cell) {
    Function<T, Optional<Integer>> boxed = row -> cell.apply(row).stream().boxed().findFirst();
    fields.add((node, row) -> node.put(heading, boxed.apply(row).orElse(null)));
    return column(heading, row -> boxed.apply(row).map(String::valueOf).orElse(""));
  }

  DataTable<T> number(String heading, ToDoubleFunction<T> cell) {
    return optional(heading, row -> Optional.of(cell.applyAsDouble(row)));
  }

  DataTable<T> minutes(String heading, ToDoubleFunction<T> millis) {
    return number(heading, row -> Millis.toMinutes(millis.applyAsDouble(row)));
  }

  DataTable<T> optional(String heading, Function<T, Optional<Double>> cell) {
    fields.add((node, row) -> node.put(heading, cell.apply(row).map(Figures::stored).orElse(null)));
    return numberColumn(heading, cell);
  }

  DataTable<T> estimate(String heading, Function<T, Estimate> cell) {
    return optionalEstimate(heading, cell.andThen(Optional::of));
  }

  /** In CSV, three columns: the mean, and the two ends of its interval. */
  DataTable<T> optionalEstimate(String heading, Function<T, Optional<Estimate>> cell) {
    fields.add((node, row) -> Json.put(node, heading, cell.apply(row)));
    Function<T, Optional<Estimate.Interval>> interval =
        row -> cell.apply(row).flatMap(Estimate::interval);
    return numberColumn(heading, row -> cell.apply(row).map(Estimate::mean))
        .numberColumn(heading + "_low", row -> interval.apply(row).map(Estimate.Interval::low))
        .numberColumn(heading + "_high", row -> interval.apply(row).map(Estimate.Interval::high));
  }

  void addTo(ArrayNode array) {
    for (int row = 0; row < rows.size(); row++) {
      fill(array.addObject(), row);
    }
  }

  void fill(ObjectNode node, int row) {
    fields.forEach(field -> field.accept(node, rows.get(row)));
  }

  void writeTo(Writer out) throws IOException {
    try (CsvGenerator csv = CSV.createGenerator(out)) {
      writeRow(csv, headings);
      for (T row : rows) {
        writeRow(csv, cells.stream().map(cell -> cell.apply(row)).toList());
      }
    }
  }

  private DataTable<T> numberColumn(String heading, Function<T, Optional<Double>> cell) {
    return column(
        heading, row -> cell.apply(row).map(x -> Figures.stored(x).toPlainString()).orElse(""));
  }

  private DataTable<T> column(String heading, Function<T, String> cell) {
    headings.add(heading);
    cells.add(cell);
    return this;
  }

  private static void writeRow(CsvGenerator csv, List<String> row) throws IOException {
    csv.writeArray(row.toArray(String[]::new), 0, row.size());
  }
}
