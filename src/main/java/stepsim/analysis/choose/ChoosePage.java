package stepsim.analysis.choose;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.apache.commons.lang3.StringUtils;
import stepsim.analysis.report.Chart;
import stepsim.analysis.report.Chart.Axis;
import stepsim.analysis.report.Chart.Mark;
import stepsim.analysis.report.Chart.Point;
import stepsim.analysis.report.Page;
import stepsim.analysis.report.Page.KeyFigure;
import stepsim.analysis.shared.GoalWords;
import stepsim.measure.Metric;
import stepsim.measure.period.Periods;
import stepsim.model.Goal;
import stepsim.output.words.Figures;
import stepsim.output.words.Names;
import stepsim.study.Estimate;
import stepsim.study.GoalCheck;

/** The page of a choice. */
final class ChoosePage {
  private final Choice choice;
  private final Goal.Figure main;

  ChoosePage(Choice choice) {
    this.choice = choice;
    main = choice.mainFigure();
  }

  Page page() {
    List<Chart> charts = new ArrayList<>(List.of(costAgainst(main), tornado()));
    if (main != Goal.Figure.CYCLE_TIME_MIN) {
      charts.add(costAgainst(Goal.Figure.CYCLE_TIME_MIN));
    }
    return new Page("What should we buy?", figures(), Optional.empty(), charts);
  }

  private List<KeyFigure> figures() {
    List<KeyFigure> figures = new ArrayList<>();
    String name = StringUtils.capitalize(GoalWords.name(main));
    figures.add(
        new KeyFigure(
            name + ": the goal", GoalWords.limit(main, choice.goal().limitOf(main)), "at most"));
    figures.add(figure(name + " with today's fleet", choice.today()));
    choice
        .enough()
        .filter(one -> !one.combination().isToday())
        .ifPresent(
            one -> {
              figures.add(figure(name + " after the change", one));
              figures.add(
                  new KeyFigure(
                      "Cost a year",
                      ChooseWords.money(one.combination().costPerYear()),
                      one.combination().label()));
            });
    new ChooseWords(choice)
        .neededBy()
        .filter(time -> time > 0)
        .ifPresent(
            time ->
                figures.add(
                    new KeyFigure(
                        "Needed by",
                        Figures.instant(time),
                        "today's fleet misses the goal from then")));
    return figures;
  }

  private KeyFigure figure(String label, Choice.Simulated design) {
    return valueOf(design, main)
        .map(value -> KeyFigure.of(label, GoalWords.shown(main, value)))
        .orElse(new KeyFigure(label, "grows", "the fleet falls behind"));
  }

  /**
   * A figure that the goal limits is that of the worst period. A fleet that falls behind for good
   * has only its load.
   */
  private static Optional<Estimate> valueOf(Choice.Simulated design, Goal.Figure figure) {
    return Sensitivity.figure(design.goal(), figure)
        .or(
            () ->
                design
                    .runs()
                    .estimate(Metric.of(figure))
                    .filter(
                        any ->
                            !design.goal().fallsBehind()
                                || Periods.loadChangesIn(design.runs().scenario())));
  }

  private Chart costAgainst(Goal.Figure figure) {
    List<Point> frontier = new ArrayList<>();
    List<Point> others = new ArrayList<>();
    List<Mark> marks = new ArrayList<>();
    for (Choice.Simulated design : choice.simulated()) {
      double cost = design.combination().costPerYear();
      valueOf(design, figure)
          .map(
              value -> Point.of(cost, GoalWords.shown(figure, value), design.combination().label()))
          .ifPresent(
              point -> {
                boolean isBestSoFar =
                    frontier.isEmpty() || point.y() < frontier.get(frontier.size() - 1).y();
                (isBestSoFar ? frontier : others).add(point);
                if (choice.enough().equals(Optional.of(design))) {
                  marks.add(new Mark(Mark.Kind.RING, "", point.x(), point.y()));
                }
              });
    }
    goalOf(figure).ifPresent(limit -> marks.add(new Mark(Mark.Kind.LEVEL, "goal", limit, 0)));
    int leftOut =
        choice.simulated().size() + choice.ruledOut().size() - frontier.size() - others.size();
    String caption =
        "Each point is a combination of options, with its 95% interval. The line joins the best for"
            + " each sum of money."
            + (choice.enough().isPresent()
                ? " The ring marks the cheapest that surely meets the goal."
                : "")
            + (leftOut == 0
                ? ""
                : " It leaves out "
                    + Figures.count(leftOut, "combination")
                    + " with too high a load.");
    List<Chart.Series> series =
        new ArrayList<>(List.of(new Chart.Series("Best for the money", "steps", frontier)));
    if (!others.isEmpty()) {
      series.add(
          new Chart.Series("Other combinations", "dots", Chart.thinned(others, Chart.MOST_POINTS)));
    }
    return new Chart(
        "cost-" + Names.key(figure),
        Chart.Form.TRADE_OFF,
        StringUtils.capitalize(GoalWords.name(figure)) + " against cost",
        caption,
        Axis.of("Cost a year", Chart.Scale.FROM_ZERO),
        Axis.of(GoalWords.title(figure), Chart.Scale.FROM_ZERO),
        series,
        marks);
  }

