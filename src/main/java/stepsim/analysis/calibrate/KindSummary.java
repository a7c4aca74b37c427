package stepsim.analysis.calibrate;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import stepsim.analysis.calibrate.fitting.FittedLayer;
import stepsim.analysis.calibrate.fitting.FittedStage;
import stepsim.analysis.calibrate.fitting.FittedTime;
import stepsim.analysis.calibrate.fitting.FittedTool;
import stepsim.analysis.calibrate.fitting.Halts;
import stepsim.analysis.calibrate.fitting.Range;
import stepsim.analysis.calibrate.kinds.ToolKind;
import stepsim.analysis.calibrate.log.Log;
import stepsim.analysis.calibrate.log.LogShape;
import stepsim.model.Millis;
import stepsim.output.words.Figures;
import stepsim.output.words.Names;
import stepsim.output.words.Summary;

/** Describes one kind of tool in the summary: what sets its pace, its stages and its layers. */
record KindSummary(Log log, ToolKind kind) {
  /** The summary shows this many layers of a kind, and leaves the rest to the CSV files. */
  private static final int MOST_LAYERS = 8;

  private static final String INTERVAL = "95% interval";

  static void addAll(Log log, List<FittedTool> tools, Summary summary) {
    List<ToolKind> kinds = ToolKind.of(log, tools);
    for (ToolKind kind : kinds) {
      summary.blankLine();
      KindSummary one = new KindSummary(log, kind);
      if (tools.size() > 1) {
        summary.paragraph(one.members(kinds.get(0)));
      }
      summary.paragraph(one.description());
      one.addTables(summary);
    }
  }

  /** Returns a range in seconds, rounded outwards so that it never looks more exact than it is. */
  static String interval(Range range) {
    double tenth = Millis.SECOND / 10.0;
    String high = Figures.fixed(Math.ceil(range.high() / tenth) / 10, 1);
    return range.low() <= 0
        ? "at most " + high
        : Figures.fixed(Math.floor(range.low() / tenth) / 10, 1) + " to " + high;
  }

  private String members(ToolKind first) {
    String names = Names.series(kind.toolNamesIn(log).stream().map(ScenarioNames::of).toList());
    String lead =
        kind.members().size() == 1
            ? names + " is a kind of its own, called " + kind.name() + "."
            : names
                + " are alike, so they are one kind, called "
                + kind.name()
                + ", and their evidence is pooled.";
    return kind.differences().isEmpty()
        ? lead
        : lead
            + " It differs from "
            + first.name()
            + ": "
            + String.join("; ", kind.differences())
            + ".";
  }

  private String description() {
    FittedTool tool = kind.pooled();
    List<String> sentences = new ArrayList<>();
    String lead =
        log.tools().size() > 1 || tool.name().isEmpty()
            ? "In the log, "
            : "In the log of " + tool.name() + ", ";
    sentences.add(
        lead + (log.shape() == LogShape.LOT_HISTORY ? paceOfLots(tool) : paceOfWafers(tool)));
    tool.dock()
        .ifPresent(
            dock ->
                sentences.add(
                    "Lots waited for a port: there "
                        + (dock.ports() == 1 ? "is " : "are ")
                        + dock.ports()
                        + ", and a swap of carriers takes "
                        + CalibrateWords.seconds(dock.turnaround())
                        + "."));
    sentences.addAll(sharedModules(tool));
    Halts halts = tool.halts();
    if (!halts.stops().isEmpty()) {
      sentences.add(
          "It has "
              + Figures.count(halts.stops().size(), "stop")
              + " of "
              + Figures.fixed(Millis.toMinutes(halts.meanLength()), 0)
              + " min on average.");
    }
    return String.join(" ", sentences);
  }

  private static String paceOfLots(FittedTool tool) {
    double way = tool.stages().stream().mapToDouble(stage -> stage.time().mean()).sum();
    FittedTool.Aligner aligner = tool.aligner().orElseThrow();
    return "a wafer "
        + (tool.layers().size() > 1 ? "with the usual times " : "")
        + "takes "
        + CalibrateWords.seconds(way)
        + " through the empty tool, the pace is "
        + CalibrateWords.seconds(tool.bottleneck().pace())
        + " a wafer, and "
        + maskChange(aligner)
        + " are lost between lots.";
  }

  private static String paceOfWafers(FittedTool tool) {
    String pace =
        "the stage "
            + tool.bottleneck().name()
            + " sets the pace, at "
            + CalibrateWords.seconds(tool.bottleneck().pace())
            + (tool.layers().size() > 1 ? " a wafer with the usual times." : " a wafer.");
    return pace
        + tool.aligner()
            .map(
                one ->
                    " The aligner is "
                        + tool.stages().get(one.stage()).name()
                        + (one.changesSeen() == 0
                            ? "."
                            : ", with a mask change of " + maskChange(one) + "."))
            .orElse("");
  }

  private static String maskChange(FittedTool.Aligner aligner) {
    return CalibrateWords.seconds(aligner.maskChange())
        + (aligner.changesSeen() == 0 ? "" : " (" + interval(aligner.range()) + " s)");
  }

