package stepsim.analysis.calibrate;

import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import stepsim.analysis.calibrate.fitting.FittedLayer;
import stepsim.analysis.calibrate.fitting.FittedStage;
import stepsim.analysis.calibrate.fitting.FittedTime;
import stepsim.analysis.calibrate.fitting.FittedTool;

/** Holds the time of one layer at one stage that its wafers visit. */
record LayerTime(FittedLayer layer, FittedStage stage, FittedTime time) {
  /** Returns the layer's times in the order of the route. */
  static List<LayerTime> of(FittedTool tool, FittedLayer layer) {
    return tool.stages().stream()
        .flatMap(
            stage ->
                Stream.ofNullable(layer.times().get(stage.name()))
                    .map(time -> new LayerTime(layer, stage, time)))
        .toList();
  }

  /** Returns a tool's layers, with those that have the most lots first. */
  static List<FittedLayer> commonestLayers(FittedTool tool, int most) {
    return tool.layers().stream()
        .sorted(Comparator.comparingInt(FittedLayer::lots).reversed())
        .limit(most)
        .toList();
  }

  static List<String> skipped(FittedTool tool, FittedLayer layer) {
    return tool.stages().stream().map(FittedStage::name).filter(layer::skips).toList();
  }

  static List<String> borrowed(FittedTool tool, FittedLayer layer) {
    return tool.stages().stream()
        .map(FittedStage::name)
        .filter(layer.borrowed()::contains)
        .toList();
  }

  /** Says whether the time differs from the stage's. */
  boolean isOwn() {
    return !time.isSameAs(stage.time());
  }

  boolean isBorrowed() {
    return layer.borrowed().contains(stage.name());
  }

  double pace() {
    return time.mean() / stage.chambers();
  }
}
