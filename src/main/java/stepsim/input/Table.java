package stepsim.input;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import stepsim.model.Millis;

/** A lot list or plan as rows of named fields, whatever form the file has. */
final class Table {
  private final Path file;
  private final Sheet.Row headerRow;
  private final List<Sheet.Row> rows;
  private final Map<String, List<Header>> headers = new LinkedHashMap<>();
  private final DecimalMark decimalMark;

  /**
   * What a kind of table may hold.
   *
   * @param vocabulary maps each simplified heading to its field
   * @param textFields those whose cells are never numbers, whatever they look like
   */
  record Layout(
      Map<String, String> vocabulary,
      List<String> required,
      Set<String> textFields,
      Set<String> timeFields) {}

  Table(Path file, Layout layout, Consumer<String> notices) {
    this.file = file;
    TableFinder.Find find = new TableFinder(file, layout, notices).find();
    List<Sheet.Row> all = find.sheet().rows();
    headerRow = all.get(find.row());
    for (Header header : find.headers()) {
      headers.computeIfAbsent(header.field(), field -> new ArrayList<>()).add(header);
    }
    layout.required().forEach(this::requireColumn);
    noticeIgnoredColumns(find.headers(), layout.vocabulary().keySet(), notices);
    rows = all.stream().skip(find.row() + 1L).filter(this::holdsData).toList();
    rows.forEach(this::checkWidth);
    List<Header> numeric =
        find.headers().stream().filter(one -> !layout.textFields().contains(one.field())).toList();
    Stream<String> numbers =
        rows.stream().flatMap(row -> numeric.stream().map(header -> row.cell(header.column())));
    decimalMark = new DecimalMark(numbers, find.sheet().usualMark());
  }

  List<Sheet.Row> rows() {
    return rows;
  }

  String origin(Sheet.Row row) {
    return origin(row.line());
  }

  String origin(int line) {
    return file + ":" + line;
  }

  String headerOrigin() {
    return origin(headerRow);
  }

  InputException errorAtHeader(String problem) {
    return new InputException(headerOrigin(), problem);
  }

  Optional<Header> header(String field) {
    return headers.getOrDefault(field, List.of()).stream().findFirst();
  }

  /** Empty text if the cell is empty or the column absent. */
  Value text(Sheet.Row row, String field, String label) {
    List<Header> columns = headers.getOrDefault(field, List.of());
    String text = columns.isEmpty() ? "" : row.cell(columns.get(0).column());
    for (Header other : columns) {
      if (!row.cell(other.column()).equals(text) || !other.unit().equals(columns.get(0).unit())) {
        throw new InputException(
            origin(row),
            "the columns "
                + Spelling.quote(columns.get(0).text())
                + " and "
                + Spelling.quote(other.text())
                + " mean the same field, but disagree in this row. Remove or rename one.");
      }
    }
    return new Value(origin(row), label, text);
  }

  Value number(Sheet.Row row, String field, String label) {
    return decimalMark.normalise(text(row, field, label));
  }

  /** In the column's unit, or else in minutes; absent if the cell is empty. */
  OptionalLong duration(Sheet.Row row, String field, String label) {
    Optional<Header> header = header(field);
    if (header.isEmpty()) {
      return OptionalLong.empty();
    }
    Value value = number(row, field, label);
    return value.text().isEmpty()
        ? OptionalLong.empty()
        : OptionalLong.of(value.duration(unitOf(header.get())));
  }

  private long unitOf(Header header) {
    if (header.unit().isEmpty()) {
      return Millis.MINUTE;
    }
    String problem =
        "the column " + Spelling.quote(header.text()) + " must be in ms, s, min, h or d.";
    return Value.timeUnit(header.unit()).orElseThrow(() -> errorAtHeader(problem));
  }

  private void requireColumn(String field) {
    if (!headers.containsKey(field)) {
      List<String> found = headerRow.cells().stream().limit(10).map(Spelling::quote).toList();
      throw errorAtHeader(
          "there is no \""
              + field
              + "\" column. The header row has "
              + String.join(", ", found)
              + ".");
    }
  }

  private void noticeIgnoredColumns(
      List<Header> used, Set<String> known, Consumer<String> notices) {
    Set<Integer> columns = used.stream().map(Header::column).collect(Collectors.toSet());
    List<String> ignored = new ArrayList<>();
    for (int column = 0; column < headerRow.cells().size(); column++) {
      String text = headerRow.cell(column);
      if (!columns.contains(column) && !text.isEmpty()) {
        Optional<String> meant = Spelling.likely(Header.simplify(text), new TreeSet<>(known));
        ignored.add(
            Spelling.quote(text) + meant.map(word -> " (a slip for " + word + "?)").orElse(""));
      }
    }
    if (!ignored.isEmpty()) {
      notices.accept(origin(headerRow) + ": ignored columns: " + String.join(", ", ignored) + ".");
    }
  }

  /** Not a comment, and not the header again, as at the top of a report's next page. */
  private boolean holdsData(Sheet.Row row) {
    boolean comment =
        row.cell(0).startsWith("#") && row.cells().stream().skip(1).allMatch(String::isEmpty);
    return !comment && !row.cells().equals(headerRow.cells());
  }

  /** A surplus cell means that the others may have slipped from under their headings. */
  private void checkWidth(Sheet.Row row) {
    for (int column = headerRow.cells().size(); column < row.cells().size(); column++) {
      if (!row.cell(column).isEmpty()) {
        throw new InputException(
            origin(row),
            "the cell "
                + Spelling.quote(row.cell(column))
                + " has no heading. If a value contains the delimiter, put it in quotation marks.");
      }
    }
  }
}
