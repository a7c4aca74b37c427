package stepsim.analysis.calibrate.kinds;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.IntStream;
import stepsim.analysis.calibrate.fitting.FittedLayer;
import stepsim.analysis.calibrate.fitting.FittedStage;
import stepsim.analysis.calibrate.fitting.FittedTime;
import stepsim.analysis.calibrate.fitting.FittedTool;
import stepsim.analysis.calibrate.fitting.Halts;
import stepsim.analysis.calibrate.log.LogShape;

/**
 * Makes one tool out of like tools, which have the same stages in the same order.
 *
 * @param typical the tool whose stages' times count as the usual ones, if the tools have layers
 */
record PooledTool(List<FittedTool> tools, FittedTool typical) {
  static PooledTool of(List<FittedTool> like, LogShape shape) {
    List<FittedTool> tools = like;
    if (shape == LogShape.LOT_HISTORY) {
      // Only lots that follow each other closely show anything of how the ways are split.
      FittedTool busiest =
          Collections.max(like, Comparator.comparingInt(tool -> tool.cameInTime().cardinality()));
      tools = like.stream().map(tool -> Ways.splitLike(busiest, tool)).toList();
    }
    return new PooledTool(
        tools, Collections.max(tools, Comparator.comparingInt(PooledTool::lotsOfCommonestLayer)));
  }

  private static int lotsOfCommonestLayer(FittedTool tool) {
    return tool.layers().stream().mapToInt(FittedLayer::lots).max().orElse(0);
  }

  /** Returns the pooled tool. It has no lots of its own, so it marks none as having waited. */
  FittedTool as(String name) {
    List<FittedStage> stages =
        IntStream.range(0, tools.get(0).stages().size()).mapToObj(this::stage).toList();
    return new FittedTool(
        name,
        stages,
        layers(stages),
        aligner(),
        tools.stream()
            .mapToDouble(FittedTool::trackSetup)
            .filter(time -> time > 0)
            .average()
            .orElse(0),
        tools.stream().mapToInt(FittedTool::lotsAtOnce).max().orElseThrow(),
        dock(),
        new Halts(
            tools.stream().flatMap(tool -> tool.halts().stops().stream()).toList(),
            tools.stream().mapToLong(tool -> tool.halts().timeAtWork()).sum()),
        tools.stream().mapToDouble(FittedTool::lead).average().orElseThrow(),
        new BitSet());
  }

  /** Without layers, the tool that shows the stage's time most often gives its distribution. */
  private FittedStage stage(int index) {
    List<FittedStage> all = tools.stream().map(tool -> tool.stages().get(index)).toList();
    FittedStage best =
        typical.layers().isEmpty()
            ? Collections.max(all, Comparator.comparingInt(stage -> stage.evidence().unblocked()))
            : typical.stages().get(index);
    List<Measured> times =
        tools.stream()
            .filter(tool -> hasUsualTime(tool, index, best.time()))
            .map(tool -> Measured.of(tool.stages().get(index).time()))
            .toList();
    return new FittedStage(
        best.name(),
        all.stream().mapToInt(FittedStage::chambers).max().orElseThrow(),
        Measured.pooled(times).shapedLike(best.time()),
        best.variesByLot(),
        best.noise(),
        Collections.max(
            all.stream().map(FittedStage::places).toList(),
            Comparator.comparing(FittedStage.Places::isShown)
                .thenComparingInt(FittedStage.Places::mostWaiting)),
        best.isBuffer(),
        all.stream().flatMap(stage -> stage.sharesModulesWith().stream()).distinct().toList(),
        new FittedStage.Evidence(
            all.stream().mapToInt(stage -> stage.evidence().stays()).sum(),
            all.stream().mapToInt(stage -> stage.evidence().unblocked()).sum(),
            all.stream().mapToDouble(stage -> stage.evidence().transfer()).average().orElseThrow(),
            all.stream().mapToInt(stage -> stage.evidence().fewerChambers()).max().orElseThrow(),
            all.stream().mapToInt(stage -> stage.evidence().moreChambers()).min().orElseThrow()));
  }

