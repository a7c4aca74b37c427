package stepsim.analysis.calibrate.kinds;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.apache.commons.statistics.distribution.BinomialDistribution;
import stepsim.analysis.calibrate.fitting.FittedLayer;
import stepsim.analysis.calibrate.fitting.FittedStage;
import stepsim.analysis.calibrate.fitting.FittedTime;
import stepsim.analysis.calibrate.fitting.FittedTool;
import stepsim.analysis.calibrate.fitting.Halts;
import stepsim.analysis.calibrate.log.LogShape;
import stepsim.model.Millis;
import stepsim.output.words.Figures;
import stepsim.output.words.Names;

/**
 * Says in which ways one tool really differs from another. What the log of either tool does not
 * show, such as a buffer that never filled, is no difference.
 */
record ToolDifferences(LogShape shape) {
  /** A set-up and a turnaround have no range, so they differ only by more than this share. */
  private static final double ROUGHLY = 0.05;

  /** They must also differ by more than the rounding of a clock that counts seconds. */
  private static final double ROUNDING = 2.0 * Millis.SECOND;

  /**
   * Equal means can hide unlike spreads. Those count if the middle halves of the two times differ
   * in width by this share of the mean, which is far beyond chance and begins to cost throughput.
   */
  private static final double UNLIKE_SPREAD = 0.4;

  /**
   * A mask change comes once a lot, so it is weighed against the work of a lot of so many wafers.
   */
  private static final int SMALL_LOT = 5;

  /** Two rates of stops differ if like tools would be so far apart less often than this. */
  private static final double UNLIKELY_STOPS = 0.000_5;

  /** Returns the differences, each of which says what the tool has, and then what is usual. */
  List<String> between(FittedTool usual, FittedTool tool) {
    List<String> found = new ArrayList<>(route(usual, tool));
    if (!found.isEmpty()) {
      return found;
    }
    // The chambers and buffers of a lot history's line are made up, and follow from its times.
    if (shape != LogShape.LOT_HISTORY) {
      for (int index = 0; index < usual.stages().size(); index++) {
        room(usual.stages().get(index), tool.stages().get(index)).ifPresent(found::add);
      }
    }
    found.addAll(times(usual, shape == LogShape.LOT_HISTORY ? Ways.splitLike(usual, tool) : tool));
    aligner(usual, tool).ifPresent(found::add);
    rough("the set-up", usual.trackSetup(), tool.trackSetup())
        .filter(words -> Math.min(usual.trackSetup(), tool.trackSetup()) > 0)
        .ifPresent(found::add);
    dock(usual, tool).ifPresent(found::add);
    stops(usual.halts(), tool.halts()).ifPresent(found::add);
    return found;
  }

  private static List<String> route(FittedTool usual, FittedTool tool) {
    List<String> expected = usual.stages().stream().map(FittedStage::name).toList();
    List<String> own = tool.stages().stream().map(FittedStage::name).toList();
    List<String> added = own.stream().filter(stage -> !expected.contains(stage)).toList();
    List<String> missing = expected.stream().filter(stage -> !own.contains(stage)).toList();
    List<String> found = new ArrayList<>();
    if (!added.isEmpty()) {
      found.add("its wafers also visit " + Names.series(added));
    }
    if (!missing.isEmpty()) {
      found.add("no wafer visits " + Names.alternatives(missing));
    }
    return found.isEmpty() && !own.equals(expected)
        ? List.of("its stages come in another order")
        : found;
  }

  private static Optional<String> room(FittedStage usual, FittedStage stage) {
    if (stage.chambers() != usual.chambers()) {
      return Optional.of(
          stage.name()
              + " has "
              + Figures.count(stage.chambers(), "chamber")
              + ", not "
              + usual.chambers());
    }
    if (rulesOut(usual.places(), stage.places()) || rulesOut(stage.places(), usual.places())) {
      return Optional.of(
          "the places of the buffer in front of "
              + stage.name()
              + " are "
              + places(stage.places())
              + ", not "
              + places(usual.places()));
    }
    return Optional.empty();
  }

  private static boolean rulesOut(FittedStage.Places one, FittedStage.Places other) {
    return one.isShown()
        && (other.isShown() ? other.count() != one.count() : other.mostWaiting() > one.count());
  }

  private static String places(FittedStage.Places places) {
    return places.isShown() ? Names.limit(places.count()) : "at least " + places.mostWaiting();
  }

  /** Compares layer with layer, because like tools that run other mixes have other usual times. */
  private static List<String> times(FittedTool usual, FittedTool tool) {
    Map<String, FittedLayer> expected = new HashMap<>();
    usual.layers().forEach(layer -> expected.put(layer.name(), layer));
    List<FittedLayer> shared =
        tool.layers().stream().filter(layer -> expected.containsKey(layer.name())).toList();
    double pace = usual.bottleneck().pace();
    List<String> found = new ArrayList<>();
    for (int index = 0; index < usual.stages().size(); index++) {
      FittedStage stage = tool.stages().get(index);
      Optional<String> difference =
          shared.isEmpty()
              ? time(usual.stages().get(index).time(), stage.time(), pace)
              : shared.stream()
                  .flatMap(
                      layer ->
                          ofLayer(
                              Objects.requireNonNull(expected.get(layer.name())),
                              layer,
                              stage.name(),
                              pace)
                              .stream())
                  .findFirst();
      difference.ifPresent(words -> found.add(stage.name() + " " + words));
    }
    return found;
  }

