package stepsim.analysis.calibrate.log;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/** Turns one wafer's rows into its stays. */
final class StayJoiner {
  private static final Comparator<Stay> BY_MODULE =
      Comparator.comparingInt(Stay::module)
          .thenComparingLong(Stay::firstTime)
          .thenComparingLong(Stay::out)
          .thenComparingInt(Stay::line);
  private static final Comparator<Stay> BY_TIME =
      Comparator.comparingLong(Stay::in).thenComparingLong(Stay::out).thenComparingInt(Stay::line);

  private StayJoiner() {}

  /**
   * Returns the stays in order of time. Repeated rows count once, rows that end before they start
   * are left out, and the starts and ends of an event log are joined.
   */
  static List<Stay> staysIn(List<Stay> rows, Flaws flaws) {
    List<Stay> sorted = new ArrayList<>(rows);
    sorted.sort(BY_MODULE);
    List<Stay> stays = joined(sound(sorted, flaws), flaws);
    stays.sort(BY_TIME);
    return stays;
  }

  private static List<Stay> sound(List<Stay> sorted, Flaws flaws) {
    List<Stay> once = new ArrayList<>();
    for (Stay row : sorted) {
      if (row.isBackwards()) {
        flaws.add(Flaws.Kind.OUT_BEFORE_IN, row.line());
      } else if (!once.isEmpty() && row.repeats(once.get(once.size() - 1))) {
        flaws.add(Flaws.Kind.REPEATED, row.line());
      } else {
        once.add(row);
      }
    }
    return once;
  }

  /**
   * Joins each start to the end that follows it in the same module. The rows must be sorted by
   * module and then by time.
   */
  private static List<Stay> joined(List<Stay> rows, Flaws flaws) {
    List<Stay> stays = new ArrayList<>();
    for (int i = 0; i < rows.size(); i++) {
      Stay row = rows.get(i);
      Stay next = rows.get(Math.min(i + 1, rows.size() - 1));
      if (row.in() == Stay.UNKNOWN) {
        flaws.add(Flaws.Kind.MISSING_START, row.line());
      } else if (row.out() != Stay.UNKNOWN) {
        stays.add(row);
      } else if (next.in() == Stay.UNKNOWN && next.module() == row.module()) {
        stays.add(new Stay(row.module(), row.in(), next.out(), row.line(), row.needs()));
        i++;
      } else {
        flaws.add(Flaws.Kind.MISSING_END, row.line());
      }
    }
    return stays;
  }
}
