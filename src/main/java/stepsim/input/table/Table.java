package stepsim.input.table;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import stepsim.input.InputException;
import stepsim.input.InputFile;
import stepsim.input.Spelling;
import stepsim.input.Value;
import stepsim.input.table.header.Header;
import stepsim.input.table.header.HeaderRows;
import stepsim.input.table.header.Notes;
import stepsim.input.table.header.TableKind;
import stepsim.input.table.header.TableOptions;
import stepsim.input.table.sheet.Missing;
import stepsim.input.table.sheet.Sheet;

/** A lot list, plan or log as rows of named fields, whatever form the file has. */
public final class Table {
  private static final int HEADINGS_NAMED = 20;
  private static final String WAFER = "wafer";

  private final InputFile file;
  private final Sheet sheet;
  private final HeaderRows top;
  private final TableBody body;
  private final Map<String, List<Header>> headers = new LinkedHashMap<>();
  private final DecimalMark decimalMark;
  private final IgnoredColumns neighbours;
  private final TableKind tableKind;
  private final TableOptions options;
  private final RowSample sample;
  private final boolean hasSavedHeader;
  private final Map<Header, ColumnSurvey> surveys = new LinkedHashMap<>();

  /** By heading, the first mark that stands for an empty cell, and where. */
  private final Map<String, Value> marks = new LinkedHashMap<>();

  public Table(
      InputFile file, TableKind tableKind, TableOptions options, Consumer<String> notices) {
    this.file = file;
    this.tableKind = tableKind;
    this.options = options;
    TableFinder.Find find = new TableFinder(file, tableKind, options, notices).find();
    sheet = find.sheet();
    top = find.header();
    hasSavedHeader = tableKind.saved().isHeader(top.headings());
    for (Header header : top.headers()) {
      headers.computeIfAbsent(header.field(), field -> new ArrayList<>()).add(header);
    }
    List<Integer> required = tableKind.required().stream().map(this::requireColumn).toList();
    noticeIgnoredColumns(tableKind.vocabulary().keySet(), notices);
    body = new TableBody(file, sheet, top, required, tableKind.size());
    decimalMark = new DecimalMark(sheet.usualMark());
    headers().stream()
        .filter(header -> !header.field().equals("lot"))
        .forEach(header -> surveys.put(header, new ColumnSurvey()));
    neighbours = new IgnoredColumns(file, top, tableKind);
    StrayColumns strays = new StrayColumns(top, tableKind);
    sample = new RowSample(top.usedColumns());
    List<Consumer<Sheet.Row>> learners = surveys.keySet().stream().map(this::learner).toList();
    body.survey(
        row -> {
          learners.forEach(learner -> learner.accept(row));
          neighbours.learnFrom(row);
          strays.learnFrom(row);
          sample.learnFrom(row);
        },
        notices);
    noticeMarks(notices);
    strays.tell(this, notices);
  }

  /** The fields and the headings of the likeliest header, without a look at the rows below it. */
  public static HeaderRows headerOf(InputFile file, TableKind tableKind, TableOptions options) {
    return new TableFinder(file, tableKind, options, notice -> {}).find().header();
  }

  private Consumer<Sheet.Row> learner(Header header) {
    ColumnSurvey survey = survey(header);
    boolean isText = tableKind.textFields().contains(header.field());
    return row -> learn(row, header, survey, isText);
  }

  private void learn(Sheet.Row row, Header header, ColumnSurvey survey, boolean isText) {
    String cell = cell(row, header);
    if (!isText) {
      decimalMark.learnFrom(cell);
      survey.learnFrom(cell);
    } else {
      survey.learnFromName(cell);
    }
    if (cell.isEmpty() && !row.cell(header.column()).isEmpty()) {
      marks.computeIfAbsent(
          header.text(), heading -> new Value(origin(row), heading, row.cell(header.column())));
    }
  }

  private void noticeMarks(Consumer<String> notices) {
    // A mark may have been met before the names that show it to be one of them.
    for (Header header : columns(WAFER)) {
      Value mark = marks.get(header.text());
      if (mark != null && isCode(header, mark.text())) {
        marks.remove(header.text());
      }
    }
    String all =
        marks.values().stream()
            .limit(HEADINGS_NAMED)
            .map(mark -> Spelling.quote(mark.text()) + " under " + Spelling.quote(mark.label()))
            .collect(Collectors.joining(", "));
    marks.values().stream()
        .findFirst()
        .ifPresent(first -> notices.accept(first.origin() + ": read as empty cells: " + all + "."));
  }

  /** Whether stepsim itself wrote the row, so that it is no total and its names are names. */
  public boolean isAsSaved(Sheet.Row row) {
    return hasSavedHeader && tableKind.saved().isRow(row);
  }

  ColumnSurvey survey(Header header) {
    return requireNonNull(surveys.get(header));
  }

