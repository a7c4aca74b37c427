package stepsim.analysis.calibrate.fitting.history;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.Random;
import java.util.function.IntUnaryOperator;
import stepsim.analysis.calibrate.fitting.FittedLayer;
import stepsim.analysis.calibrate.fitting.FittedTime;
import stepsim.analysis.calibrate.fitting.FittedTool;
import stepsim.analysis.calibrate.fitting.Range;
import stepsim.analysis.calibrate.log.Flaws;
import stepsim.analysis.calibrate.log.LoggedLot;
import stepsim.analysis.calibrate.log.ToolLog;

/** Writes the lot history of a tool whose times are known. All figures are in seconds. */
final class InventedTool {
  static final Times A = new Times("A", 280, 40, 280);

  /** Its way is 150 s longer than that of A, all of it after the bottleneck. */
  static final Times LONG_OUT = new Times("B", 280, 40, 430);

  /** Its way is 150 s longer than that of A, all of it before the bottleneck. */
  static final Times LONG_IN = new Times("C", 430, 40, 280);

  static final Times SLOW = new Times("D", 280, 55, 280);
  static final double LOSS = 60;
  static final double TURNAROUND = 120;

  /** Lots come so far apart on average that the tool is busy about two thirds of the time. */
  static final double USUAL_GAP = 1_100;

  private final Random random = new Random(1);
  private final List<LoggedLot> lots = new ArrayList<>();
  private final int ports;
  private double release;
  private double bottleneckFree = Double.NEGATIVE_INFINITY;

  record Times(String name, double wayIn, double pace, double wayOut) {}

  InventedTool(int ports) {
    this.ports = ports;
  }

  /** Adds lots of 5 to 25 wafers and of random recipes, which come at random. */
  InventedTool mixedLots(int count, double meanGap, Times... recipes) {
    return lots(count, meanGap, lot -> 5 + random.nextInt(21), recipes);
  }

  InventedTool lots(int count, double meanGap, IntUnaryOperator sizes, Times... recipes) {
    for (int lot = 0; lot < count; lot++) {
      add(recipes[random.nextInt(recipes.length)], sizes.applyAsInt(lot), Optional.empty());
      release += meanGap * random.nextExponential();
    }
    return this;
  }

  /** Adds a lot that comes together with the lot before it. */
  InventedTool add(Times recipe, int wafers, Optional<String> mask) {
    int index = lots.size();
    double portFree = index < ports ? 0 : lots.get(index - ports).end() / 1e3 + TURNAROUND;
    double start = Math.max(release, portFree);
    boolean keepsMask =
        index > 0 && mask.isPresent() && mask.equals(lots.get(index - 1).needs().mask());
    double ready = bottleneckFree + (keepsMask ? 0 : LOSS);
    double work = wafers * recipe.pace() + random.nextGaussian();
    bottleneckFree = Math.max(start + recipe.wayIn(), ready) + work;
    LoggedLot.Needs needs = new LoggedLot.Needs(mask, Optional.empty(), Optional.of(recipe.name()));
    long end = stamp(bottleneckFree + recipe.wayOut());
    lots.add(
        new LoggedLot("L" + index, wafers, needs, stamp(start), end, OptionalLong.empty(), index));
    return this;
  }

  /** Keeps the next lot from the bottleneck for this long. */
  InventedTool stop(double length) {
    bottleneckFree += length;
    return this;
  }

  List<LoggedLot> logged() {
    return List.copyOf(lots);
  }

  FittedTool fit() {
    return fit(lots, new Flaws());
  }

  static FittedTool fit(List<LoggedLot> lots, Flaws flaws) {
    return LotHistoryFitter.fit(new ToolLog("", lots, Optional.empty()), flaws);
  }

  static FittedLayer layer(FittedTool tool, String name) {
    return tool.layers().stream().filter(one -> one.name().equals(name)).findFirst().orElseThrow();
  }

  static FittedTime time(FittedTool tool, String layer, Part part) {
    return Optional.ofNullable(layer(tool, layer).times().get(part.stageName())).orElseThrow();
  }

  static double seconds(FittedTool tool, String layer, Part part) {
    return time(tool, layer, part).mean() / 1e3;
  }

  static double delay(FittedTool tool, String layer) {
    return seconds(tool, layer, Part.WAY_IN) + seconds(tool, layer, Part.WAY_OUT);
  }

  static Range delayRange(FittedTool tool) {
    Range in = tool.stages().get(0).time().range();
    Range out = tool.stages().get(2).time().range();
    return new Range(in.low() + out.low(), in.high() + out.high());
  }

  private static long stamp(double seconds) {
    return 1_000 * Math.round(seconds);
  }
}
