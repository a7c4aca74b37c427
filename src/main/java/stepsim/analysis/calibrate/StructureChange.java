package stepsim.analysis.calibrate;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import stepsim.analysis.calibrate.fitting.FittedLayer;
import stepsim.analysis.calibrate.fitting.FittedStage;
import stepsim.analysis.calibrate.fitting.FittedTool;
import stepsim.output.words.Figures;
import stepsim.output.words.Names;

/**
 * Compares the fit to a tool's earlier lots with the fit to all its lots. If they differ in
 * structure, the later lots were not predicted by a model like the one that is saved.
 */
final class StructureChange {
  private StructureChange() {}

  /** Returns a sentence on the first difference, if there is one. */
  static Optional<String> between(FittedTool earlier, FittedTool whole) {
    List<String> differences = new ArrayList<>();
    for (int index = 0; index < whole.stages().size(); index++) {
      FittedStage before = earlier.stages().get(index);
      FittedStage stage = whole.stages().get(index);
      if (before.chambers() != stage.chambers() && stage.sharesModulesWith().isEmpty()) {
        differences.add(
            Figures.count(before.chambers(), "chamber")
                + " at "
                + stage.name()
                + ", and all lots "
                + stage.chambers());
      }
      if (before.places().isShown()
          && stage.places().isShown()
          && before.places().count() != stage.places().count()) {
        differences.add(
            "a buffer of "
                + Names.limit(before.places().count())
                + " in front of "
                + stage.name()
                + ", and all lots one of "
                + Names.limit(stage.places().count()));
      }
    }
    if (earlier.aligner().isPresent() && !alignerOf(earlier).equals(alignerOf(whole))) {
      differences.add(alignerOf(earlier) + " as the aligner, and all lots " + alignerOf(whole));
    }
    String tool = whole.name().isEmpty() ? "" : " of " + whole.name();
    return differences.stream()
        .findFirst()
        .map(words -> "The earlier lots" + tool + " show " + words + ".");
  }

  /**
   * Gives the earlier fit what only later lots could show: their new layers and stages, and the
   * dock. Those lots could otherwise not be played at all.
   */
  static FittedTool completed(FittedTool earlier, FittedTool whole) {
    List<FittedStage> stages = new ArrayList<>();
    for (int index = 0; index < whole.stages().size(); index++) {
      FittedStage stage = earlier.stages().get(index);
      stages.add(stage.evidence().stays() == 0 ? whole.stages().get(index) : stage);
    }
    Map<String, FittedLayer> layers = new LinkedHashMap<>();
    Stream.concat(earlier.layers().stream(), whole.layers().stream())
        .forEach(layer -> layers.putIfAbsent(layer.name(), layer));
    return new FittedTool(
        earlier.name(),
        stages,
        List.copyOf(layers.values()),
        earlier.aligner(),
        earlier.trackSetup(),
        whole.lotsAtOnce(),
        whole.dock(),
        earlier.halts(),
        earlier.lead(),
        earlier.cameInTime());
  }

  private static String alignerOf(FittedTool tool) {
    return tool.aligner().map(one -> tool.stages().get(one.stage()).name()).orElse("none");
  }
}