  IgnoredColumns neighbours() {
    return neighbours;
  }

  boolean hasBareTimes(Header header) {
    return tableKind.timeFields().contains(header.field()) && survey(header).hasBareNumbers();
  }

  Notes notesFor(Header header) {
    return new Notes(
        Stream.concat(top.notesFor(header).stream(), body.remarks().stream()).toList());
  }

  /** Whether rows above or below the names belong to the header. */
  public boolean hasTallHeader() {
    return top.rows().size() > 1;
  }

  /** Reads the file again. It goes on past rows that are refused, and then names them all. */
  public void forEachRow(Consumer<Sheet.Row> reader) {
    body.forEachRow(reader);
  }

  /** The same for a table in which bad rows are to be expected. */
  public void forEachRow(
      Consumer<Sheet.Row> reader, BiConsumer<Sheet.Row, InputException> refused) {
    body.forEachRow(reader, refused);
  }

  /** Returns evenly spaced rows, or all rows of a short table, with the cells that are used. */
  public List<Sheet.Row> sample() {
    return sample.rows();
  }

  TableOptions options() {
    return options;
  }

  public int rows() {
    return body.rows();
  }

  /** Call it once a row is known to be no total, which may well have cells without a value. */
  public void checkCells(Sheet.Row row) {
    if (!row.flaws().isEmpty()) {
      throw new InputException(
          row.flaws().stream().map(flaw -> origin(row) + ": " + flaw).toList());
    }
  }

  public Sheet sheet() {
    return sheet;
  }

  /** Those that are used, from left to right. */
  public List<Header> headers() {
    return top.headers().stream().sorted(Comparator.comparingInt(Header::column)).toList();
  }

  public String origin(Sheet.Row row) {
    return origin(row.line());
  }

  public String origin(int line) {
    return file.origin(line);
  }

  public String headerOrigin() {
    return origin(top.line());
  }

  public InputException errorAtHeader(String problem) {
    return new InputException(headerOrigin(), problem);
  }

  public Optional<Header> header(String field) {
    return Optional.ofNullable(headers.get(field)).map(columns -> columns.get(0));
  }

  /** Of any column, used or not. */
  public String heading(int column) {
    return top.hasHeading(column) ? top.headings().get(column) : "";
  }

  public List<Header> columns(String field) {
    return headers.getOrDefault(field, List.of());
  }

  /** Says whether the table has the column that the user chose for a field. */
  public boolean hasChosen(String field, Value heading) {
    return header(field)
        .flatMap(one -> Header.chosen(0, one.text(), field, heading.text()))
        .isPresent();
  }

  /** Refuses a choice of a column that the table does not have. */
  public void requireHeading(String field, Value heading, Consumer<String> notices) {
    if (hasChosen(field, heading)) {
      return;
    }
    if (!hasSavedHeader) {
      throw heading.but(headerOrigin() + " has only the headings " + headings());
    }
    notices.accept(
        headerOrigin()
            + ": these are stepsim's own headings, so the choice of the column "
            + Spelling.quote(heading.text())
            + " does not apply here.");
  }

  /** Empty text if the cell is empty or the column absent. */
  public Value text(Sheet.Row row, String field, String label) {
    List<Header> columns = columns(field);
    // One heading that is merged over several columns may have its value under any of them.
    if (columns.size() > 1 && columns.stream().map(Header::text).distinct().count() == 1) {
      columns = columns.stream().filter(one -> !row.cell(one.column()).isEmpty()).toList();
    }
    for (Header other : columns) {
      checkAgree(row, columns.get(0), other);
    }
    return new Value(origin(row), label, columns.isEmpty() ? "" : cell(row, columns.get(0)));
  }

  /** Empty if it has a mark for a missing value, though a lot may be called NA. */
  String cell(Sheet.Row row, Header header) {
    String text = row.cell(header.column());
    if (header.field().equals("lot") || !Missing.isMark(text) || isCode(header, text)) {
      return text;
    }
    return tableKind.textFields().contains(header.field()) && isAsSaved(row) ? text : "";
  }

  /** Where wafers or cases are called LA, MA and so on, NA is one of them and no missing value. */
  private boolean isCode(Header header, String mark) {
    return header.field().equals(WAFER)
        && ColumnSurvey.isWord(mark)
        && survey(header).hasWordsAsNames();
  }

  private void checkAgree(Sheet.Row row, Header one, Header other) {
    if (cell(row, one).equals(cell(row, other)) && one.unit().equals(other.unit())) {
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
  public Value name(Sheet.Row row, String field, String label) {
    Value name = text(row, field, label);
    sheet.checkLegible(name.text());
    return name;
  }

  public Value number(Sheet.Row row, String field, String label) {
    return normalised(text(row, field, label));
  }

  public Value normalised(Value number) {
    return decimalMark.normalise(number);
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
