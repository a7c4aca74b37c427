package stepsim.input.table.sheet;

import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;

/**
 * Shows a table's rows as a person sees them: a merged cell's value holds in all that it covers.
 */
public final class MergedCells {
  private final List<Markup.Range> merges;
  private final Set<Integer> columns;
  private final List<Integer> required;
  private final Map<Integer, Cover> coverOfColumn = new HashMap<>();
  private int next;

  private record Cover(Markup.Range merge, String value) {}

  /**
   * For one pass from the top.
   *
   * @param columns those that are read
   * @param required those of them that every row must fill
   */
  public MergedCells(List<Markup.Range> merges, Set<Integer> columns, List<Integer> required) {
    this.merges = merges;
    this.columns = columns;
    this.required = required;
  }

  /**
   * Absent for a title across the table, and for a row with nothing of its own, as where a lot
   * takes two rows for a comment.
   */
  public Optional<Sheet.Row> filled(Sheet.Row row) {
    if (!merges.isEmpty()) {
      advanceTo(row);
    }
    if (coverOfColumn.isEmpty()) {
      return Optional.of(row);
    }
    if (isTitle() || columns.stream().noneMatch(column -> hasOwn(row, column))) {
      return Optional.empty();
    }
    // A subtotal within a group is no lot, so the group's mask would only disguise it.
    if (required.stream().anyMatch(column -> shown(row, column).isEmpty())) {
      return Optional.of(row);
    }
    int width = Math.max(row.cells().size(), Collections.max(columns) + 1);
    List<String> cells = IntStream.range(0, width).mapToObj(column -> shown(row, column)).toList();
    return Optional.of(new Sheet.Row(row.line(), cells, row.flaws()));
  }

  private void advanceTo(Sheet.Row row) {
    while (next < merges.size() && merges.get(next).firstRow() <= row.line()) {
      Markup.Range merge = merges.get(next++);
      Cover cover =
          new Cover(merge, merge.firstRow() == row.line() ? row.cell(merge.firstColumn()) : "");
      columns.stream().filter(merge::spans).forEach(column -> coverOfColumn.put(column, cover));
    }
    coverOfColumn.values().removeIf(cover -> cover.merge().lastRow() < row.line());
  }

  private boolean isTitle() {
    Cover cover = coverOfColumn.get(required.get(0));
    return cover != null && required.stream().allMatch(cover.merge()::spans);
  }

  private boolean hasOwn(Sheet.Row row, int column) {
    Cover cover = coverOfColumn.get(column);
    return (cover == null || cover.merge().firstRow() == row.line())
        && !shown(row, column).isEmpty();
  }

  private String shown(Sheet.Row row, int column) {
    Cover cover = coverOfColumn.get(column);
    return cover == null ? row.cell(column) : cover.value();
  }
}
