package stepsim.analysis.compare;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import stepsim.analysis.report.Chart;
import stepsim.analysis.report.Charts;
import stepsim.analysis.report.Page;
import stepsim.analysis.report.Page.KeyFigure;
import stepsim.analysis.shared.ObjectiveFigure;
import stepsim.output.words.Figures;
import stepsim.output.words.FormattedEstimate;
import stepsim.study.Comparison;
import stepsim.study.Estimate;

/** The page that sets schedulers side by side. */
final class ComparePage {

  private final Comparison result;
  private final List<Comparison.Standing> ranked;
  private final Comparison.Standing best;
  private final String reference;

  private ComparePage(Comparison result) {
    this.result = result;
    ranked = result.bestFirst();
    best = ranked.get(0);
    reference = result.standings().get(0).scheduler();
  }

  static Page of(Comparison result) {
    ComparePage page = new ComparePage(result);
    return result.scenario().scheduler().minimisesMakespan()
        ? page.byMakespan()
        : page.byObjective();
  }

  private Page byMakespan() {
    List<Chart.Series> curves =
        ranked.stream()
            .map(one -> ConvergenceCurve.series(one.scheduler(), one.convergence()))
            .toList();
    List<KeyFigure> figures =
        List.of(
            winner("Shortest on average", Comparison.Standing::makespan),
            KeyFigure.of("Its makespan (min)", FormattedEstimate.number(best.makespan())),
            KeyFigure.of(
                "Above the lower bound", FormattedEstimate.percent(best.percentAboveBound())));
    return new Page(
        "Which scheduler makes the shortest plans?",
        figures,
        Optional.empty(),
        List.of(makespans(), ConvergenceCurve.chart(curves)));
  }

  private Page byObjective() {
    ObjectiveFigure figure = ObjectiveFigure.of(result.scenario());
    String unit = figure.isTime() ? " (min)" : "";
    List<KeyFigure> figures =
        List.of(
            winner("Lowest on average", one -> one.objective().orElseThrow().value()),
            KeyFigure.of(
                "Its " + figure.label() + unit,
                FormattedEstimate.number(best.objective().orElseThrow().value())),
            KeyFigure.of("Its makespan (min)", FormattedEstimate.number(best.makespan())));
    Chart differences =
        differences(
            "objective",
            figure.title(),
            "More than " + reference + unit,
            one -> FormattedEstimate.number(one.objective().orElseThrow().difference()));
    return new Page(
        "Which scheduler has the lowest " + figure.label() + "?",
        figures,
        Optional.empty(),
        List.of(differences, makespans()));
  }

  private KeyFigure winner(String label, Function<Comparison.Standing, Estimate> figure) {
    long ties =
        ranked.stream()
            .skip(1)
            .filter(one -> figure.apply(one).mean() == figure.apply(best).mean())
            .count();
    return new KeyFigure(
        label, best.scheduler(), ties == 0 ? "" : "tied with " + Figures.count(ties, "other"));
  }

  private Chart makespans() {
    return differences(
        "differences",
        "Makespans",
        "Longer than " + reference + " (%)",
        one -> FormattedEstimate.percent(one.differencePercent()));
  }

  private Chart differences(
      String id,
      String subject,
      String unit,
      Function<Comparison.Standing, FormattedEstimate> difference) {
    List<Comparison.Standing> rivals =
        ranked.stream().filter(one -> !one.scheduler().equals(reference)).toList();
    return Charts.bars(
        id,
        subject + " against " + reference,
        "Paired by batch. Where a whisker crosses 0, these batches cannot tell the two apart.",
        Chart.Axis.of("", rivals.stream().map(Comparison.Standing::scheduler).toList()),
        unit,
        Charts.byIndex(
            rivals, (i, one) -> Chart.Point.of(i, difference.apply(one), one.scheduler())));
  }
}
