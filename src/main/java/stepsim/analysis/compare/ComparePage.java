package stepsim.analysis.compare;

import java.util.List;
import java.util.Optional;
import stepsim.report.Chart;
import stepsim.report.Chart.Axis;
import stepsim.report.Chart.Point;
import stepsim.report.Charts;
import stepsim.report.Page;
import stepsim.report.Page.KeyFigure;
import stepsim.study.Comparison;
import stepsim.words.Figures;
import stepsim.words.FormattedEstimate;

/** The page that sets schedulers side by side. */
final class ComparePage {

  private ComparePage() {}

  static Page of(Comparison result) {
    List<Comparison.Standing> ranked = result.bestFirst();
    Comparison.Standing best = ranked.get(0);
    long ties =
        ranked.stream()
            .skip(1)
            .filter(one -> one.makespan().mean() == best.makespan().mean())
            .count();
    String reference = result.standings().get(0).scheduler();
    List<Comparison.Standing> rivals =
        ranked.stream().filter(one -> !one.scheduler().equals(reference)).toList();
    List<Chart> charts =
        List.of(
            Charts.bars(
                "differences",
                "Makespans against " + reference,
                "Paired by batch. Where a whisker crosses 0, these batches cannot tell the two"
                    + " apart.",
                Axis.of("", rivals.stream().map(Comparison.Standing::scheduler).toList()),
                "Longer than " + reference + " (%)",
                Charts.byIndex(
                    rivals,
                    (i, one) ->
                        Point.of(
                            i,
                            FormattedEstimate.percent(one.differencePercent()),
                            one.scheduler()))),
            ConvergenceCurve.chart(
                ranked.stream()
                    .map(one -> ConvergenceCurve.series(one.scheduler(), one.convergence()))
                    .toList()));
    List<KeyFigure> figures =
        List.of(
            new KeyFigure(
                "Shortest on average",
                best.scheduler(),
                ties == 0 ? "" : "tied with " + Figures.count(ties, "other")),
            KeyFigure.of("Its makespan (min)", FormattedEstimate.number(best.makespan())),
            KeyFigure.of(
                "Above the lower bound", FormattedEstimate.percent(best.percentAboveBound())));
    return new Page("Which scheduler makes the shortest plans?", figures, Optional.empty(), charts);
  }
}
