package stepsim.report;

import com.fasterxml.jackson.dataformat.csv.CsvFactory;
import com.fasterxml.jackson.dataformat.csv.CsvGenerator;
import java.io.IOException;
import java.io.Writer;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.function.ToLongFunction;
import stepsim.model.Millis;
import stepsim.study.Estimate;

/**
 * A table of rows of one type, declared column by column so that heading and cell stay together.
 */
final class CsvTable<T> {
  private static final CsvFactory CSV =
      new CsvFactory().enable(CsvGenerator.Feature.STRICT_CHECK_FOR_QUOTING);

  private final List<T> rows;
  private final List<String> headings = new ArrayList<>();
  private final List<Function<T, String>> cells = new ArrayList<>();

  CsvTable(List<T> rows) {
    this.rows = rows;
  }

  CsvTable<T> text(String heading, Function<T, String> cell) {
    headings.add(heading);
    cells.add(cell);
    return this;
  }

  CsvTable<T> whole(String heading, ToLongFunction<T> cell) {
    return text(heading, row -> String.valueOf(cell.applyAsLong(row)));
  }

  CsvTable<T> number(String heading, ToDoubleFunction<T> cell) {
    return optional(heading, row -> Optional.of(cell.applyAsDouble(row)));
  }

  CsvTable<T> minutes(String heading, ToDoubleFunction<T> millis) {
    return number(heading, row -> Millis.toMinutes(millis.applyAsDouble(row)));
  }

  CsvTable<T> optional(String heading, Function<T, Optional<Double>> cell) {
    return text(
        heading, row -> cell.apply(row).map(x -> Figures.stored(x).toPlainString()).orElse(""));
  }

  /** Three columns: the mean, and the two ends of its interval. */
  CsvTable<T> estimate(String heading, Function<T, Optional<Estimate>> cell) {
    Function<T, Optional<Estimate.Interval>> interval =
        row -> cell.apply(row).flatMap(Estimate::interval);
    return optional(heading, row -> cell.apply(row).map(Estimate::mean))
        .optional(heading + "_low", row -> interval.apply(row).map(Estimate.Interval::low))
        .optional(heading + "_high", row -> interval.apply(row).map(Estimate.Interval::high));
  }

  void writeTo(Writer out) throws IOException {
    try (CsvGenerator csv = CSV.createGenerator(out)) {
      writeRow(csv, headings);
      for (T row : rows) {
        writeRow(csv, cells.stream().map(cell -> cell.apply(row)).toList());
      }
    }
  }

  private static void writeRow(CsvGenerator csv, List<String> row) throws IOException {
    csv.writeArray(row.toArray(String[]::new), 0, row.size());
  }
}
