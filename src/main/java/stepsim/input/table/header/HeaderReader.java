package stepsim.input.table.header;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import stepsim.input.Limits;
import stepsim.input.UnitWords;
import stepsim.input.Value;
import stepsim.input.table.sheet.Markup;
import stepsim.input.table.sheet.Sheet;
import stepsim.input.table.time.Unit;
import stepsim.model.Millis;

/** Reads a header from the row with most of its names, and from the rows beside that. */
public final class HeaderReader {
  /** A report's filter or summary, as in "Priority:" or "47". */
  private static final Pattern KEY_OR_VALUE = Pattern.compile("(?s).*[:：]|\\d.*");

  /** What pandas and R put where a header has an empty cell. */
  private static final Pattern PLACEHOLDER =
      Pattern.compile("Unnamed: \\d+(_level_\\d)?|NA|NaN|nan");

  private static final Pattern PLACE = Pattern.compile("(?i)site|fab|location");
  private static final Pattern PIECES = Pattern.compile("(?i)\\W*(pcs?|ea|stk|units?)\\W*");

  private static final Sheet.Row NO_ROW = new Sheet.Row(0, List.of());

  private final TableKind tableKind;
  private final Map<String, Value> chosen;
  private final Markup markup;

  public HeaderReader(TableKind tableKind, Map<String, Value> chosen, Markup markup) {
    this.tableKind = tableKind;
    this.chosen = chosen;
    this.markup = markup;
  }

  /** The rows are the first of the sheet that are not empty. */
  public HeaderRows read(List<Sheet.Row> rows, int index) {
    Sheet.Row names = rows.get(index);
    int first = index;
    int last = index;
    if (index + 1 < rows.size() && continues(names, rows.get(index + 1))) {
      last++;
    } else if (index > 0 && groupsColumns(rows.get(index - 1), names)) {
      first--;
    }
    Sheet.Row groups = first == last ? NO_ROW : rows.get(first);
    List<String> headings = joined(groups, rows.get(last), first == index);
    List<Header> headers = tableKind.headers(headings, chosen);
    if (first < last) {
      headers = withUnits(headers, rows.get(last), this::unitBelow);
      headers = withUnits(headers, groups, this::unitAbove);
    }
    if (last + 1 < rows.size() && hasOnlyUnits(rows.get(last + 1))) {
      last++;
      headers = withUnits(headers, rows.get(last), this::unitBelow);
    }
    return new HeaderRows(
        names.line(), rows.subList(0, first), rows.subList(first, last + 1), headings, headers);
  }

  /** A row of lots would spoil the names above it, while a row of parts adds to them. */
  private boolean continues(Sheet.Row names, Sheet.Row lower) {
    List<Header> both = tableKind.headers(joined(names, lower, true), chosen);
    Set<String> before = fields(tableKind.headers(names.cells(), chosen));
    // "ID" and "Qty" could be units, but are parts if they name a further field.
    boolean adds =
        hasOnlyUnits(lower)
            ? fields(both).size() > before.size()
            : both.stream().anyMatch(one -> !lower.cell(one.column()).isEmpty());
    return adds && fields(both).containsAll(before) && !isPreamble(names);
  }

  /** A title has nothing beyond the table's first column. */
  private static boolean groupsColumns(Sheet.Row upper, Sheet.Row names) {
    long margin = names.cells().stream().takeWhile(String::isEmpty).count();
    boolean isTitle = upper.cells().stream().skip(margin + 1).allMatch(String::isEmpty);
    return upper.line() == names.line() - 1 && !isTitle && !isPreamble(upper);
  }

  private static boolean isPreamble(Sheet.Row row) {
    return row.cells().stream().anyMatch(KEY_OR_VALUE.asMatchPredicate()) && !hasOnlyUnits(row);
  }

  private List<String> joined(Sheet.Row upper, Sheet.Row lower, boolean upperHasNames) {
    Sheet.Row groups = markup.spread(upper);
    Sheet.Row parts = markup.spread(lower);
    List<String> headings = new ArrayList<>();
    for (int column = 0; column < Math.max(groups.cells().size(), parts.cells().size()); column++) {
      headings.add(heading(groups, parts.cell(column), column, upperHasNames));
    }
    // What stands above and beyond the names must not hide a row with a cell too many.
    while (headings.size() > parts.cells().size() && headings.get(headings.size() - 1).isEmpty()) {
      headings.remove(headings.size() - 1);
    }
    return headings;
  }

