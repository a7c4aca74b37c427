package stepsim.input;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.dhatim.fastexcel.reader.CellAddress;

/**
 * What a worksheet says of its rows that its cells do not, and their reader does not pass on.
 *
 * @param merges in reading order
 * @param lastHiddenRow 0 if none is
 */
record Markup(List<Merge> merges, int lastHiddenRow) {
  static final Markup NONE = new Markup(List.of(), 0);

  private static final Pattern RANGE = Pattern.compile("([A-Z]{1,3}\\d{1,7}):([A-Z]{1,3}\\d{1,7})");

  /** Rows count from 1, and columns from 0. */
  record Merge(int firstRow, int lastRow, int firstColumn, int lastColumn) {
    boolean spans(int column) {
      return firstColumn <= column && column <= lastColumn;
    }
  }

  /** The room is how many merges the workbook may still have. */
  static Markup read(InputFile file, String sheetId, int room) {
    List<Merge> merges = new ArrayList<>();
    IntSummaryStatistics hidden = new IntSummaryStatistics();
    Consumer<XMLStreamReader> listener =
        element -> {
          hiddenRow(element).ifPresent(hidden::accept);
          merge(element).ifPresent(merges::add);
          if (merges.size() > room) {
            throw file.error(Limits.passed("this workbook", Limits.MERGES, "merged cells"));
          }
        };
    try (WorkbookParts parts = WorkbookParts.open(file)) {
      parts.forEachElement(parts.sheet(sheetId), listener);
    } catch (IOException | XMLStreamException e) {
      throw Worksheet.unreadable(file);
    }
    merges.sort(Comparator.comparingInt(Merge::firstRow).thenComparingInt(Merge::firstColumn));
    return new Markup(merges, Math.max(0, hidden.getMax()));
  }

  /** The row with each cell that is merged sideways in all the columns that it spans. */
  Sheet.Row spread(Sheet.Row row) {
    List<String> cells = new ArrayList<>(row.cells());
    int column = 0;
    for (Merge merge : merges.stream().filter(one -> one.firstRow() == row.line()).toList()) {
      int last = Math.min(merge.lastColumn(), Limits.COLUMNS);
      cells.addAll(Collections.nCopies(Math.max(0, last + 1 - cells.size()), ""));
      // No column is filled twice, however a damaged file's merges overlap.
      for (column = Math.max(column, merge.firstColumn()); column <= last; column++) {
        cells.set(column, row.cell(merge.firstColumn()));
      }
    }
    return new Sheet.Row(row.line(), cells);
  }

  private static Optional<Integer> hiddenRow(XMLStreamReader element) {
    return attribute(element, "row", "hidden")
        .filter(flag -> flag.equals("1") || flag.equals("true"))
        .flatMap(unused -> attribute(element, "row", "r"))
        .map(Integer::valueOf);
  }

  private static Optional<Merge> merge(XMLStreamReader element) {
    return attribute(element, "mergeCell", "ref")
        .map(RANGE::matcher)
        .filter(Matcher::matches)
        .map(range -> between(new CellAddress(range.group(1)), new CellAddress(range.group(2))));
  }

  private static Merge between(CellAddress from, CellAddress to) {
    return new Merge(from.getRow() + 1, to.getRow() + 1, from.getColumn(), to.getColumn());
  }

  private static Optional<String> attribute(XMLStreamReader element, String tag, String name) {
    return element.getLocalName().equals(tag)
        ? Optional.ofNullable(element.getAttributeValue(null, name))
        : Optional.empty();
  }
}
