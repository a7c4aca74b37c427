package stepsim.analysis.calibrate;

import java.util.ArrayList;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import stepsim.analysis.calibrate.fitting.FittedLayer;
import stepsim.analysis.calibrate.fitting.FittedStage;
import stepsim.analysis.calibrate.fitting.FittedTime;
import stepsim.analysis.calibrate.fitting.FittedTool;
import stepsim.analysis.calibrate.kinds.ToolKind;
import stepsim.analysis.calibrate.log.Log;
import stepsim.analysis.calibrate.log.LogShape;
import stepsim.analysis.report.Chart;
import stepsim.analysis.report.Chart.Axis;
import stepsim.analysis.report.Chart.Form;
import stepsim.analysis.report.Chart.Point;
import stepsim.analysis.report.Chart.Scale;
import stepsim.analysis.report.Chart.Series;
import stepsim.model.Millis;
import stepsim.output.words.Figures;
import stepsim.output.words.Names;
import stepsim.output.words.SafeText;

/**
 * Builds the charts of what was fitted: the pace of each stage, and each time against the log's.
 */
record FitCharts(Log log, List<FittedTool> tools) {
  /** These limits keep the page readable for a log of many tools or layers. */
  private static final int MOST_FITS = 40;

  private static final int MOST_KINDS = 6;
  private static final int MOST_LAYERS = 4;

  /** Holds a fitted time with the words that its chart needs. */
  private record Fit(String subject, FittedStage stage, FittedTime time, String evidence) {}

  List<Chart> all() {
    List<Chart> charts = new ArrayList<>();
    // The stages of a lot history's line are made up, so their paces say nothing.
    if (log.shape() != LogShape.LOT_HISTORY) {
      ToolKind.of(log, tools).stream()
          .limit(MOST_KINDS)
          .forEach(kind -> charts.add(paces(charts.size(), kind)));
    }
    List<Fit> fits = tools.stream().flatMap(FitCharts::fitsOf).limit(MOST_FITS).toList();
    IntStream.range(0, fits.size()).forEach(number -> charts.add(fit(number, fits.get(number))));
    return charts;
  }

  private static Chart paces(int number, ToolKind kind) {
    FittedTool tool = kind.pooled();
    List<Series> series = new ArrayList<>();
    for (FittedLayer layer : LayerTime.commonestLayers(tool, MOST_LAYERS)) {
      List<Point> points =
          LayerTime.of(tool, layer).stream()
              .map(at -> pace(tool, at.stage(), at.time(), layer.name() + " at "))
              .toList();
      series.add(new Series(layer.name(), "", points));
    }
    if (series.isEmpty()) {
      series.add(
          new Series(
              "",
              "",
              tool.stages().stream().map(stage -> pace(tool, stage, stage.time(), "")).toList()));
    }
    return new Chart(
        "paces-" + number,
        Form.BARS,
        "The pace of each stage" + (kind.name().isEmpty() ? "" : " of " + kind.name()),
        "A stage's time divided by its chambers, with its 95% interval. The longest bar sets the"
            + " pace."
            + (tool.layers().size() > MOST_LAYERS
                ? " Only the commonest layers are shown; layer_times.csv has them all."
                : ""),
        Axis.of("", tool.stages().stream().map(FittedStage::name).toList()),
        Axis.of("Seconds a wafer", Scale.FROM_ZERO),
        series,
        List.of());
  }

  private static Point pace(FittedTool tool, FittedStage stage, FittedTime time, String lead) {
    double divisor = (double) Millis.SECOND * stage.chambers();
    return new Point(
        tool.stages().indexOf(stage),
        time.mean() / divisor,
        null,
        time.range().low() / divisor,
        time.range().high() / divisor,
        null,
        null,
        Figures.fixed(time.mean() / divisor, 1),
        lead
            + stage.name()
            + "\n"
            + withInterval(time)
            + " in "
            + Figures.count(stage.chambers(), "chamber"),
        "");
  }

  /**
   * Returns the fits of a tool's stages, and then those of the times that layers have of their own.
   */
  private static Stream<Fit> fitsOf(FittedTool tool) {
    Stream<Fit> ofStages =
        tool.stages().stream()
            .map(
                stage ->
                    new Fit(
                        tool.name() + " " + stage.name(),
                        stage,
                        stage.time(),
                        " "
                            + Figures.fixed(stage.evidence().unblocked(), 0)
                            + " of its "
                            + Figures.count(stage.evidence().stays(), "stay")
                            + " show the time itself."));
    Stream<Fit> ofLayers =
        tool.layers().stream()
            .flatMap(layer -> LayerTime.of(tool, layer).stream())
            .filter(at -> at.isOwn() && !at.isBorrowed())
            .map(
                at ->
                    new Fit(
                        tool.name() + " " + at.stage().name() + " for " + at.layer().name(),
                        at.stage(),
                        at.time(),
                        ""));
    return Stream.concat(ofStages, ofLayers);
  }

  private static Chart fit(int number, Fit fit) {
    FittedTime time = fit.time();
    String test =
        time.pValue().isPresent()
            ? " The Kolmogorov-Smirnov test gives p = "
                + Figures.fixed(time.pValue().getAsDouble(), 2)
                + "."
            : "";
    return new Chart(
        "fit-" + number,
        Form.LINES,
        SafeText.inert(
            fit.subject().strip() + ": " + Names.key(time.family()) + ", " + withInterval(time)),
        "By "
            + (fit.stage().variesByLot() ? "lot" : "wafer")
            + ", without time spent blocked."
            + fit.evidence()
            + test,
        Axis.of("Seconds", Scale.FITTED),
        Axis.of("Share that takes no longer (%)", Scale.FROM_ZERO),
        List.of(
            curve("Log", time, FittedTime.Quantiles::logged),
            curve("Fit", time, FittedTime.Quantiles::fitted)),
        List.of());
  }

  private static String withInterval(FittedTime time) {
    return CalibrateWords.seconds(time.mean()) + " (" + KindSummary.interval(time.range()) + " s)";
  }

  private static Series curve(
      String name, FittedTime time, ToDoubleFunction<FittedTime.Quantiles> value) {
    List<Point> points =
        time.curve().stream()
            .map(
                at ->
                    Point.of(
                        value.applyAsDouble(at) / Millis.SECOND,
                        100 * at.share(),
                        "",
                        name
                            + ": "
                            + Figures.fixed(100 * at.share(), 0)
                            + "% take up to "
                            + CalibrateWords.seconds(value.applyAsDouble(at))))
            .toList();
    return new Series(name, "", points);
  }
}
