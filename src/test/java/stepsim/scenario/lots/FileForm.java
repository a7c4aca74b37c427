package stepsim.scenario.lots;

import java.io.IOException;
import java.math.BigDecimal;
import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.function.Function;
import java.util.stream.Collectors;
import stepsim.testing.Workbooks;

/** One of the many ways in which somebody might have saved a table, whatever it holds. */
final class FileForm {
  private final Random random;
  private final boolean isWorkbook;
  private final String encoding;
  private final char delimiter;
  private final boolean decimalComma;

  /** How one field is headed and written. */
  record Column<T>(String heading, Function<T, Object> cell) {}

  FileForm(Random random) {
    this.random = random;
    isWorkbook = random.nextInt(8) == 0;
    encoding = pick("UTF-8", "UTF-8", "UTF-16LE", "UTF-16BE", "windows-1252", "Big5");
    delimiter = pick(',', ';', '\t');
    decimalComma = !isWorkbook && (delimiter == ';' || random.nextInt(4) == 0);
  }

  boolean isWorkbook() {
    return isWorkbook;
  }

  /** Returns what the user must say, since the file cannot. */
  List<String> settings() {
    return !isWorkbook && encoding.equals("Big5") ? List.of("tables.encoding=Big5") : List.of();
  }

  /** Returns some names, in any order, that a careless reader would take for something else. */
  List<String> names() {
    String foreign = encoding.equals("Big5") ? "批號" : "Müller";
    List<String> names =
        new ArrayList<>(
            List.of(
                "010",
                "NO",
                "1e3",
                "a,b",
                "c;d",
                "say \"x\"",
                foreign,
                "2026-01-05",
                "Totality",
                "#5"));
    Collections.shuffle(names, random);
    return names.subList(0, 1 + random.nextInt(names.size()));
  }

  /** The function gives the cell of a totals row, from its column's heading in lower case. */
  <T> byte[] bytes(List<T> items, List<Column<T>> inOrder, Function<String, Object> total)
      throws IOException {
    List<Column<T>> columns = new ArrayList<>(inOrder);
    Collections.shuffle(columns, random);
    List<List<Object>> rows = new ArrayList<>();
    if (random.nextBoolean()) {
      rows.addAll(List.of(List.of("Dispatch list, day shift"), List.of()));
    }
    rows.add(
        columns.stream()
            .<Object>map(
                column -> pick(column.heading(), column.heading().toUpperCase(Locale.ROOT)))
            .toList());
    for (T item : items) {
      rows.add(columns.stream().map(column -> column.cell().apply(item)).toList());
      if (random.nextInt(5) == 0) {
        rows.add(Collections.nCopies(random.nextInt(columns.size()), ""));
      }
    }
    if (random.nextBoolean()) {
      rows.add(
          columns.stream()
              .map(column -> total.apply(column.heading().toLowerCase(Locale.ROOT)))
              .toList());
    }
    return isWorkbook ? Workbooks.of(rows) : text(rows);
  }

  private byte[] text(List<List<Object>> rows) {
    String end = pick("\n", "\r\n", "\r");
    boolean marked = encoding.startsWith("UTF") && random.nextBoolean();
    StringBuilder text = new StringBuilder(marked ? "\uFEFF" : "");
    if (random.nextInt(5) == 0) {
      text.append("sep=").append(delimiter).append(end);
    }
    rows.forEach(
        row ->
            text.append(
                    row.stream()
                        .map(this::cell)
                        .collect(Collectors.joining(String.valueOf(delimiter))))
                .append(end));
    return text.toString().getBytes(Charset.forName(encoding));
  }

  private String cell(Object value) {
    String text =
        value instanceof BigDecimal number
            ? number.toPlainString().replace('.', decimalComma ? ',' : '.')
            : value.toString();
    boolean quoted =
        text.contains(String.valueOf(delimiter))
            || text.matches("(?s).*[\"\n].*")
            || random.nextInt(4) == 0;
    return quoted
        ? '"' + text.replace("\"", "\"\"") + '"'
        : pick("", "", " ") + text + pick("", "", " ");
  }

  @SafeVarargs
  final <T> T pick(T... choices) {
    return choices[random.nextInt(choices.length)];
  }
}
