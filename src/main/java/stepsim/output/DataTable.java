package stepsim.output;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.fasterxml.jackson.dataformat.csv.CsvFactory;
import com.fasterxml.jackson.dataformat.csv.CsvGenerator;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.function.ToIntFunction;
import java.util.function.ToLongFunction;
import stepsim.input.InertCell;
import stepsim.model.Fleet;
import stepsim.model.Millis;
import stepsim.model.Stepper;
import stepsim.output.words.Figures;
import stepsim.study.Estimate;

/**
 * Rows of one type, declared column by column so that heading and cell stay together. It can be
 * written as CSV, as a sheet or as JSON objects, with the same names in each.
 */
public final class DataTable<T> {
  private static final CsvFactory CSV =
      new CsvFactory().enable(CsvGenerator.Feature.STRICT_CHECK_FOR_QUOTING);

  private final List<T> rows;
  private final List<Column<T>> columns = new ArrayList<>();
  private final List<BiConsumer<ObjectNode, T>> fields = new ArrayList<>();

  /** What the cells of a column hold. */
  public enum Type {
    TEXT,
    NUMBER,
    FLAG
  }

  /** An empty cell has no value. */
  public record Column<T>(String heading, Type type, Function<T, String> cell) {}

  public DataTable(List<T> rows) {
    this.rows = rows;
  }

  public List<T> rows() {
    return rows;
  }

  public List<Column<T>> columns() {
    return columns;
  }

  public List<String> headings() {
    return columns.stream().map(Column::heading).toList();
  }

  public DataTable<T> text(String heading, Function<T, String> cell) {
    fields.add((node, row) -> node.put(heading, cell.apply(row)));
    return column(heading, Type.TEXT, cell);
  }

  /** In JSON an array, and in CSV one cell with a semicolon between two texts. */
  public DataTable<T> texts(String heading, Function<T, List<String>> cell) {
    fields.add((node, row) -> cell.apply(row).forEach(node.putArray(heading)::add));
    return column(heading, Type.TEXT, row -> String.join("; ", cell.apply(row)));
  }

  public DataTable<T> flag(String heading, Predicate<T> cell) {
    fields.add((node, row) -> node.put(heading, cell.test(row)));
    return column(heading, Type.FLAG, row -> String.valueOf(cell.test(row)));
  }

  public DataTable<T> whole(String heading, ToLongFunction<T> cell) {
    fields.add((node, row) -> node.put(heading, cell.applyAsLong(row)));
    return column(heading, Type.NUMBER, row -> String.valueOf(cell.applyAsLong(row)));
  }

  public DataTable<T> optionalWhole(String heading, Function<T, OptionalInt> cell) {
    Function<T, Optional<Integer>> boxed = cell.andThen(DataTable::boxed);
    fields.add((node, row) -> node.put(heading, boxed.apply(row).orElse(null)));
    return column(heading, Type.NUMBER, row -> boxed.apply(row).map(String::valueOf).orElse(""));
  }

  /** Adds a stepper's number and, if the fleet has names, its name beside it. */
  public DataTable<T> stepper(String heading, Fleet fleet, ToIntFunction<T> number) {
    return whole(heading, number::applyAsInt)
        .stepperName(heading, fleet, row -> OptionalInt.of(number.applyAsInt(row)));
  }

  /** Adds the names for a column of steppers' numbers. A fleet without names gets no column. */
  public DataTable<T> stepperName(String heading, Fleet fleet, Function<T, OptionalInt> number) {
    if (!fleet.hasNames()) {
      return this;
    }
    List<String> labels = fleet.steppers().stream().map(Stepper::label).toList();
    return text(
        heading + "_name",
        row -> boxed(number.apply(row)).map(one -> labels.get(one - 1)).orElse(""));
  }

  public DataTable<T> number(String heading, ToDoubleFunction<T> cell) {
    return optional(heading, row -> Optional.of(cell.applyAsDouble(row)));
  }

  public DataTable<T> minutes(String heading, ToDoubleFunction<T> millis) {
    return number(heading, row -> Millis.toMinutes(millis.applyAsDouble(row)));
  }

  public DataTable<T> optional(String heading, Function<T, Optional<Double>> cell) {
    fields.add((node, row) -> node.put(heading, cell.apply(row).map(Figures::stored).orElse(null)));
    return numberColumn(heading, cell);
  }

  public DataTable<T> estimate(String heading, Function<T, Estimate> cell) {
    return optionalEstimate(heading, cell.andThen(Optional::of));
  }

  /** In CSV, three columns: the mean, and the two ends of its interval. */
  public DataTable<T> optionalEstimate(String heading, Function<T, Optional<Estimate>> cell) {
    fields.add((node, row) -> Json.put(node, heading, cell.apply(row)));
    Function<T, Optional<Estimate.Interval>> interval =
        row -> cell.apply(row).flatMap(Estimate::interval);
    return numberColumn(
            heading, row -> cell.apply(row).filter(Estimate::isKnown).map(Estimate::mean))
        .numberColumn(heading + "_low", row -> interval.apply(row).map(Estimate.Interval::low))
        .numberColumn(heading + "_high", row -> interval.apply(row).map(Estimate.Interval::high));
  }

  public void addTo(ArrayNode array) {
    for (int row = 0; row < rows.size(); row++) {
      fill(array.addObject(), row);
    }
  }

  public void fill(ObjectNode node, int row) {
    fields.forEach(field -> field.accept(node, rows.get(row)));
  }

  public void writeTo(Writer out) throws IOException {
    stream(out, rows::forEach);
  }

  /** As CSV, with the rows that the source hands over one by one in place of its own. */
  public void stream(Writer out, Consumer<Consumer<T>> source) throws IOException {
    try (CsvGenerator csv = CSV.createGenerator(out)) {
      writeRow(csv, headings().stream().map(InertCell::write).toArray(String[]::new));
      source.accept(row -> writeRow(csv, cells(row)));
    }
  }

  private static Optional<Integer> boxed(OptionalInt number) {
    return number.isPresent() ? Optional.of(number.getAsInt()) : Optional.empty();
  }

  private String[] cells(T row) {
    String[] cells = new String[columns.size()];
    for (int index = 0; index < cells.length; index++) {
      Column<T> column = columns.get(index);
      String cell = column.cell().apply(row);
      cells[index] = column.type() == Type.TEXT ? InertCell.write(cell) : cell;
    }
    return cells;
  }

  private DataTable<T> numberColumn(String heading, Function<T, Optional<Double>> cell) {
    return column(
        heading,
        Type.NUMBER,
        row -> cell.apply(row).map(x -> Figures.stored(x).toPlainString()).orElse(""));
  }

  private DataTable<T> column(String heading, Type type, Function<T, String> cell) {
    if (headings().contains(heading)) {
      throw new IllegalStateException("Two columns are called " + heading + ".");
    }
    columns.add(new Column<>(heading, type, cell));
    return this;
  }

  private static void writeRow(CsvGenerator csv, String[] row) {
    try {
      csv.writeArray(row, 0, row.length);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
