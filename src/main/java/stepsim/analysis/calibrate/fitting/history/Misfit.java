package stepsim.analysis.calibrate.fitting.history;

import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Collectors;
import stepsim.measure.statistics.Robust;

/**
 * Measures how far three stages are from the real tool. If the bottleneck has four chambers, for
 * example, a lot of four wafers is hardly slower than a lot of three. Such an error comes again
 * with each like lot, so it does not shrink in a longer log, as a standard error does.
 */
final class Misfit {
  private Misfit() {}

  private record Size(int recipe, int wafers) {}

  private record Change(int from, int to) {}

  /**
   * Returns the standard deviation of the errors that like lots share. Lots are alike by their
   * recipe and either their size or the recipe before them, whichever explains more.
   */
  static double of(List<TrackOut> lots, double[] times) {
    return Math.max(
        sharedBy(lot -> new Size(lot.recipe().number(), lot.wafers()), lots, times),
        sharedBy(lot -> new Change(lot.before().number(), lot.recipe().number()), lots, times));
  }

  /** The errors' whole variance, less the variance among like lots, is the part that they share. */
  private static <K> double sharedBy(
      Function<TrackOut, K> likeness, List<TrackOut> lots, double[] times) {
    Collection<List<TrackOut>> groups =
        lots.stream()
            .collect(Collectors.groupingBy(likeness, LinkedHashMap::new, Collectors.toList()))
            .values();
    if (groups.size() == lots.size()) {
      return 0;
    }
    double whole = 0;
    double within = 0;
    for (List<TrackOut> group : groups) {
      double[] errors = group.stream().mapToDouble(lot -> lot.lateAt(times)).toArray();
      double mean = Robust.mean(errors);
      for (double error : errors) {
        whole += error * error;
        within += (error - mean) * (error - mean);
      }
    }
    return Math.sqrt(Math.max(0, whole / lots.size() - within / (lots.size() - groups.size())));
  }
}
