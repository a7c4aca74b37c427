package stepsim.input.table;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import stepsim.input.InputException;
import stepsim.input.InputFile;
import stepsim.input.Limits;
import stepsim.input.Problems;
import stepsim.input.Spelling;
import stepsim.input.table.header.HeaderRows;
import stepsim.input.table.header.Notes;
import stepsim.input.table.header.TableSize;
import stepsim.input.table.sheet.Digits;
import stepsim.input.table.sheet.Markup;
import stepsim.input.table.sheet.MergedCells;
import stepsim.input.table.sheet.Missing;
import stepsim.input.table.sheet.Sheet;
import stepsim.input.table.workbook.Worksheet;
import stepsim.support.Cancellation;

/** The rows below a header that hold data. They are streamed, so each pass reads the file again. */
final class TableBody {
  /** A rule under the header, a query's count of its rows, or the foot of a page. */
  private static final Pattern DECORATION =
      Pattern.compile(
          "(?i)[-=_+|:\\h]{3,}|```\\w*|page \\d+( ?(of|/) ?\\d+)?|\\W*end of (report|list)\\W*"
              + "|\\(?\\d+ (rows?|records?|lots?)( (selected|affected|found|listed))?\\)?\\.?");

  /** The first cell of a line that a database or a report adds at the end. */
  private static final Pattern FOOTER =
      Pattern.compile(
          "(?i)(\\d+ rows? in set|(completion )?time: \\d|(printed|generated|exported)(:| on| at|"
              + " by| \\d)).*");

  private static final Pattern NUMBER = Pattern.compile("[\\d.,]+");

  private static final int REMARKS_KEPT = 100;

  private final InputFile file;
  private final Sheet sheet;
  private final HeaderRows header;
  private final TableSize size;
  private final Set<Integer> used;
  private final List<Integer> required;
  private final List<String> remarks = new ArrayList<>();
  private boolean isSurveyed;
  private int rows;

  /** In a workbook no cell can slip from under its heading, so one beside the table is a note. */
  private final boolean mayHaveNotes;

  /** The required columns are those that every row must fill. */
  TableBody(
      InputFile file, Sheet sheet, HeaderRows header, List<Integer> required, TableSize size) {
    this.size = size;
    this.file = file;
    this.sheet = sheet;
    this.header = header;
    this.required = required;
    used = header.usedColumns();
    mayHaveNotes = sheet instanceof Worksheet;
  }

  /** Counts empty rows and cells too, since a small workbook can stand for any number of them. */
  static Predicate<Sheet.Row> withinLimits(
      InputFile file, TableSize size, Predicate<Sheet.Row> reader) {
    long[] cells = {0};
    return row -> {
      cells[0] += Math.max(1, row.cells().size());
      if (cells[0] > size.cells()) {
        throw new InputException(
            file.origin(row.line()), Limits.passed("this table", size.cells(), "cells"));
      }
      return reader.test(row);
    };
  }

  /** The first pass. It refuses too many rows before any is kept, and says what is passed over. */
  void survey(Consumer<Sheet.Row> listener, Consumer<String> notices) {
    noticeMarkup(notices);

    Set<Integer> unheaded = new HashSet<>();
    readWhile(
        row -> {
          if (++rows > size.rows()) {
            throw new InputException(
                file.origin(row.line()), Limits.passed("this table", size.rows(), size.noun()));
          }
          listener.accept(row);
          firstUnheaded(row, 0)
              .filter(column -> mayHaveNotes || column < header.headings().size())
              .filter(unheaded::add)
              .ifPresent(
                  column ->
                      notices.accept(
                          file.origin(row.line())
                              + ": ignored column "
                              + (column + 1)
                              + ", which has "
                              + Spelling.quote(row.cell(column))
                              + " but no heading."));
          return true;
        });
    isSurveyed = true;
  }

  /** The comments among the rows that speak of units or zones. Call it after the survey. */
  List<String> remarks() {
    return remarks;
  }

  /** It goes on past rows that are refused, and then names them all. */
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

