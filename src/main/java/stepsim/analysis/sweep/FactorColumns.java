package stepsim.analysis.sweep;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;

/** Names the columns of a sweep's factors so that none hides a figure or another factor. */
public final class FactorColumns {
  private FactorColumns() {}

  /** A key with underscores, as in steppers_0_ports. The figures keep their own names. */
  public static List<String> of(List<String> keys, Collection<String> figures) {
    // Spreadsheets and databases ignore the case of a heading.
    Set<String> taken = new TreeSet<>(String.CASE_INSENSITIVE_ORDER);
    taken.addAll(figures);
    List<String> columns = new ArrayList<>();
    for (String key : keys) {
      String plain = key.replaceAll("[^\\p{L}\\p{N}]+", "_");
      String stem = figures.contains(plain) ? "factor_" + plain : plain;
      String column = stem;
      for (int copy = 2; !taken.add(column); copy++) {
        column = stem + "_" + copy;
      }
      columns.add(column);
    }
    return columns;
  }
}
