package stepsim.analysis.calibrate.fitting;

import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import stepsim.analysis.calibrate.log.LoggedLot;
import stepsim.analysis.calibrate.log.StageStays;
import stepsim.analysis.calibrate.log.ToolLog;
import stepsim.analysis.calibrate.log.WaferSample;
import stepsim.analysis.calibrate.log.WaferStays;

/**
 * Holds one tool's stays together with the facts that several steps of the fit need: the tool's
 * stops, the tick of the log's clock, and each wafer's place in its lot and on its route.
 */
final class WaferHistory {
  /** This stands for the stage before a wafer's first, and after its last. */
  static final int NONE = -1;

  final WaferStays stays;
  final List<LoggedLot> lots;
  final Halts halts;

  /**
   * This is the step of the log's clock in milliseconds, such as 1,000 for a log in whole seconds.
   */
  final double tick;

  private final BitSet opensLot = new BitSet();
  private final StageStays[] stages;
  private final List<LayerLots> layers;

  /** The indexes of the lots of one layer, which all take one route. */
  record LayerLots(String name, List<Integer> lots) {}

  WaferHistory(ToolLog log, boolean namesLots) {
    stays = log.stays().orElseThrow();
    stages = stays.stages().toArray(StageStays[]::new);
    lots = log.lots();
    halts = Halts.of(stays, lots);
    tick = ClockStep.of(stays);
    Map<String, List<Integer>> byName =
        IntStream.range(0, lots.size())
            .boxed()
            .collect(
                Collectors.groupingBy(
                    lot -> lots.get(lot).needs().layer().orElse(""),
                    TreeMap::new,
                    Collectors.toList()));
    layers =
        byName.entrySet().stream()
            .map(layer -> new LayerLots(layer.getKey(), layer.getValue()))
            .sorted(Comparator.comparingInt(layer -> -layer.lots().size()))
            .toList();
    for (int lot = 0; namesLots && lot < lots.size(); lot++) {
      opensLot.set(stays.firstWafer(lot));
    }
  }

  int stages() {
    return stages.length;
  }

  StageStays stage(int index) {
    return stages[index];
  }

  /** Returns the wafers that do not skip the stage. */
  IntStream visitors(int stage) {
    return IntStream.range(0, stays.wafers()).filter(wafer -> !stages[stage].isSkipped(wafer));
  }

  /** Returns the same wafers or, of a long log, as many as a steady time needs. */
  IntStream someVisitors(int stage) {
    return WaferSample.of(stays.wafers()).filter(wafer -> !stages[stage].isSkipped(wafer));
  }

  IntStream wafersOf(int lot) {
    return IntStream.range(stays.firstWafer(lot), stays.firstWafer(lot + 1));
  }

  /**
   * Returns the layers, with the most lots first. Lots without layers are one with an empty name.
   */
  List<LayerLots> layers() {
    return layers;
  }

  /** Returns the layers that visit the stage, with the most lots first. */
  List<LayerLots> layersAt(int stage) {
    return layers.stream()
        .filter(layer -> !stages[stage].isSkipped(stays.firstWafer(layer.lots().get(0))))
        .toList();
  }

  /** Returns the stage that the wafer visits before this one, or {@link #NONE}. */
  int before(int stage, int wafer) {
    int earlier = stage - 1;
    while (earlier >= 0 && stages[earlier].isSkipped(wafer)) {
      earlier--;
    }
    return earlier;
  }

  /** Returns the stage that the wafer visits after this one, or {@link #NONE}. */
  int after(int stage, int wafer) {
    for (int later = stage + 1; later < stages.length; later++) {
      if (!stages[later].isSkipped(wafer)) {
        return later;
      }
    }
    return NONE;
  }

  /**
   * Returns whether the wafer is the first of its lot. In a log that names no lots, no wafer is.
   */
  boolean opensLot(int wafer) {
    return opensLot.get(wafer);
  }

  /** Returns whether the log shows the wafer's way into the stage from the stage before. */
  boolean showsWayInto(int stage, int wafer) {
    int earlier = before(stage, wafer);
    return earlier != NONE && isLoggedWithoutStop(wafer, earlier, stage);
  }

  /** Returns the time from the wafer's leaving the stage before to its entering this one. */
  double gap(int stage, int wafer) {
    int earlier = before(stage, wafer);
    return earlier == NONE ? 0 : (double) (stages[stage].in(wafer) - stages[earlier].out(wafer));
  }

  /**
   * Returns whether the log has the wafer at both stages, and the tool did not stop between the
   * wafer's entering the one and leaving the other.
   */
  boolean isLoggedWithoutStop(int wafer, int from, int until) {
    return stages[from].isLogged(wafer)
        && stages[until].isLogged(wafer)
        && !halts.overlap(stages[from].in(wafer), stages[until].out(wafer));
  }
}