  /** It goes on to the end, and hands the rows that are refused to the second reader. */
  void forEachRow(Consumer<Sheet.Row> reader, BiConsumer<Sheet.Row, InputException> refused) {
    readWhile(
        row -> {
          try {
            checkWidth(row);
            reader.accept(row);
          } catch (InputException e) {
            refused.accept(row, e);
          }
          return true;
        });
  }

  /** Call it after the survey. */
  int rows() {
    return rows;
  }

  private void readWhile(Predicate<Sheet.Row> reader) {
    Cancellation.check();
    MergedCells merged = new MergedCells(sheet.markup().merges(), used, required);
    Predicate<Sheet.Row> belowHeader =
        row ->
            merged
                .filled(row)
                .filter(filled -> !header.isRepeatedBy(row) && holdsData(filled))
                .map(reader::test)
                .orElse(true);
    int lastOfHeader = header.lastLine();
    sheet.readWhile(
        withinLimits(file, size, row -> row.line() <= lastOfHeader || belowHeader.test(row)));
  }

  private void noticeMarkup(Consumer<String> notices) {
    Markup markup = sheet.markup();
    markup.merges().stream()
        .filter(
            merge -> merge.firstRow() > header.lastLine() && used.stream().anyMatch(merge::spans))
        .findFirst()
        .ifPresent(
            merge ->
                notices.accept(
                    file.origin(merge.firstRow())
                        + ": a merged cell gives its value to all that it covers, or is skipped as"
                        + " a title if it spans the table."));
    if (markup.lastHiddenRow() > header.lastLine()) {
      notices.accept(
          file.origin(markup.lastHiddenRow())
              + ": rows that are hidden or filtered out are read like the others.");
    }
  }

  private boolean holdsData(Sheet.Row row) {
    return hasCount(row) || !isSkipped(row);
  }

  /** Most rows have a whole number under a heading, which spares them the slower tests. */
  private boolean hasCount(Sheet.Row row) {
    for (int column = 0; column < row.cells().size(); column++) {
      String cell = row.cell(column);
      if (!cell.isEmpty() && Digits.only(cell) && header.hasHeading(column)) {
        return true;
      }
    }
    return false;
  }

  private boolean isSkipped(Sheet.Row row) {
    // A lot could have such a name, but would have its number of wafers too.
    boolean isRemark = row.cell(0).startsWith("# ") || FOOTER.matcher(row.cell(0)).matches();
    boolean hasOnlyNotes =
        row.flaws().isEmpty()
            && IntStream.range(0, row.cells().size())
                .allMatch(column -> isNote(row.cell(column), column));
    boolean isSkipped =
        hasOnlyNotes || (isRemark && row.cells().stream().noneMatch(NUMBER.asMatchPredicate()));
    if (isSkipped && !isSurveyed && !FOOTER.matcher(row.cell(0)).matches()) {
      keepIfTelling(row);
    }
    return isSkipped;
  }

  private void keepIfTelling(Sheet.Row row) {
    if (!row.isEmpty()
        && remarks.size() < REMARKS_KEPT
        && new Notes(Notes.textsOf(row)).sayAnything()) {
      remarks.addAll(Notes.textsOf(row));
    }
  }

  /** R and pandas number every row, in a first column without a heading. */
  private boolean isNote(String cell, int column) {
    return Missing.isMarkOrEmpty(cell)
        || (column == 0 && cell.startsWith("#"))
        || (column == 0 && !header.hasHeading(0) && NUMBER.matcher(cell).matches())
        || (mayHaveNotes && !header.hasHeading(column))
        || DECORATION.matcher(cell).matches();
  }

  /** A surplus cell means that the others may have slipped from under their headings. */
  private void checkWidth(Sheet.Row row) {
    Optional<Integer> surplus = firstUnheaded(row, header.headings().size());
    if (surplus.isPresent() && !mayHaveNotes) {
      throw new InputException(
          file.origin(row.line()),
          "the cell "
              + Spelling.quote(row.cell(surplus.get()))
              + " has no heading. If a value contains the delimiter, put it in quotation marks.");
    }
  }

  private Optional<Integer> firstUnheaded(Sheet.Row row, int from) {
    for (int column = from; column < row.cells().size(); column++) {
      if (!header.hasHeading(column) && !row.cell(column).isEmpty()) {
        return Optional.of(column);
      }
    }
    return Optional.empty();
  }
}
