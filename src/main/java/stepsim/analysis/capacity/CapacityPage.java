package stepsim.analysis.capacity;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.apache.commons.lang3.StringUtils;
import stepsim.analysis.report.Chart;
import stepsim.analysis.report.Chart.Axis;
import stepsim.analysis.report.Chart.Mark;
import stepsim.analysis.report.Page;
import stepsim.analysis.report.Page.KeyFigure;
import stepsim.analysis.shared.GoalWords;
import stepsim.measure.Metric;
import stepsim.model.Goal;
import stepsim.output.words.Figures;
import stepsim.output.words.Names;
import stepsim.study.Estimate;

/** The page of a study of capacity. */
final class CapacityPage {
  private final OperatingCurve curve;
  private final CapacityWords words;

  CapacityPage(OperatingCurve curve) {
    this.curve = curve;
    words = new CapacityWords(curve);
  }

  Page page() {
    // The figures that the goal limits come first.
    List<Chart> charts =
        Stream.concat(
                curve.goal().figuresOfQueue().stream(),
                CapacityReport.figures(curve.goal()).stream())
            .distinct()
            .map(this::chart)
            .toList();
    return new Page("How much can we start?", figures(), Optional.empty(), charts);
  }

  private List<KeyFigure> figures() {
    List<KeyFigure> figures = new ArrayList<>();
    curve
        .most()
        .map(OperatingCurve.Most::lotsPerHour)
        .ifPresentOrElse(
            most -> {
              figures.add(KeyFigure.of("Most lots an hour", CapacityWords.rate(most)));
              figures.add(
                  new KeyFigure(
                      "Most wafers a week", words.wafersPerWeek(most.mean()), "through this cell"));
            },
            () -> figures.add(new KeyFigure("Most lots an hour", "none", "meets the goal")));
    curve
        .supply()
        .today()
        .ifPresent(
            rate ->
                figures.add(
                    new KeyFigure(
                        "Lots an hour "
                            + (curve.supply().period().isPresent() ? "at the peak" : "today"),
                        Figures.significant(rate, 3),
                        Figures.fixed(100 * rate / curve.limit().mean(), 0) + "% load")));
    figures.add(KeyFigure.of("Lots an hour at 100% load", CapacityWords.rate(curve.limit())));
    return figures;
  }

  private Chart chart(Goal.Figure figure) {
    List<Chart.Point> points = new ArrayList<>();
    for (OperatingCurve.Point point : curve.points()) {
      String subject = Figures.significant(point.lotsPerHour(), 3) + " lots an hour";
      point
          .runs()
          .estimate(Metric.of(figure))
          .ifPresent(
              value ->
                  points.add(
                      Chart.Point.of(
                          point.lotsPerHour(), GoalWords.shown(figure, value), subject)));
    }
    Optional<Double> goal = Optional.ofNullable(curve.goal().limits().get(figure));
    List<Mark> marks = new ArrayList<>();
    goal.ifPresent(
        limit ->
            marks.add(
                new Mark(
                    Mark.Kind.LEVEL,
                    "goal",
                    GoalWords.shown(figure, Estimate.of(limit)).scale() * limit,
                    0)));
    curve
        .most()
        .ifPresent(
            most ->
                marks.add(
                    new Mark(Mark.Kind.SHADE, "meets the goal", 0, most.lotsPerHour().mean())));
    curve
        .supply()
        .today()
        .ifPresent(
            rate ->
                marks.add(
                    new Mark(
                        Mark.Kind.UPRIGHT,
                        curve.supply().period().isPresent() ? "peak" : "today",
                        rate,
                        0)));
    marks.add(new Mark(Mark.Kind.UPRIGHT, "full", curve.limit().mean(), 0));
    return new Chart(
        Names.key(figure),
        Chart.Form.LINES,
        StringUtils.capitalize(GoalWords.name(figure)) + " against starts",
        "The band around the line is its 95% interval. Beyond the line marked full, the queue grows"
            + " for ever.",
        Axis.of("Lots started an hour", Chart.Scale.FROM_ZERO),
        Axis.of(GoalWords.title(figure), Chart.Scale.FROM_ZERO),
        List.of(new Chart.Series("", "", points)),
        marks);
  }
}
