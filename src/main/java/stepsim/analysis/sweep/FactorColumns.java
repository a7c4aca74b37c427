package stepsim.analysis.sweep;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import stepsim.model.Fleet;
import stepsim.model.Tool;

/** Names the columns of a sweep's factors so that none hides a figure or another factor. */
public final class FactorColumns {
  private static final Pattern OF_KIND = Pattern.compile("steppers\\.([^.]+)\\..+");

  private FactorColumns() {}

  /**
   * Returns the last word of each key, unless two keys would then look the same. In a mixed fleet,
   * a key of one kind of stepper says which kind.
   */
  public static List<String> shortNames(List<String> keys, Fleet fleet) {
    List<String> names =
        keys.stream().map(key -> key.replaceFirst(".*\\.", "") + ofKind(key, fleet)).toList();
    return Set.copyOf(names).size() < names.size() ? keys : names;
  }

  private static String ofKind(String key, Fleet fleet) {
    Matcher kind = OF_KIND.matcher(key);
    List<Tool> tools = fleet.tools();
    if (tools.size() == 1 || !kind.matches()) {
      return "";
    }

    return IntStream.range(0, tools.size())
        .filter(index -> kind.group(1).equals(String.valueOf(index)))
        .mapToObj(index -> " of " + tools.get(index).name().orElse("kind " + (index + 1)))
        .findFirst()
        .orElse(kind.group(1).equals("*") ? " of all steppers" : " of " + kind.group(1));
  }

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
