package stepsim.analysis.calibrate;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import stepsim.analysis.calibrate.log.LogShape;
import stepsim.analysis.report.Chart;
import stepsim.analysis.report.Chart.Axis;
import stepsim.analysis.report.Chart.Form;
import stepsim.analysis.report.Chart.Mark;
import stepsim.analysis.report.Chart.Point;
import stepsim.analysis.report.Chart.Scale;
import stepsim.analysis.report.Chart.Series;
import stepsim.analysis.report.Page;
import stepsim.analysis.report.Page.KeyFigure;
import stepsim.model.Millis;
import stepsim.output.words.Figures;

/** Builds the key figures and the charts of a calibration's HTML report. */
record CalibratePage(Calibration result) {

  Page page() {
    Score score = result.score();
    List<Chart> charts = new ArrayList<>(List.of(predictedAgainstReal(), errorsOverTime()));
    SideBySide lots = score.tools().get(0).sideBySide();
    charts.add(timeline("logged", "In the log", lots, lots.logged()));
    charts.add(timeline("simulated", "In the model", lots, lots.simulated()));
    charts.addAll(new FitCharts(result.log(), result.tools()).all());
    List<KeyFigure> figures = new ArrayList<>();
    score
        .throughput()
        .ifPresent(
            rate ->
                figures.add(
                    new KeyFigure(
                        "Throughput error",
                        Figures.signed(rate.error(), 2) + "%",
                        "naive model " + Figures.signed(rate.naiveError(), 2) + "%")));
    figures.add(
        new KeyFigure(
            "Error of the time in the tool",
            CalibrateWords.percent(score.residencyError()),
            "naive model " + CalibrateWords.percent(score.naiveResidencyError())));
    figures.add(
        new KeyFigure(
            "Lots scored",
            Figures.fixed(score.lots(), 0),
            result.isFitted() ? "held out of the fit" : "of the log"));
    return new Page(
        result.isFitted()
            ? "Does a model fitted to this log predict the rest of it?"
            : "Does this scenario match the log?",
        figures,
        Optional.empty(),
        charts);
  }

  private List<ToolScore.LotScore> dots() {
    return Chart.thinned(
        result.score().tools().stream().flatMap(tool -> tool.lots().stream()).toList(),
        Chart.MOST_POINTS);
  }

  private String thinning() {
    return Chart.thinning(dots().size(), result.score().lots(), "lot", "scored_lots.csv");
  }

  private Chart predictedAgainstReal() {
    List<Point> points =
        dots().stream()
            .map(
                lot ->
                    Point.of(
                        Millis.toMinutes(lot.predicted()),
                        Millis.toMinutes(lot.real()),
                        "",
                        tip(lot)))
            .toList();
    return new Chart(
        "lots",
        Form.SCATTER,
        "Predicted against real time in the tool",
        "Each dot is a lot, without any stop. On the line the prediction is exact." + thinning(),
        Axis.of("Predicted (min)", Scale.FITTED),
        Axis.of("Real (min)", Scale.FITTED),
        List.of(new Series("", "", points)),
        List.of(new Mark(Mark.Kind.RAY, "", 1, 0)));
  }

  private Chart errorsOverTime() {
    List<Point> points =
        dots().stream()
            .map(
                lot ->
                    Point.of(
                        Millis.toHours((double) lot.start()),
                        100 * (lot.real() / Math.max(1, lot.predicted()) - 1),
                        "",
                        tip(lot)))
            .toList();
    return new Chart(
        "drift",
        Form.SCATTER,
        "The error through the log",
        "A step or a slope means that the tool or its recipes changed." + thinning(),
        Axis.of("Hours from the start of the log", Scale.FITTED),
        Axis.of("Real over predicted (%)", Scale.FITTED),
        List.of(new Series("", "", points)),
        List.of(new Mark(Mark.Kind.LEVEL, "", 0, 0)));
  }

  private static String tip(ToolScore.LotScore lot) {
    return "Lot "
        + lot.lot().name()
        + ", "
        + Figures.count(lot.lot().wafers(), "wafer")
        + "\nReal "
        + minutes(lot.real())
        + " min, predicted "
        + minutes(lot.predicted());
  }

  /**
   * Returns one of the two Gantt charts. Both get a mark at the later of their ends, so that they
   * have the same scale.
   */
  private Chart timeline(String id, String title, SideBySide both, SideBySide.Timeline shown) {
    long end =
        Stream.of(both.logged(), both.simulated())
            .flatMap(one -> one.spans().stream())
            .mapToLong(Playback.Span::until)
            .max()
            .orElse(0);
    List<Point> spans =
        shown.spans().stream()
            .map(
                span ->
                    Point.of(
                            Millis.toMinutes((double) span.from()),
                            span.stage(),
                            String.valueOf(span.lot()),
                            "Lot "
                                + both.lots().get(span.lot())
                                + "\n"
                                + minutes((double) span.from())
                                + " to "
                                + minutes((double) span.until())
                                + " min")
                        .withZ(Millis.toMinutes((double) span.until())))
            .toList();
    String rows =
        result.log().shape() == LogShape.LOT_HISTORY
            ? "a lot in the tool"
            : "a wafer in a chamber, waits included; lots alternate in shade";
    return new Chart(
        id,
        Form.SPANS,
        title,
        "The first lots of the longest busy stretch that was scored, at their real starts. Each bar"
            + " is "
            + rows
            + ".",
        Axis.of("Minutes", Scale.FROM_ZERO),
        Axis.of("", shown.rows()),
        List.of(new Series("", "", spans)),
        List.of(new Mark(Mark.Kind.UPRIGHT, "", Millis.toMinutes((double) end), 0)));
  }

  private static String minutes(double millis) {
    return Figures.fixed(Millis.toMinutes(millis), 1);
  }
}
