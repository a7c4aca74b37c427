package stepsim.input;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** Shows a table's rows as a person sees them: a merged cell's value holds in all of its rows. */
final class MergedCells {
  private final List<Markup.Merge> merges;
  private final Set<Integer> columns;
  private final Map<Integer, Cover> coverOfColumn = new HashMap<>();
  private int next;

  private record Cover(Markup.Merge merge, String value) {
    boolean hides(Sheet.Row row) {
      return row.line() > merge.firstRow() && row.line() <= merge.lastRow();
    }
  }

  /** For one pass from the top. The columns are those that are read. */
  MergedCells(List<Markup.Merge> merges, Set<Integer> columns) {
    this.merges = merges;
    this.columns = columns;
  }

  /** Absent if the row has nothing of its own, as where a lot takes two rows for a comment. */
  Optional<Sheet.Row> filled(Sheet.Row row) {
    while (next < merges.size() && merges.get(next).firstRow() <= row.line()) {
      Markup.Merge merge = merges.get(next++);
      String value = merge.firstRow() == row.line() ? row.cell(merge.column()) : "";
      coverOfColumn.put(merge.column(), new Cover(merge, value));
    }
    if (coverOfColumn.values().stream().noneMatch(cover -> cover.hides(row))) {
      return Optional.of(row);
    }
    List<String> cells = new ArrayList<>(row.cells());
    boolean hasOwn = false;
    for (int column : columns) {
      Cover cover = coverOfColumn.get(column);
      if (cover != null && cover.hides(row)) {
        cells.addAll(Collections.nCopies(Math.max(0, column + 1 - cells.size()), ""));
        cells.set(column, cover.value());
      } else {
        hasOwn |= !row.cell(column).isEmpty();
      }
    }
    return hasOwn ? Optional.of(new Sheet.Row(row.line(), cells)) : Optional.empty();
  }
}
