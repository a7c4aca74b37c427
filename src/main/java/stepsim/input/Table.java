package stepsim.input;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import stepsim.model.Millis;

/** A lot list or plan as rows of named fields, whatever form the file has. */
final class Table {
  private static final int HEADINGS_NAMED = 20;

  /** A rule under the header, a query's count of its rows, or the foot of a page. */
  private static final Pattern DECORATION =
      Pattern.compile(
          "(?i)[-=_+|:\\h]{3,}|```\\w*|page \\d+( ?(of|/) ?\\d+)?|\\(?\\d+ (rows?|records?|lots?)("
              + " (selected|affected|found|listed))?\\)?\\.?|\\W*end of (report|list)\\W*");

  private final InputFile file;
  private final TableFinder.Find find;
  private final Map<String, List<Header>> headers = new LinkedHashMap<>();
  private final Set<Integer> usedColumns;
  private final Markup markup;
  private final DecimalMark decimalMark;

  Table(InputFile file, Layout layout, TableOptions options, Consumer<String> notices) {
    this.file = file;
    find = new TableFinder(file, layout, options, notices).find();
    for (Header header : find.headers()) {
      headers.computeIfAbsent(header.field(), field -> new ArrayList<>()).add(header);
    }
    layout.required().forEach(this::requireColumn);
    usedColumns = find.headers().stream().map(Header::column).collect(Collectors.toSet());
    noticeIgnoredColumns(layout.vocabulary().keySet(), notices);
    markup = find.sheet().markup(find.lastLine(), usedColumns);
    noticeMarkup(notices);
    decimalMark = new DecimalMark(find.sheet().usualMark());
    List<Header> numeric =
        find.headers().stream().filter(one -> !layout.textFields().contains(one.field())).toList();
    int[] count = {0};
    readWhile(
        row -> {
          if (++count[0] > Limits.LOTS) {
            throw new InputException(origin(row), Limits.passed("this table", Limits.LOTS, "lots"));
          }
          numeric.forEach(header -> decimalMark.learnFrom(row.cell(header.column())));
          return true;
        });
  }

  /** Counts empty rows and cells too, since a small workbook can stand for any number of them. */
  static Predicate<Sheet.Row> withinLimits(InputFile file, Predicate<Sheet.Row> reader) {
    long[] cells = {0};
    return row -> {
      cells[0] += Math.max(1, row.cells().size());
      if (cells[0] > Limits.CELLS) {
        throw new InputException(
            file + ":" + row.line(), Limits.passed("this table", Limits.CELLS, "cells"));
      }
      return reader.test(row);
    };
  }

  /** Reads the file again. It goes on past rows that are refused, and then names them all. */
  void forEachRow(Consumer<Sheet.Row> reader) {
    Problems problems = new Problems();
    readWhile(
        row -> {
          problems.check(
              () -> {
                checkWidth(row);
                reader.accept(row);
              });
          return !problems.isFull();
        });
    problems.throwIfAny();
  }

  Sheet sheet() {
    return find.sheet();
  }

  /** Those that are used, from left to right. */
  List<Header> headers() {
    return find.headers().stream().sorted(Comparator.comparingInt(Header::column)).toList();
  }

  String origin(Sheet.Row row) {
    return origin(row.line());
  }

  String origin(int line) {
    return file + ":" + line;
  }

  String headerOrigin() {
    return origin(find.row());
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
    String text = columns.isEmpty() ? "" : row.cell(columns.get(0).column());
    for (Header other : columns) {
      if (!row.cell(other.column()).equals(text) || !other.unit().equals(columns.get(0).unit())) {
        throw new InputException(
            origin(row),
            "the columns "
                + Spelling.quote(columns.get(0).text())
                + " and "
                + Spelling.quote(other.text())
                + " mean the same field, but disagree in this row. Pick one, as in --column "
                + Spelling.quote(field.replaceFirst("^stage ", "") + "=" + other.text())
                + ".");
      }
    }
    return new Value(origin(row), label, text);
  }

  /** Text that is used to tell things apart, and so must be what was written. */
  Value name(Sheet.Row row, String field, String label) {
    Value name = text(row, field, label);
    find.sheet().checkLegible(name.text());
    return name;
  }

  /** One for each column of the field. */
  List<String> cells(Sheet.Row row, String field) {
    return headers.getOrDefault(field, List.of()).stream()
        .map(header -> row.cell(header.column()))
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
    return value.text().isEmpty()
        ? OptionalLong.empty()
        : OptionalLong.of(value.duration(unitOf(field)));
  }

  long unitOf(String field) {
    Header header = header(field).orElseThrow();
    if (header.unit().isEmpty()) {
      return Millis.MINUTE;
    }
    String problem =
        "the column " + Spelling.quote(header.text()) + " must be in ms, s, min, h or d.";
    return Value.timeUnit(header.unit()).orElseThrow(() -> errorAtHeader(problem));
  }

  private void readWhile(Predicate<Sheet.Row> reader) {
    MergedCells merged = new MergedCells(markup.merges(), usedColumns);
    Predicate<Sheet.Row> belowHeader =
        row -> merged.filled(row).filter(this::holdsData).map(reader::test).orElse(true);
    find.sheet()
        .readWhile(
            withinLimits(file, row -> row.line() <= find.lastLine() || belowHeader.test(row)));
  }

  private void noticeMarkup(Consumer<String> notices) {
    if (!markup.merges().isEmpty()) {
      notices.accept(
          origin(markup.merges().get(0).firstRow())
              + ": a cell that is merged over several rows gives its value to each of them.");
    }
    markup
        .firstHiddenRow()
        .ifPresent(
            row ->
                notices.accept(
                    origin(row)
                        + ": rows that are hidden or filtered out are read like the others."));
  }

  private void requireColumn(String field) {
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
  }

  private String headings() {
    return find.row().cells().stream()
        .limit(HEADINGS_NAMED)
        .map(Spelling::quote)
        .collect(Collectors.joining(", "));
  }

  private void noticeIgnoredColumns(Set<String> known, Consumer<String> notices) {
    List<String> ignored = new ArrayList<>();
    for (int column = 0; column < find.row().cells().size(); column++) {
      String text = find.row().cell(column);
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

  /** Not a comment, and not the header again, as at the top of a report's next page. */
  private boolean holdsData(Sheet.Row row) {
    if (row.cell(0).startsWith("# ")
        && row.cells().stream().noneMatch(cell -> cell.matches("[\\d.,]+"))) {
      return false;
    }
    boolean isNote = true;
    for (int column = 0; isNote && column < row.cells().size(); column++) {
      String cell = row.cell(column);
      isNote =
          cell.isEmpty()
              || (column == 0 && cell.startsWith("#"))
              || DECORATION.matcher(cell).matches();
    }
    return !isNote && !row.cells().equals(find.row().cells());
  }

  /** A surplus cell means that the others may have slipped from under their headings. */
  private void checkWidth(Sheet.Row row) {
    for (int column = find.row().cells().size(); column < row.cells().size(); column++) {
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