  /** A stage has the time of a tool's commonest layer, and like tools may run other mixes. */
  private static boolean hasUsualTime(FittedTool tool, int stage, FittedTime usual) {
    return tool.layers().isEmpty()
        || !Measured.of(tool.stages().get(stage).time()).differsFrom(Measured.of(usual), 0);
  }

  /** Holds one layer as one tool ran it. */
  private record Run(FittedTool tool, FittedLayer layer) {
    FittedTime timeAt(String stage) {
      return Objects.requireNonNull(layer.times().get(stage));
    }

    boolean takesUsualTime(int index, FittedTime usual) {
      FittedStage own = tool.stages().get(index);
      return timeAt(own.name()).isSameAs(own.time()) && hasUsualTime(tool, index, usual);
    }
  }

  private List<FittedLayer> layers(List<FittedStage> stages) {
    Map<String, List<Run>> byName = new TreeMap<>();
    for (FittedTool tool : tools) {
      for (FittedLayer layer : tool.layers()) {
        byName.computeIfAbsent(layer.name(), name -> new ArrayList<>()).add(new Run(tool, layer));
      }
    }
    return byName.values().stream().map(runs -> layer(runs, stages)).toList();
  }

  private static FittedLayer layer(List<Run> runs, List<FittedStage> stages) {
    FittedLayer first = runs.get(0).layer();
    Map<String, FittedTime> times = new LinkedHashMap<>();
    Set<String> borrowed = new LinkedHashSet<>();
    for (int index = 0; index < stages.size(); index++) {
      String stage = stages.get(index).name();
      if (!first.skips(stage)) {
        List<Run> shown =
            runs.stream().filter(run -> !run.layer().borrowed().contains(stage)).toList();
        if (shown.isEmpty()) {
          borrowed.add(stage);
        }
        times.put(
            stage, time(shown.isEmpty() ? runs.subList(0, 1) : shown, index, stages.get(index)));
      }
    }
    return new FittedLayer(
        first.name(), runs.stream().mapToInt(run -> run.layer().lots()).sum(), times, borrowed);
  }

  /** A layer that takes the stage's own time on every tool also takes it on the pooled tool. */
  private static FittedTime time(List<Run> runs, int index, FittedStage stage) {
    Measured pooled =
        Measured.pooled(runs.stream().map(run -> Measured.of(run.timeAt(stage.name()))).toList());
    if (runs.stream().allMatch(run -> run.takesUsualTime(index, stage.time()))) {
      return pooled.movedTo(stage.time().mean()).shapedLike(stage.time());
    }
    Run best = Collections.max(runs, Comparator.comparingInt(run -> run.layer().lots()));
    return pooled.shapedLike(best.timeAt(stage.name()));
  }

  private Optional<FittedTool.Aligner> aligner() {
    List<FittedTool.Aligner> all = tools.stream().flatMap(tool -> tool.aligner().stream()).toList();
    List<FittedTool.Aligner> seen = all.stream().filter(one -> one.changesSeen() > 0).toList();
    if (seen.isEmpty()) {
      return all.stream().findFirst();
    }
    Measured change = Measured.pooled(seen.stream().map(Measured::ofMaskChange).toList());
    return Optional.of(
        new FittedTool.Aligner(
            seen.get(0).stage(),
            change.mean(),
            change.range(),
            seen.get(0).onArrival(),
            seen.stream().mapToInt(FittedTool.Aligner::changesSeen).sum()));
  }

  private Optional<FittedTool.Dock> dock() {
    List<FittedTool.Dock> all = tools.stream().flatMap(tool -> tool.dock().stream()).toList();
    double turnaround = all.stream().mapToDouble(FittedTool.Dock::turnaround).average().orElse(0);
    return all.stream()
        .findFirst()
        .map(dock -> new FittedTool.Dock(dock.ports(), turnaround, new BitSet()));
  }
}
