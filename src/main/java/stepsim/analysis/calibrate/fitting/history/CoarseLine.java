package stepsim.analysis.calibrate.fitting.history;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import stepsim.analysis.calibrate.fitting.FittedLayer;
import stepsim.analysis.calibrate.fitting.FittedStage;
import stepsim.analysis.calibrate.fitting.FittedTime;
import stepsim.analysis.calibrate.fitting.FittedTool;
import stepsim.analysis.calibrate.fitting.Range;
import stepsim.analysis.calibrate.log.LoggedLot;
import stepsim.input.Limits;

/** Turns the fitted times into a bottleneck between two stages that only delay the wafers. */
final class CoarseLine {
  private final History history;
  private final ClearLots clear;
  private final Pooling pooling;
  private final double[] times;
  private final Ranges ranges;

  /** This much is moved from every recipe's way in to its way out, which changes no track-out. */
  private final double shift;

  CoarseLine(History history, ClearLots clear, Pooling pooling, double[] times) {
    this.history = history;
    this.clear = clear;
    this.pooling = pooling;
    this.times = times.clone();
    ranges = new Ranges(history, clear, times);
    // A lot history cannot show where the bottleneck is, so it goes into the middle. But the way in
    // must be long enough to hide the mask change from a lot that meets an empty tool.
    Recipe commonest = history.commonest();
    double toMiddle = commonest.wayIn().minus(commonest.wayOut()).at(times) / 2;
    double most = leastOf(Part.WAY_IN) - Recipe.LOSS.at(times);
    shift = Math.max(-leastOf(Part.WAY_OUT), Math.min(toMiddle, most));
  }

  /** Returns the stages, with the times of the lots that name no recipe, or else the commonest. */
  List<FittedStage> stages() {
    Recipe usual =
        history.recipes().stream()
            .filter(recipe -> recipe.names().contains(Optional.empty()))
            .findFirst()
            .orElse(history.commonest());
    return Arrays.stream(Part.values()).map(part -> stage(usual, part)).toList();
  }

  FittedTool.Aligner aligner() {
    long seen = clear.following().stream().filter(TrackOut::changesMask).count();
    return new FittedTool.Aligner(
        List.of(Part.values()).indexOf(Part.BOTTLENECK),
        Math.max(0, Recipe.LOSS.at(times)),
        ranges.loss(),
        false,
        pooling.assumesLoss() ? 0 : (int) seen);
  }

  /** Returns a layer for each recipe that these lots name, the commonest first. */
  List<FittedLayer> layers(List<LoggedLot> lots) {
    Map<Optional<String>, List<LoggedLot>> byName =
        lots.stream().collect(Collectors.groupingBy(lot -> lot.needs().layer()));
    List<FittedLayer> layers = new ArrayList<>();
    for (Recipe recipe : history.recipes()) {
      for (Optional<String> name : recipe.names()) {
        name.ifPresent(
            text -> layers.add(layer(text, recipe, byName.getOrDefault(name, List.of()))));
      }
    }
    return layers;
  }

  private FittedLayer layer(String name, Recipe recipe, List<LoggedLot> lots) {
    Map<String, FittedTime> byStage = new LinkedHashMap<>();
    Set<String> borrowed = new LinkedHashSet<>();
    for (Part part : Part.values()) {
      double time = timeOf(recipe, part);
      Range range =
          recipe.names().size() > 1 ? upToFastest(lots, part, time) : rangeOf(recipe, part);
      byStage.put(part.stageName(), FittedTime.fixed(time, range));
      if (pooling.borrows(recipe, part)) {
        borrowed.add(part.stageName());
      }
    }
    return new FittedLayer(name, lots.size(), byStage, borrowed);
  }

  /** Of a recipe that was fitted together with others, only its lots' time in the tool is known. */
  private static Range upToFastest(List<LoggedLot> lots, Part part, double time) {
    ToDoubleFunction<LoggedLot> most =
        lot -> (lot.end() - lot.start()) / (part == Part.BOTTLENECK ? lot.wafers() : 2.0);
    return new Range(0, Math.max(time, lots.stream().mapToDouble(most).min().orElse(time)));
  }

  private FittedStage stage(Recipe recipe, Part part) {
    boolean isBottleneck = part == Part.BOTTLENECK;
    int unhindered = clear.unhindered().size();
    int showing = isBottleneck ? unhindered + clear.following().size() : unhindered;
    return new FittedStage(
        part.stageName(),
        isBottleneck ? 1 : chambers(part),
        FittedTime.fixed(timeOf(recipe, part), rangeOf(recipe, part)),
        false,
        isBottleneck ? waferNoise() : 0,
        FittedStage.Places.OPEN,
        false,
        List.of(),
        new FittedStage.Evidence(history.trackOuts().size(), showing, 0));
  }

  private double timeOf(Recipe recipe, Part part) {
    double time = part.timeOf(pooling.sourceOf(recipe, part)).at(times);
    return switch (part) {
      case WAY_IN -> Math.max(0, time - shift);
      case BOTTLENECK -> Math.max(1, time);
      // Where the way in cannot give all of the shift, the whole delay must still be right.
      case WAY_OUT -> Math.max(0, time + Math.min(shift, wayInOf(recipe)));
    };
  }

  private double wayInOf(Recipe recipe) {
    return pooling.sourceOf(recipe, Part.WAY_IN).wayIn().at(times);
  }

  /** The two ways share the range of the delay, in the ratio of their lengths. */
  private Range rangeOf(Recipe recipe, Part part) {
    if (part == Part.BOTTLENECK) {
      return reaching(ranges.pace(recipe), timeOf(recipe, part));
    }
    double delay = timeOf(recipe, Part.WAY_IN) + timeOf(recipe, Part.WAY_OUT);
    double share = delay > 0 ? timeOf(recipe, part) / delay : 0.5;
    Range whole = ranges.delay(recipe);
    return reaching(new Range(share * whole.low(), share * whole.high()), timeOf(recipe, part));
  }

  /** A time that was kept from being negative may have left its range. */
  private static Range reaching(Range range, double time) {
    return new Range(Math.min(range.low(), time), Math.max(range.high(), time));
  }

  /** Returns enough chambers that even the longest way never holds up the fastest pace. */
  private int chambers(Part way) {
    double longest = timesOf(way).max().orElseThrow();
    double fastest = timesOf(Part.BOTTLENECK).min().orElseThrow();
    return (int) Math.min(Limits.CHAMBERS, Math.ceil(longest / fastest) + 1);
  }

  /** Returns the variation from wafer to wafer that gives lots their scatter, without rounding. */
  private double waferNoise() {
    double rounding = ClearLots.ROUNDING_VARIANCE * history.tick() * history.tick();
    double ofLot = Math.max(0, clear.noise() * clear.noise() - rounding);
    double perVariance =
        history.trackOuts().stream()
            .mapToDouble(lot -> lot.wafers() * Math.pow(timeOf(lot.recipe(), Part.BOTTLENECK), 2))
            .average()
            .orElseThrow();
    return Math.min(1, Math.sqrt(ofLot / perVariance));
  }

  private DoubleStream timesOf(Part part) {
    return history.recipes().stream().mapToDouble(recipe -> timeOf(recipe, part));
  }

  private double leastOf(Part part) {
    return history.recipes().stream()
        .mapToDouble(recipe -> part.timeOf(recipe).at(times))
        .min()
        .orElseThrow();
  }
}