  private static List<String> sharedModules(FittedTool tool) {
    return tool.stages().stream()
        .filter(stage -> !stage.sharesModulesWith().isEmpty())
        .map(
            stage ->
                tool.stages().stream()
                    .map(FittedStage::name)
                    .filter(
                        name ->
                            name.equals(stage.name()) || stage.sharesModulesWith().contains(name))
                    .toList())
        .distinct()
        .map(
            names ->
                "The same modules serve "
                    + Names.series(names)
                    + ", and are divided among those stages.")
        .toList();
  }

  private List<List<String>> stages() {
    List<List<String>> rows = new ArrayList<>();
    rows.add(List.of("Stage", "Buffer", "Chambers", "Mean (s)", INTERVAL, "Distribution"));
    for (FittedStage stage : kind.pooled().stages()) {
      boolean isFixed = stage.time().family() == FittedTime.Family.FIXED;
      rows.add(
          List.of(
              stage.name() + (stage.isBuffer() ? " (buffer)" : ""),
              rows.size() == 1 ? "" : Names.limit(stage.places().count()),
              String.valueOf(stage.chambers()),
              inSeconds(stage.time().mean()),
              interval(stage.time().range()),
              Names.key(stage.time().family())
                  + (isFixed ? "" : stage.variesByLot() ? " by lot" : " by wafer")));
    }
    return rows;
  }

  private void addTables(Summary summary) {
    FittedTool tool = kind.pooled();
    List<FittedLayer> shown = LayerTime.commonestLayers(tool, MOST_LAYERS);
    if (log.shape() == LogShape.LOT_HISTORY) {
      summary.table(timesOfLots(shown));
    } else {
      summary.table(stages());
      if (!shown.isEmpty()) {
        summary.blankLine().table(paces(shown));
      }
      List<List<String>> departures = departures(shown);
      if (departures.size() > 1) {
        summary
            .blankLine()
            .paragraph("A layer has the stages' usual times, except for these:")
            .table(departures);
      }
    }
    for (FittedLayer layer : shown) {
      List<String> borrowed = LayerTime.borrowed(tool, layer);
      if (!borrowed.isEmpty()) {
        summary.paragraph(
            "The log shows too little of "
                + layer.name()
                + " at "
                + Names.series(borrowed)
                + ", so its time there is borrowed from the other layers.");
      }
    }
    if (shown.size() < tool.layers().size()) {
      summary.paragraph(
          "These are the commonest of "
              + Figures.count(tool.layers().size(), "layer")
              + ". layers.csv has them all.");
    }
  }

  /** The stages of a lot history's line are made up, so its table has only what the log shows. */
  private List<List<String>> timesOfLots(List<FittedLayer> layers) {
    FittedTool tool = kind.pooled();
    List<List<String>> rows = new ArrayList<>();
    rows.add(List.of("Layer", "Lots", "Pace (s)", INTERVAL, "Through (s)", INTERVAL));
    if (layers.isEmpty()) {
      rows.add(
          timesOfLots(
              "All",
              kind.lotsIn(log).count(),
              tool.stages().stream().map(FittedStage::time).toList()));
    }
    for (FittedLayer layer : layers) {
      rows.add(
          timesOfLots(
              layer.name(),
              layer.lots(),
              LayerTime.of(tool, layer).stream().map(LayerTime::time).toList()));
    }
    return rows;
  }

  private List<String> timesOfLots(String layer, long lots, List<FittedTime> times) {
    FittedTime pace = times.get(kind.pooled().aligner().orElseThrow().stage());
    Range through =
        new Range(
            times.stream().mapToDouble(time -> time.range().low()).sum(),
            times.stream().mapToDouble(time -> time.range().high()).sum());
    return List.of(
        layer,
        Figures.fixed((double) lots, 0),
        inSeconds(pace.mean()),
        interval(pace.range()),
        inSeconds(times.stream().mapToDouble(FittedTime::mean).sum()),
        interval(through));
  }

  private List<List<String>> paces(List<FittedLayer> layers) {
    double lots = (double) kind.lotsIn(log).count();
    List<List<String>> rows = new ArrayList<>();
    rows.add(List.of("Layer", "Lots", "Share", "Slowest stage", "Pace (s)"));
    for (FittedLayer layer : layers) {
      Optional<LayerTime> slowest =
          LayerTime.of(kind.pooled(), layer).stream()
              .max(Comparator.comparingDouble(LayerTime::pace));
      rows.add(
          List.of(
              layer.name(),
              Figures.fixed(layer.lots(), 0),
              Figures.fixed(100 * (layer.lots() / lots), 1) + "%",
              slowest.map(time -> time.stage().name()).orElse(""),
              slowest.map(time -> inSeconds(time.pace())).orElse("")));
    }
    return rows;
  }

  private List<List<String>> departures(List<FittedLayer> layers) {
    List<List<String>> rows = new ArrayList<>();
    rows.add(List.of("Layer", "Stage", "Mean (s)", INTERVAL));
    for (FittedLayer layer : layers) {
      LayerTime.skipped(kind.pooled(), layer)
          .forEach(stage -> rows.add(List.of(layer.name(), stage, "skipped", "")));
      LayerTime.of(kind.pooled(), layer).stream()
          .filter(LayerTime::isOwn)
          .forEach(
              at ->
                  rows.add(
                      List.of(
                          layer.name(),
                          at.stage().name(),
                          inSeconds(at.time().mean()),
                          interval(at.time().range()))));
    }
    return rows;
  }

  private static String inSeconds(double millis) {
    return Figures.fixed(millis / Millis.SECOND, 1);
  }
}
