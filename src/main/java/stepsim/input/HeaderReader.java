package stepsim.input;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import stepsim.model.Millis;

/** Reads a header from the row with most of its names, and from the rows beside that. */
final class HeaderReader {
  private static final Pattern UNIT_AT_END =
      Pattern.compile("(?is).*(?:\\h[(\\[]|\\bin )(?!d)([\\p{L}/. ]{1,20})[)\\]]?");
  private static final Pattern OF_TIMES = Pattern.compile("(?i)\\btimes?\\b");
  private static final Sheet.Row NO_ROW = new Sheet.Row(0, List.of());

  private final Layout layout;
  private final Map<String, Value> chosen;
  private final Markup markup;

  HeaderReader(Layout layout, Map<String, Value> chosen, Markup markup) {
    this.layout = layout;
    this.chosen = chosen;
    this.markup = markup;
  }

  /** The rows are the first of the sheet that are not empty. */
  HeaderRows read(List<Sheet.Row> rows, int index) {
    Sheet.Row names = rows.get(index);
    int last = index + 1 < rows.size() && continues(names, rows.get(index + 1)) ? index + 1 : index;
    boolean hasRowAbove =
        last == index && index > 0 && rows.get(index - 1).line() == names.line() - 1;
    int first = hasRowAbove ? index - 1 : index;
    boolean isTitled = hasRowAbove && isTitle(rows.get(first), names);
    Sheet.Row groups = first == last || isTitled ? NO_ROW : rows.get(first);

    List<String> headings = joined(groups, rows.get(last));
    List<Header> headers = layout.headers(headings, chosen);
    if (last + 1 < rows.size() && hasOnlyUnits(rows.get(last + 1))) {
      last++;
      headers = withUnits(headers, rows.get(last));
    }
    headers = isTitled ? underTitle(headers, rows.get(first)) : withUnits(headers, groups);
    return new HeaderRows(names.line(), rows.subList(first, last + 1), headings, headers);
  }

  /** A row of lots would spoil the names above it, while a row of parts adds to them. */
  private boolean continues(Sheet.Row upper, Sheet.Row lower) {
    List<Header> both = layout.headers(joined(upper, lower), chosen);
    Set<String> before = fields(layout.headers(upper.cells(), chosen));
    // "ID" and "Qty" could be units, but are parts if they name a further field.
    boolean adds =
        hasOnlyUnits(lower)
            ? fields(both).size() > before.size()
            : both.stream().anyMatch(one -> !lower.cell(one.column()).isEmpty());
    return adds && fields(both).containsAll(before);
  }

  private static Set<String> fields(List<Header> headers) {
    return headers.stream().map(Header::field).collect(Collectors.toSet());
  }

  private List<String> joined(Sheet.Row upper, Sheet.Row lower) {
    Sheet.Row groups = markup.spread(upper);
    Sheet.Row parts = markup.spread(lower);
    return IntStream.range(0, Math.max(groups.cells().size(), parts.cells().size()))
        .mapToObj(column -> joined(groups, parts.cell(column), column))
        .toList();
  }

  private String joined(Sheet.Row groups, String part, int column) {
    // A rule such as ----- says nothing.
    String group = Header.simplify(groups.cell(column)).isEmpty() ? "" : groups.cell(column);
    if (Header.simplify(part).isEmpty()) {
      return group.isEmpty() ? part : group;
    }
    // Saved as text, a group keeps its name only over its first column.
    String whole =
        (groups.cell(column).isEmpty() && column > 0 ? groups.cell(column - 1) : group)
            + " "
            + part;
    if (isKnown(whole)) {
      return whole.strip();
    }
    return !isKnown(part) && isKnown(group) && Header.isUnitOrEmpty(part) ? group : part;
  }

  private boolean isKnown(String heading) {
    return !layout.headers(List.of(heading), chosen).isEmpty();
  }

  private static boolean hasOnlyUnits(Sheet.Row row) {
    return row.cells().stream().allMatch(Header::isUnitOrEmpty);
  }

  /** It has nothing beyond the table's first column. */
  private static boolean isTitle(Sheet.Row row, Sheet.Row names) {
    long margin = names.cells().stream().takeWhile(String::isEmpty).count();
    return row.cells().stream().skip(margin + 1).allMatch(String::isEmpty);
  }

  private static List<Header> underTitle(List<Header> headers, Sheet.Row title) {
    String words = String.join("", title.cells());
    String unit = OF_TIMES.matcher(words).find() ? unitAtEnd(words) : "";
    return headers.stream().map(header -> inDoubt(header, unit)).toList();
  }

  /** An empty cell beside a stage's unit may be what is left of a merge, or may mean minutes. */
  private List<Header> withUnits(List<Header> headers, Sheet.Row given) {
    Sheet.Row row = markup.spread(given);
    // Among other words, a bare "Day" or "S" is no unit.
    UnaryOperator<String> unitIn =
        hasOnlyUnits(row) ? Header::withoutBrackets : HeaderReader::unitAtEnd;
    Set<Integer> stages =
        headers.stream().filter(Header::isOfStage).map(Header::column).collect(Collectors.toSet());
    List<Header> result = new ArrayList<>();
    for (Header header : headers) {
      int column = header.column();
      String unit = unitIn.apply(row.cell(column));
      if (row.cell(column).isEmpty() && stages.contains(column - 1)) {
        result.add(inDoubt(header, unitIn.apply(row.cell(column - 1))));
      } else {
        result.add(Value.timeUnit(unit).isPresent() ? header.withUnit(unit) : header);
      }
    }
    return result;
  }

  private static Header inDoubt(Header header, String unit) {
    boolean matters = Value.timeUnit(unit).orElse(Millis.MINUTE) != Millis.MINUTE;
    return matters && header.isOfStage() ? header.withUnit(unit + Header.DOUBT) : header;
  }

  /** As in "Time per wafer (s)" or "Times in seconds", but not "Shift (day)"; else empty. */
  private static String unitAtEnd(String words) {
    Matcher found = UNIT_AT_END.matcher(words);
    return words.length() <= Limits.NAME_LENGTH && found.matches() ? found.group(1) : "";
  }
}