  private Optional<Double> goalOf(Goal.Figure figure) {
    boolean isLimited = figure == Goal.Figure.LOAD || choice.goal().limits().containsKey(figure);
    return isLimited
        ? Optional.of(scaleOf(figure) * choice.goal().limitOf(figure))
        : Optional.empty();
  }

  private static double scaleOf(Goal.Figure figure) {
    return GoalWords.shown(figure, Estimate.of(0)).scale();
  }

  /** The input that moves the figure most is at the top. */
  private Chart tornado() {
    double usual =
        choice
            .enough()
            .flatMap(design -> valueOf(design, main))
            .map(value -> scaleOf(main) * value.mean())
            .orElse(0.0);
    double goal = goalOf(main).orElseThrow();
    List<Sensitivity> inputs =
        choice.sensitivities().stream()
            .sorted(
                Comparator.comparingDouble(
                    one -> -Math.abs(endOf(one.atHigh()) - endOf(one.atLow()))))
            .toList();
    // The bar of a fleet that falls behind has no end, so it is drawn longer than all others.
    double highest =
        inputs.stream()
            .flatMap(one -> Stream.of(one.atLow(), one.atHigh()))
            .mapToDouble(this::endOf)
            .filter(Double::isFinite)
            .max()
            .orElse(goal);
    double endless = 1.1 * Math.max(highest, goal);
    List<Point> lows = new ArrayList<>();
    List<Point> highs = new ArrayList<>();
    for (int row = 0; row < inputs.size(); row++) {
      UncertainKey input = inputs.get(row).input();
      lows.add(bar(row, input, input.low(), inputs.get(row).atLow(), endless).withZ(usual));
      highs.add(bar(row, input, input.high(), inputs.get(row).atHigh(), endless).withZ(usual));
    }
    return new Chart(
        "uncertain",
        Chart.Form.TORNADO,
        "What if an input is off?",
        "Each bar starts at the choice's "
            + GoalWords.name(main)
            + ", and ends where it would be with one input at the value shown. A bar that passes"
            + " the goal's line breaks the goal.",
        Axis.of(GoalWords.title(main), Chart.Scale.FITTED),
        Axis.of("", inputs.stream().map(one -> one.input().key()).toList()),
        List.of(
            new Chart.Series("Input at its lowest", "", lows),
            new Chart.Series("Input at its highest", "", highs)),
        List.of(new Mark(Mark.Kind.UPRIGHT, "goal", goal, 0)));
  }

  private Point bar(int row, UncertainKey input, double value, GoalCheck check, double endless) {
    Optional<Estimate> figure = Sensitivity.figure(check, main);
    String label = input.inWords(value) + (figure.isEmpty() ? ": behind" : "");
    String tip =
        input.key()
            + " = "
            + input.inWords(value)
            + "\n"
            + figure
                .map(one -> GoalWords.shown(main, one).withInterval())
                .orElse("The fleet falls behind.");
    return Point.of(Math.min(endOf(check), endless), row, label, tip);
  }

  private double endOf(GoalCheck check) {
    return Sensitivity.figure(check, main)
        .map(value -> scaleOf(main) * value.mean())
        .orElse(Double.POSITIVE_INFINITY);
  }
}
