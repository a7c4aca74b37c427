package stepsim.input;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import stepsim.model.Millis;

/** A lot list or plan as rows of named fields, whatever form the file has. */
final class Table {
  private static final int HEADINGS_NAMED = 20;

  private final InputFile file;
  private final Sheet sheet;
  private final HeaderRows top;
  private final TableBody body;
  private final Map<String, List<Header>> headers = new LinkedHashMap<>();
  private final DecimalMark decimalMark;

  Table(InputFile file, Layout layout, TableOptions options, Consumer<String> notices) {
    this.file = file;
    TableFinder.Find find = new TableFinder(file, layout, options, notices).find();
    sheet = find.sheet();
    top = find.header();
    for (Header header : top.headers()) {
      headers.computeIfAbsent(header.field(), field -> new ArrayList<>()).add(header);
    }
    List<Integer> required = layout.required().stream().map(this::requireColumn).toList();
    noticeIgnoredColumns(layout.vocabulary().keySet(), notices);
    body = new TableBody(file, sheet, top, required);
    decimalMark = new DecimalMark(sheet.usualMark());
    List<Header> numeric =
        top.headers().stream().filter(one -> !layout.textFields().contains(one.field())).toList();
    body.survey(
        row -> numeric.forEach(header -> decimalMark.learnFrom(row.cell(header.column()))),
        notices);
  }

  /** Reads the file again. It goes on past rows that are refused, and then names them all. */
  void forEachRow(Consumer<Sheet.Row> reader) {
    body.forEachRow(reader);
  }

  /** Call it once a row is known to be no total, which may well have cells without a value. */
  void checkCells(Sheet.Row row) {
    if (!row.flaws().isEmpty()) {
      throw new InputException(
          row.flaws().stream().map(flaw -> origin(row) + ": " + flaw).toList());
    }
  }

  Sheet sheet() {
    return sheet;
  }

  /** Those that are used, from left to right. */
  List<Header> headers() {
    return top.headers().stream().sorted(Comparator.comparingInt(Header::column)).toList();
  }

  String origin(Sheet.Row row) {
    return origin(row.line());
  }

  String origin(int line) {
    return file.origin(line);
  }

  String headerOrigin() {
    return origin(top.line());
  }

  InputException errorAtHeader(String problem) {
    return new InputException(headerOrigin(), problem);
  }

  Optional<Header> header(String field) {
    return Optional.ofNullable(headers.get(field)).map(columns -> columns.get(0));
  }

  /** Refuses a choice of a column that the table does not have. */
  void requireHeading(String field, Value heading) {
    if (header(field)
        .flatMap(one -> Header.chosen(0, one.text(), field, heading.text()))
        .isEmpty()) {
      throw heading.but(headerOrigin() + " has only the headings " + headings());
    }
  }

  /** Empty text if the cell is empty or the column absent. */
  Value text(Sheet.Row row, String field, String label) {
    List<Header> columns = headers.getOrDefault(field, List.of());
    // One heading that is merged over several columns may have its value under any of them.
    if (columns.size() > 1 && columns.stream().map(Header::text).distinct().count() == 1) {
      columns = columns.stream().filter(one -> !row.cell(one.column()).isEmpty()).toList();
    }
    for (Header other : columns) {
      checkAgree(row, columns.get(0), other);
    }
    return new Value(origin(row), label, columns.isEmpty() ? "" : cell(row, columns.get(0)));
  }

  /** A lot may be called NULL. */
  private static String cell(Sheet.Row row, Header header) {
    String text = row.cell(header.column());
    return !header.field().equals("lot") && Value.isNull(text) ? "" : text;
  }

  private void checkAgree(Sheet.Row row, Header one, Header other) {
    if (row.cell(one.column()).equals(row.cell(other.column()))
        && one.unit().equals(other.unit())) {
      return;
    }
    String choice = Spelling.quote(one.field().replace(Header.STAGE, "") + "=" + other.text());
    throw new InputException(
        origin(row),
        "the columns "
            + Spelling.quote(one.text())
            + " and "
            + Spelling.quote(other.text())
            + " mean the same field, but disagree in this row. "
            + (one.text().equalsIgnoreCase(other.text())
                ? "Rename or remove one."
                : "Pick one, as in --column " + choice + "."));
  }

  /** Text that is used to tell things apart, and so must be what was written. */
  Value name(Sheet.Row row, String field, String label) {
    Value name = text(row, field, label);
    sheet.checkLegible(name.text());
    return name;
  }

  /** One for each column of the field. */
  List<String> cells(Sheet.Row row, String field) {
    return headers.getOrDefault(field, List.of()).stream()
        .map(header -> cell(row, header))
        .toList();
  }

  Value number(Sheet.Row row, String field, String label) {
    return normalised(text(row, field, label));
  }

  Value normalised(Value number) {
    return decimalMark.normalise(number);
  }

  /** In the column's unit, or else in minutes; absent if the cell is empty. */
  OptionalLong duration(Sheet.Row row, String field, String label) {
    Value value = number(row, field, label);
    if (value.text().isEmpty()) {
      return OptionalLong.empty();
    }
    boolean hasOwnUnit = Character.isLetter(value.text().charAt(value.text().length() - 1));
    return OptionalLong.of(hasOwnUnit ? value.duration() : value.duration(unitOf(field)));
  }

  long unitOf(String field) {
    Header header = header(field).orElseThrow();
    if (header.unit().isEmpty()) {
      return Millis.MINUTE;
    }
    String need =
        header.unit().equals(Header.IN_DOUBT)
            ? " has no unit, while a row at the top speaks of seconds. Add (s) or (min) to its"
                + " heading."
            : " must be in ms, s, min, h or d.";
    return Value.timeUnit(header.unit())
        .orElseThrow(() -> errorAtHeader("the column " + Spelling.quote(header.text()) + need));
  }

  private int requireColumn(String field) {
    if (!headers.containsKey(field)) {
      throw errorAtHeader(
          "there is no \""
              + field
              + "\" column. The header row has "
              + headings()
              + ". If one of them is it, add --column \""
              + field
              + "=HEADING\".");
    }
    return header(field).orElseThrow().column();
  }

  private String headings() {
    return top.headings().stream()
        .limit(HEADINGS_NAMED)
        .map(Spelling::quote)
        .collect(Collectors.joining(", "));
  }

  private void noticeIgnoredColumns(Set<String> known, Consumer<String> notices) {
    Set<Integer> usedColumns = top.usedColumns();
    Set<String> ignored = new LinkedHashSet<>();
    for (int column = 0; column < top.headings().size(); column++) {
      String text = top.headings().get(column);
      if (!usedColumns.contains(column) && !text.isEmpty()) {
        Optional<String> meant =
            Spelling.likely(Header.simplify(text), new TreeSet<>(known))
                .filter(word -> !word.equals(Header.simplify(text)));
        ignored.add(
            Spelling.quote(text) + meant.map(word -> " (a slip for " + word + "?)").orElse(""));
      }
    }
    if (!ignored.isEmpty()) {
      notices.accept(headerOrigin() + ": ignored columns: " + String.join(", ", ignored) + ".");
    }
  }
}
