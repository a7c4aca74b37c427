package stepsim.analysis.calibrate.fitting;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import stepsim.analysis.calibrate.log.Flaws;

/**
 * Estimates each layer's time at one stage. Layers whose times cannot be told apart are pooled, so
 * a rare layer borrows its time from the commonest layer that agrees with what little the log shows
 * of it.
 */
final class LayerTimes {
  /** Times within this share count as alike, however many stays tell them apart. */
  private static final double ALIKE = 0.005;

  /**
   * Times also count as alike within so many standard errors, which chance passes 3 times in 1,000.
   */
  private static final double STANDARD_ERRORS = 3;

  /** A pooled time counts as borrowed if the layer has fewer exact stays of its own. */
  private static final int LEAST_OWN_STAYS = 3;

  private final Map<String, StageTimes> alone = new HashMap<>();
  private final Map<String, StageTimes> pooled = new HashMap<>();
  private final List<StageTimes> pools = new ArrayList<>();

  /** Some layer must visit the stage. The outliers that are left out go to the flaws. */
  LayerTimes(WaferHistory history, int stage, JudgedStays stays, Flaws flaws) {
    List<WaferHistory.LayerLots> layers = history.layersAt(stage);
    layers.forEach(layer -> alone.put(layer.name(), new StageTimes(history, stays, layer.lots())));
    List<List<WaferHistory.LayerLots>> groups = new ArrayList<>();
    Comparator<WaferHistory.LayerLots> bestKnownFirst =
        Comparator.comparing(
            layer -> own(layer.name()).times,
            Comparator.comparing(ProcessTimes::isOnlyLimit)
                .thenComparingDouble(times -> times.range().standardError()));
    // The layers that are best known come first, so that each group is judged by its best member.
    for (WaferHistory.LayerLots layer : layers.stream().sorted(bestKnownFirst).toList()) {
      groups.stream()
          .filter(group -> areAlike(own(group.get(0).name()).times, own(layer.name()).times))
          .max(Comparator.comparingInt(LayerTimes::lotsIn))
          .ifPresentOrElse(
              group -> group.add(layer), () -> groups.add(new ArrayList<>(List.of(layer))));
    }
    groups.sort(Comparator.comparingInt(group -> -lotsIn(group)));
    for (List<WaferHistory.LayerLots> group : groups) {
      StageTimes times =
          group.size() == 1
              ? own(group.get(0).name())
              : new StageTimes(
                  history, stays, group.stream().flatMap(layer -> layer.lots().stream()).toList());
      times.addOutliersTo(flaws);
      pools.add(times);
      group.forEach(layer -> pooled.put(layer.name(), times));
    }
  }

  /** Returns the times that the most lots have. */
  StageTimes usual() {
    return pools.get(0);
  }

  StageTimes of(String layer) {
    return requireNonNull(pooled.get(layer));
  }

  /** Returns what the layer's own stays allow, widened to hold the pooled time. */
  Range rangeOf(String layer) {
    Range own = own(layer).times.range();
    double mean = of(layer).times.mean();
    return new Range(Math.min(own.low(), mean), Math.max(own.high(), mean));
  }

  boolean isBorrowedBy(String layer) {
    StageTimes own = own(layer);
    return !own.equals(of(layer)) && (own.unblocked() < LEAST_OWN_STAYS || own.times.isOnlyLimit());
  }

  private StageTimes own(String layer) {
    return requireNonNull(alone.get(layer));
  }

  private static boolean areAlike(ProcessTimes better, ProcessTimes other) {
    if (other.isOnlyLimit()) {
      return better.mean()
              - STANDARD_ERRORS * (better.isOnlyLimit() ? 0 : better.range().standardError())
          <= other.range().high();
    }
    double error = Math.hypot(better.range().standardError(), other.range().standardError());
    return !better.isOnlyLimit()
        && Math.abs(better.mean() - other.mean())
            <= Math.max(ALIKE * better.mean(), STANDARD_ERRORS * error);
  }

  private static int lotsIn(List<WaferHistory.LayerLots> group) {
    return group.stream().mapToInt(layer -> layer.lots().size()).sum();
  }
}
