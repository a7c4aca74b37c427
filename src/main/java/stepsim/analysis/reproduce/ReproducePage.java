package stepsim.analysis.reproduce;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import stepsim.analysis.compare.ConvergenceCurve;
import stepsim.analysis.report.Chart;
import stepsim.analysis.report.Chart.Axis;
import stepsim.analysis.report.Chart.Form;
import stepsim.analysis.report.Chart.Point;
import stepsim.analysis.report.Chart.Scale;
import stepsim.analysis.report.Chart.Series;
import stepsim.analysis.report.Charts;
import stepsim.analysis.report.Page;
import stepsim.analysis.report.Page.KeyFigure;
import stepsim.output.words.Figures;
import stepsim.output.words.FormattedEstimate;

/** The page that sets the paper's experiment beside its published results. */
final class ReproducePage {
  private static final String OURS = "stepsim";
  private static final String PAPER = "Chiou and Wu (2014)";
  private static final String GAP = "Longer than GA-Tabu (%)";

  private ReproducePage() {}

  static Page of(Reproduction result) {
    List<Reproduction.Method> ranked = result.ranking();
    Reproduction.Group overall = result.overall();
    List<Reproduction.Group> yields =
        result.yields().stream()
            .sorted(Comparator.comparingInt(group -> group.first().yieldPercent()))
            .toList();
    List<KeyFigure> figures = new ArrayList<>();
    figures.add(
        KeyFigure.of(
            "GA-Tabu's makespan above the paper's",
            FormattedEstimate.percent(overall.percentAbovePublished())));
    overall
        .gap()
        .ifPresent(
            gap ->
                figures.add(
                    KeyFigure.of(
                        "Its lead over the paper's other methods",
                        FormattedEstimate.percent(gap.measured()))));
    overall
        .gap()
        .flatMap(Reproduction.Gap::published)
        .ifPresent(
            gap ->
                figures.add(
                    new KeyFigure(
                        "That lead in the paper",
                        Figures.fixed(gap, 2) + "%",
                        "for the same cases")));
    List<Chart> charts =
        List.of(
            gapByYield(yields),
            gapByMethod(ranked),
            times(ranked),
            makespans(yields),
            ConvergenceCurve.chart(
                ranked.stream()
                    .map(one -> ConvergenceCurve.series(one.name(), one.convergence()))
                    .toList()));
    return new Page(
        "Do the paper's results hold on fresh instances?", figures, Optional.empty(), charts);
  }

  private static Chart gapByYield(List<Reproduction.Group> yields) {
    List<Point> ours = new ArrayList<>();
    List<Point> paper = new ArrayList<>();
    for (Reproduction.Group group : yields) {
      int percent = group.first().yieldPercent();
      group
          .gap()
          .ifPresent(
              gap ->
                  ours.add(
                      Point.of(
                          percent,
                          FormattedEstimate.percent(gap.measured()),
                          percent + "% yield")));
      group
          .gap()
          .flatMap(Reproduction.Gap::published)
          .ifPresent(gap -> paper.add(published(percent, gap, 2, "%")));
    }
    return new Chart(
        "gap-by-yield",
        Form.LINES,
        "The gap by yield (the paper's Figure 3)",
        "The mean over the paper's other methods. Its figures are drawn again from its tables, for"
            + " the same cases.",
        Axis.of("Yield (%)", Scale.FITTED),
        Axis.of(GAP, Scale.FROM_ZERO),
        both(ours, paper),
        List.of());
  }

  private static Chart gapByMethod(List<Reproduction.Method> ranked) {
    List<Reproduction.Method> methods =
        ranked.stream().filter(one -> !one.name().equals(PublishedCase.REFERENCE)).toList();
    List<Point> ours =
        Charts.byIndex(
            methods,
            (i, one) -> Point.of(i, FormattedEstimate.percent(one.gap().measured()), one.name()));
    List<Point> paper = new ArrayList<>();
    methods.forEach(
        one ->
            one.gap()
                .published()
                .ifPresent(gap -> paper.add(published(methods.indexOf(one), gap, 2, "%"))));
    return new Chart(
        "gap-by-method",
        Form.BARS,
        "The gap by method (the paper's Figure 4)",
        "Best first. Whiskers are 95% intervals.",
        names(methods),
        Axis.of(GAP, Scale.FROM_ZERO),
        both(ours, paper),
        List.of());
  }

  private static Chart times(List<Reproduction.Method> methods) {
    List<Point> ours = new ArrayList<>();
    List<Point> paper = new ArrayList<>();
    for (int index = 0; index < methods.size(); index++) {
      Reproduction.Method method = methods.get(index);
      double seconds = method.effort().seconds();
      String label = Figures.significant(seconds, 2) + " s";
      if (seconds > 0) {
        ours.add(Point.of(index, seconds, label, method.name() + "\n" + label));
      }
      if (method.publishedSeconds().isPresent()) {
        paper.add(published(index, method.publishedSeconds().get(), 0, " s"));
      }
    }
    return new Chart(
        "times",
        Form.BARS,
        "Time for one plan (the paper's Figure 5)",
        "Machines and stopping rules differ, so compare the order rather than the size. The paper's"
            + " times leave out 80 lots on 2 steppers.",
        names(methods),
        Axis.of("Processor time (s)", Scale.LOG),
        both(ours, paper),
        List.of());
  }

  private static Chart makespans(List<Reproduction.Group> yields) {
    List<Point> ours = new ArrayList<>();
    List<Point> paper = new ArrayList<>();
    for (Reproduction.Group group : yields) {
      int percent = group.first().yieldPercent();
      ours.add(Point.of(percent, FormattedEstimate.number(group.makespan()), percent + "% yield"));
      paper.add(published(percent, group.publishedMakespan(), 1, " min"));
    }
    return new Chart(
        "makespan-by-yield",
        Form.LINES,
        "GA-Tabu's makespan by yield",
        "The paper's instances are not published, so these are fresh ones, drawn by its rules.",
        Axis.of("Yield (%)", Scale.FITTED),
        Axis.of("Makespan (min)", Scale.FROM_ZERO),
        both(ours, paper),
        List.of());
  }

  private static Point published(double x, double value, int decimals, String unit) {
    String label = Figures.fixed(value, decimals) + unit;
    return Point.of(x, value, label, PAPER + "\n" + label);
  }

  private static List<Series> both(List<Point> ours, List<Point> paper) {
    return List.of(new Series(OURS, "", ours), new Series(PAPER, "", paper));
  }

  private static Axis names(List<Reproduction.Method> methods) {
    return Axis.of("", methods.stream().map(Reproduction.Method::name).toList());
  }
}