  private static Optional<String> ofLayer(
      FittedLayer usual, FittedLayer layer, String stage, double pace) {
    FittedTime expected = usual.times().get(stage);
    FittedTime own = layer.times().get(stage);
    if (expected == null || own == null) {
      return Optional.of((own == null ? "is skipped by " : "is not skipped by ") + layer.name())
          .filter(words -> usual.skips(stage) != layer.skips(stage));
    }
    boolean isShown = !usual.borrowed().contains(stage) && !layer.borrowed().contains(stage);
    return time(expected, own, pace)
        .filter(words -> isShown)
        .map(words -> words + ", for " + layer.name());
  }

  private static Optional<String> time(FittedTime usual, FittedTime time, double pace) {
    if (Measured.of(time).differsFrom(Measured.of(usual), pace)) {
      return Optional.of(takes(time.mean(), usual.mean()));
    }
    double wider = middleHalf(time) - middleHalf(usual);
    return Math.abs(wider) > UNLIKE_SPREAD * Math.max(pace, usual.mean())
        ? Optional.of(wider > 0 ? "varies more" : "varies less")
        : Optional.empty();
  }

  private static double middleHalf(FittedTime time) {
    List<FittedTime.Quantiles> curve = time.curve();
    return curve.isEmpty()
        ? 0
        : curve.get(3 * curve.size() / 4).logged() - curve.get(curve.size() / 4).logged();
  }

  private Optional<String> aligner(FittedTool usual, FittedTool tool) {
    if (Stream.of(usual, tool)
        .anyMatch(one -> one.aligner().filter(seen -> seen.changesSeen() > 0).isEmpty())) {
      return Optional.empty();
    }
    FittedTool.Aligner expected = usual.aligner().orElseThrow();
    FittedTool.Aligner own = tool.aligner().orElseThrow();
    if (own.stage() != expected.stage()) {
      return Optional.of("its aligner is " + tool.stages().get(own.stage()).name());
    }
    if (own.onArrival() != expected.onArrival()) {
      return Optional.of(
          "the mask change starts "
              + (own.onArrival() ? "only once" : "before")
              + " the wafer has arrived");
    }
    String subject = shape == LogShape.LOT_HISTORY ? "the change of lots " : "the mask change ";
    double smallLot = expected.maskChange() + SMALL_LOT * usual.bottleneck().pace();
    return Measured.ofMaskChange(own).differsFrom(Measured.ofMaskChange(expected), smallLot)
        ? Optional.of(subject + takes(own.maskChange(), expected.maskChange()))
        : Optional.empty();
  }

  private static Optional<String> dock(FittedTool usual, FittedTool tool) {
    if (hasFewerPorts(usual, tool) || hasFewerPorts(tool, usual)) {
      return Optional.of("its ports are " + ports(tool) + ", not " + ports(usual));
    }
    if (usual.dock().isEmpty() || tool.dock().isEmpty()) {
      return Optional.empty();
    }
    return rough(
        "the swap of a carrier", usual.dock().get().turnaround(), tool.dock().get().turnaround());
  }

  private static boolean hasFewerPorts(FittedTool one, FittedTool other) {
    int least = other.dock().map(FittedTool.Dock::ports).orElse(other.lotsAtOnce());
    return one.dock().filter(dock -> dock.ports() < least).isPresent();
  }

  private static String ports(FittedTool tool) {
    return tool.dock()
        .map(dock -> String.valueOf(dock.ports()))
        .orElse("at least " + tool.lotsAtOnce());
  }

  private static Optional<String> rough(String subject, double usual, double time) {
    return Math.abs(time - usual) > ROUNDING + ROUGHLY * Math.max(usual, time)
        ? Optional.of(subject + " " + takes(time, usual))
        : Optional.empty();
  }

  /**
   * On like tools, each stop falls to a tool with a chance that is its share of the time at work.
   */
  private static Optional<String> stops(Halts usual, Halts halts) {
    int own = halts.stops().size();
    double share = halts.timeAtWork() / ((double) halts.timeAtWork() + usual.timeAtWork());
    BinomialDistribution ifAlike = BinomialDistribution.of(own + usual.stops().size(), share);
    if (Math.min(ifAlike.cumulativeProbability(own), ifAlike.survivalProbability(own - 1))
        >= UNLIKELY_STOPS / 2) {
      return Optional.empty();
    }
    return Optional.of(
        "it stops "
            + perHundredHours(halts)
            + " times in 100 h of work, not "
            + perHundredHours(usual));
  }

  private static String perHundredHours(Halts halts) {
    return Figures.fixed(
        100 * halts.stops().size() / Millis.toHours((double) halts.timeAtWork()), 1);
  }

  private static String takes(double time, double usual) {
    return "takes "
        + Figures.fixed(time / Millis.SECOND, 1)
        + " s, not "
        + Figures.fixed(usual / Millis.SECOND, 1)
        + " s";
  }
}
