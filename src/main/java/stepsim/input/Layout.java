package stepsim.input;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.stream.Stream;

/**
 * What a kind of table may hold.
 *
 * @param vocabulary maps each simplified heading to its field
 * @param fallbacks the same, for headings that count only if the field has no other column
 * @param textFields those whose cells are never numbers, whatever they look like
 */
record Layout(
    Map<String, String> vocabulary,
    Map<String, String> fallbacks,
    List<String> required,
    Set<String> textFields,
    Set<String> timeFields) {

  /** The user's choices that concern this kind of table, as headings by field. */
  Map<String, Value> chosenIn(TableOptions options) {
    Map<String, Value> chosen = new TreeMap<>();
    options
        .columns()
        .forEach(
            (name, heading) -> fieldCalled(name).ifPresent(field -> chosen.put(field, heading)));
    return chosen;
  }

  Optional<String> fieldCalled(String name) {
    return Optional.ofNullable(vocabulary.get(Header.simplify(name)));
  }

  /** A column that the user chose for a field is that field's only one, and serves no other. */
  List<Header> headers(List<String> cells, Map<String, Value> chosen) {
    List<Header> picked = new ArrayList<>();
    List<Header> usual = new ArrayList<>();
    List<Header> spare = new ArrayList<>();
    for (int column = 0; column < cells.size(); column++) {
      int before = picked.size();
      for (Map.Entry<String, Value> choice : chosen.entrySet()) {
        Header.chosen(column, cells.get(column), choice.getKey(), choice.getValue().text())
            .ifPresent(picked::add);
      }
      if (picked.size() == before) {
        Header.recognise(column, cells.get(column), vocabulary, timeFields).ifPresent(usual::add);
        Header.recognise(column, cells.get(column), fallbacks, timeFields).ifPresent(spare::add);
      }
    }
    return withOthers(withOthers(picked, usual), spare);
  }

  private static List<Header> withOthers(List<Header> first, List<Header> others) {
    Predicate<Header> isNew =
        other ->
            first.stream()
                .noneMatch(
                    one -> one.field().equals(other.field()) || one.column() == other.column());
    return Stream.concat(first.stream(), others.stream().filter(isNew)).toList();
  }
}
