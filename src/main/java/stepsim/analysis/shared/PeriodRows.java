package stepsim.analysis.shared;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import stepsim.analysis.report.Chart;
import stepsim.output.words.Figures;
import stepsim.study.Limit;

/** Chooses and labels the periods that a table in the terminal shows. */
public final class PeriodRows {
  private static final int MOST_ROWS = 12;

  private PeriodRows() {}

  /** Returns periods that are evenly spread, together with any that must not be missed. */
  public static <T> List<T> shown(List<T> periods, List<T> needed) {
    if (periods.size() <= MOST_ROWS) {
      return periods;
    }
    Set<T> shown = new HashSet<>(Chart.thinned(periods, MOST_ROWS - needed.size()));
    shown.addAll(needed);
    return periods.stream().filter(shown::contains).toList();
  }

  /** Returns a period's days, such as "60 to 90". */
  public static String days(long from, long until) {
    return Figures.days(from) + " to " + Figures.days(until);
  }

  /** Returns a load for a table's cell. Lots without a stepper have no load that could be read. */
  public static String load(String share, List<Limit> limits) {
    return Limit.lacksStepper(limits) ? "no stepper" : share;
  }
}
