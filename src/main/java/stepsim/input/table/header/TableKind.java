package stepsim.input.table.header;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import stepsim.input.Value;

/**
 * What a kind of table may hold.
 *
 * @param vocabulary maps each simplified heading to its field
 * @param fallbacks the same, for headings that count only if the field has no other column
 * @param textFields those whose cells are never numbers, whatever they look like
 * @param foreignHeadings simplified headings that mark a sheet as another kind of table
 */
public record TableKind(
    Map<String, String> vocabulary,
    Map<String, String> fallbacks,
    List<String> required,
    Set<String> textFields,
    Set<String> timeFields,
    SavedForm saved,
    TableSize size,
    Set<String> foreignHeadings) {

  /** The number is what R and pandas add to a repeated heading. */
  private static final Pattern TIME = Pattern.compile("(?i)time( of day)?[._]*\\d*");

  /** One way to understand a heading. */
  private interface Reader {
    Optional<Header> read(int column, String text, Map<String, String> words, Set<String> times);
  }

  /** Makes a kind that its required fields are enough to tell from other tables. */
  public TableKind(
      Map<String, String> vocabulary,
      Map<String, String> fallbacks,
      List<String> required,
      Set<String> textFields,
      Set<String> timeFields,
      SavedForm saved,
      TableSize size) {
    this(vocabulary, fallbacks, required, textFields, timeFields, saved, size, Set.of());
  }

  /** The user's choices that concern this kind of table, as headings by field. */
  public Map<String, Value> chosenIn(TableOptions options) {
    Map<String, Value> chosen = new TreeMap<>();
    options
        .columns()
        .forEach(
            (name, heading) -> fieldCalled(name).ifPresent(field -> chosen.put(field, heading)));
    return chosen;
  }

  public Optional<String> fieldCalled(String name) {
    return Optional.ofNullable(vocabulary.get(Header.simplify(name)));
  }

  /**
   * A column that the user chose for a field is that field's only one, and serves no other. Choices
   * are meant for the user's own tables, so they do not hold for one that stepsim saved.
   */
  public List<Header> headers(List<String> cells, Map<String, Value> chosen) {
    List<Header> headers = saved.isHeader(cells) ? saved.headers(cells) : picked(cells, chosen);
    headers = withOthers(headers, cells, vocabulary, Header::recognise);
    // Many rows are tried as the header, and most have none of its names.
    if (cells.size() > 1 && headers.stream().noneMatch(this::marksHeader)) {
      return headers;
    }
    headers = withOthers(headers, cells, vocabulary, Header::recogniseLoosely);
    headers = withOthers(headers, cells, fallbacks, Header::recognise);
    headers = withOthers(headers, cells, fallbacks, Header::recogniseLoosely);
    return withSideColumns(withTimesOfDay(headers, cells, chosen), cells);
  }

  /**
   * If only one field is required, its heading may be a fallback, so any other field counts too.
   */
  private boolean marksHeader(Header header) {
    return required.size() == 1 || required.contains(header.field());
  }

  private static List<Header> picked(List<String> cells, Map<String, Value> chosen) {
    List<Header> picked = new ArrayList<>();
    for (int column = 0; column < cells.size(); column++) {
      for (Map.Entry<String, Value> choice : chosen.entrySet()) {
        Header.chosen(column, cells.get(column), choice.getKey(), choice.getValue().text())
            .ifPresent(picked::add);
      }
    }
    return picked;
  }

  private List<Header> withOthers(
      List<Header> first, List<String> cells, Map<String, String> words, Reader reader) {
    Stream<Header> others =
        IntStream.range(0, cells.size())
            .filter(column -> first.stream().noneMatch(one -> one.column() == column))
            .mapToObj(column -> reader.read(column, cells.get(column), words, timeFields))
            .flatMap(Optional::stream)
            .filter(other -> !isOfSideColumn(other))
            .filter(other -> first.stream().noneMatch(other::isRivalOf));
    return Stream.concat(first.stream(), others).toList();
  }

  /** As "Aligner (unit)" is. */
  private boolean isOfSideColumn(Header header) {
    return timeFields.contains(header.field())
        && !header.unit().isEmpty()
        && Stream.of(SideColumns.Kind.values()).anyMatch(kind -> kind.isCalled(header.unit()));
  }

  /** A column that is headed only "Time" belongs to the date before it. */
  private List<Header> withTimesOfDay(
      List<Header> headers, List<String> cells, Map<String, Value> chosen) {
    List<Header> all = new ArrayList<>(headers);
    for (Header date : headers) {
      int next = date.column() + 1;
      boolean isDate = timeFields.contains(date.field()) && !date.isOfStage() && date.saysDate();
      if (isDate
          && !chosen.containsKey(date.field())
          && next < cells.size()
          && TIME.matcher(cells.get(next)).matches()
          && headers.stream()
              .noneMatch(
                  one ->
                      one.column() == next
                          || (one.field().equals(date.field()) && !one.equals(date)))) {
        all.add(new Header(next, cells.get(next), date.field(), ""));
      }
    }
    return all;
  }

  private List<Header> withSideColumns(List<Header> headers, List<String> cells) {
    List<Header> times = headers.stream().filter(one -> timeFields.contains(one.field())).toList();
    Function<String, Optional<String>> timeFieldCalled =
        name ->
            fieldCalled(name)
                .or(() -> Optional.ofNullable(fallbacks.get(name)))
                .filter(timeFields::contains);
    List<String> free = new ArrayList<>(cells);
    headers.forEach(header -> free.set(header.column(), ""));
    List<Header> sides = new SideColumns(free, times, timeFieldCalled).find();
    return Stream.concat(headers.stream(), sides.stream()).toList();
  }
}