  private String heading(Sheet.Row groups, String part, int column, boolean upperHasNames) {
    String group = groups.cell(column);
    if (isRule(part)) {
      return upperHasNames || isKnown(group) ? group : part;
    }
    // Saved as text, a group keeps its name only over its first column.
    String over = group.isEmpty() && column > 0 ? groups.cell(column - 1) : group;
    if (!isRule(over) && isKnown(over + " " + part)) {
      return over + " " + part;
    }
    boolean isAlone = Collections.frequency(groups.cells(), group) == 1;
    return upperHasNames && onlyQualifies(part, group, isAlone) ? group : part;
  }

  /** As a unit does, or "Avg" under a time's name. */
  private boolean onlyQualifies(String part, String group, boolean isAlone) {
    return !isKnown(part)
        && tableKind.headers(List.of(group), chosen).stream()
            .anyMatch(
                header ->
                    header.isOfStage()
                        || (isAlone && isTime(header))
                        || Header.isUnitOrEmpty(part));
  }

  /** Empty, or as in -----. */
  private static boolean isRule(String cell) {
    return Header.simplify(cell).isEmpty() || PLACEHOLDER.matcher(cell).matches();
  }

  private boolean isKnown(String heading) {
    return !tableKind.headers(List.of(heading), chosen).isEmpty();
  }

  private static Set<String> fields(List<Header> headers) {
    return headers.stream().map(Header::field).collect(Collectors.toSet());
  }

  private static boolean hasOnlyUnits(Sheet.Row row) {
    return row.cells().stream().allMatch(Header::isUnitOrEmpty);
  }

  private boolean isTime(Header header) {
    return tableKind.timeFields().contains(header.field());
  }

  private List<Header> withUnits(
      List<Header> headers, Sheet.Row given, BiFunction<Header, Sheet.Row, Header> reader) {
    Sheet.Row row = markup.spread(given);
    List<Header> result = new ArrayList<>();
    for (Header header : headers) {
      String cell = row.cell(header.column());
      boolean isInHeading =
          header.text().equals(cell)
              || header.text().startsWith(cell + " ")
              || header.text().endsWith(" " + cell);
      result.add(
          isTime(header) && !isRule(cell) && !isInHeading ? reader.apply(header, row) : header);
    }
    return result;
  }

  /** Whatever stands there counts, so that a unit that is not understood is refused. */
  private Header unitBelow(Header header, Sheet.Row row) {
    return header.withUnit(Header.withoutBrackets(row.cell(header.column())));
  }

  /** Above the names may stand units, or the names of groups, as in "Time per wafer (s)". */
  private Header unitAbove(Header header, Sheet.Row row) {
    String words = row.cell(header.column());
    List<String> others = new ArrayList<>(row.cells());
    others.removeIf(cell -> cell.isEmpty() || cell.equals(words));
    // Neither a filter such as "Site" and "Singapore", nor a group called "Fab", is a zone.
    if (PLACE.matcher(row.cell(0)).matches() || PLACE.matcher(words).matches()) {
      return header;
    }
    boolean amongUnits =
        others.stream().allMatch(Header::isUnitOrEmpty)
            && others.stream().anyMatch(PIECES.asMatchPredicate().or(UnitWords::areUnit));
    if (amongUnits || hasOnlyUnits(row)) {
      return unitBelow(header, row);
    }
    if (words.length() > Limits.NAME_LENGTH) {
      return header;
    }
    String unit = UnitWords.among(words);
    // Hours and days are more likely about something else, as in "Day" or "Queue time (h)".
    boolean isLong =
        Unit.of(unit)
            .filter(one -> !one.isConverted() && one.millis().orElse(0) > Millis.MINUTE)
            .isPresent();
    boolean counts = !isLong || new Notes(List.of(words)).aboutTime().isPresent();
    return header.withUnit(counts ? unit : "").withZoneOf(words);
  }
}
