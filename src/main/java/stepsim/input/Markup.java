package stepsim.input;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.dhatim.fastexcel.reader.CellAddress;

/**
 * What a worksheet says of its rows that its cells do not, and their reader does not pass on.
 *
 * @param merges in the order of their first rows
 */
record Markup(List<Merge> merges, OptionalInt firstHiddenRow) {
  static final Markup NONE = new Markup(List.of(), OptionalInt.empty());

  private static final Pattern RANGE =
      Pattern.compile("([A-Z]{1,3})(\\d{1,7}):[A-Z]{1,3}(\\d{1,7})");

  /** A cell that is merged downwards. Rows count from 1, and columns from 0. */
  record Merge(int column, int firstRow, int lastRow) {}

  /** Only what lies below the given row and, for merges, in the given columns. */
  static Markup read(InputFile file, String sheetId, int header, Set<Integer> columns) {
    List<Merge> merges = new ArrayList<>();
    IntSummaryStatistics hidden = new IntSummaryStatistics();
    Consumer<XMLStreamReader> listener =
        element -> {
          hiddenRow(element).filter(row -> row > header).ifPresent(hidden::accept);
          merge(element)
              .filter(one -> one.firstRow() > header && columns.contains(one.column()))
              .ifPresent(merges::add);
          if (merges.size() > Limits.MERGES) {
            throw file.error(Limits.passed("this table", Limits.MERGES, "merged cells"));
          }
        };
    try (WorkbookParts parts = WorkbookParts.open(file)) {
      parts.forEachElement(parts.sheet(sheetId), listener);
    } catch (IOException | XMLStreamException | NumberFormatException e) {
      throw Worksheet.unreadable(file);
    }
    merges.sort(Comparator.comparingInt(Merge::firstRow));
    return new Markup(
        merges, hidden.getCount() == 0 ? OptionalInt.empty() : OptionalInt.of(hidden.getMin()));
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
        .map(
            range ->
                new Merge(
                    new CellAddress(range.group(1) + "1").getColumn(),
                    Integer.parseInt(range.group(2)),
                    Integer.parseInt(range.group(3))))
        .filter(merge -> merge.lastRow() > merge.firstRow());
  }

  private static Optional<String> attribute(XMLStreamReader element, String tag, String name) {
    return element.getLocalName().equals(tag)
        ? Optional.ofNullable(element.getAttributeValue(null, name))
        : Optional.empty();
  }
}
