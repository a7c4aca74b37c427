package stepsim.analysis.calibrate.kinds;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import stepsim.analysis.calibrate.fitting.FittedLayer;
import stepsim.analysis.calibrate.fitting.FittedStage;
import stepsim.analysis.calibrate.fitting.FittedTime;
import stepsim.analysis.calibrate.fitting.FittedTool;
import stepsim.analysis.calibrate.fitting.Range;

/**
 * Makes the lines of two lot histories comparable. Such a log shows how long the way to the
 * bottleneck and the way from it take together, but hardly how that time is split. So one tool may
 * have 220 and 180 s where a like tool has 140 and 260 s.
 */
record Ways(FittedTime in, FittedTime out) {
  /** Returns the tool with each layer's ways split in the same ratio as on the other tool. */
  static FittedTool splitLike(FittedTool other, FittedTool tool) {
    FittedStage first = tool.stages().get(0);
    FittedStage last = lastStage(tool);
    Map<String, FittedLayer> othersLayers = new HashMap<>();
    other.layers().forEach(layer -> othersLayers.put(layer.name(), layer));
    Ways ofStages = of(tool).splitLike(of(other));
    List<FittedLayer> layers = new ArrayList<>();
    for (FittedLayer layer : tool.layers()) {
      Ways own = of(tool, layer);
      Ways split = own.splitLike(of(other, othersLayers.getOrDefault(layer.name(), layer)));
      if (own.in.isSameAs(first.time()) && own.out.isSameAs(last.time())) {
        ofStages = split;
      }
      Map<String, FittedTime> times = new LinkedHashMap<>(layer.times());
      times.put(first.name(), split.in);
      times.put(last.name(), split.out);
      layers.add(new FittedLayer(layer.name(), layer.lots(), times, layer.borrowed()));
    }
    List<FittedStage> stages = new ArrayList<>(tool.stages());
    stages.set(0, withTime(first, ofStages.in));
    stages.set(stages.size() - 1, withTime(last, ofStages.out));
    return new FittedTool(
        tool.name(),
        stages,
        layers,
        tool.aligner(),
        tool.trackSetup(),
        tool.lotsAtOnce(),
        tool.dock(),
        tool.halts(),
        tool.lead(),
        tool.cameInTime());
  }

  private static Ways of(FittedTool tool) {
    return new Ways(tool.stages().get(0).time(), lastStage(tool).time());
  }

  private static Ways of(FittedTool tool, FittedLayer layer) {
    FittedStage first = tool.stages().get(0);
    FittedStage last = lastStage(tool);
    return new Ways(
        layer.times().getOrDefault(first.name(), first.time()),
        layer.times().getOrDefault(last.name(), last.time()));
  }

  private Ways splitLike(Ways other) {
    double whole = other.in.mean() + other.out.mean();
    double share = whole > 0 ? other.in.mean() / whole : 0.5;
    return new Ways(part(share).shapedLike(in), part(1 - share).shapedLike(out));
  }

  private Measured part(double share) {
    return new Measured(
        share * (in.mean() + out.mean()),
        new Range(
            share * (in.range().low() + out.range().low()),
            share * (in.range().high() + out.range().high())));
  }

  private static FittedStage lastStage(FittedTool tool) {
    return tool.stages().get(tool.stages().size() - 1);
  }

  private static FittedStage withTime(FittedStage stage, FittedTime time) {
    return new FittedStage(
        stage.name(),
        stage.chambers(),
        time,
        stage.variesByLot(),
        stage.noise(),
        stage.places(),
        stage.isBuffer(),
        stage.sharesModulesWith(),
        stage.evidence());
  }
}
