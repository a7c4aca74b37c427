package stepsim.analysis.report;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import stepsim.analysis.report.Chart.Axis;
import stepsim.analysis.report.Chart.Form;
import stepsim.analysis.report.Chart.Mark;
import stepsim.analysis.report.Chart.Point;
import stepsim.analysis.report.Chart.Scale;
import stepsim.analysis.report.Chart.Series;
import stepsim.model.Millis;
import stepsim.output.words.Figures;
import stepsim.output.words.FormattedEstimate;
import stepsim.output.words.Names;
import stepsim.study.AlignerState;
import stepsim.study.Histogram;
import stepsim.study.ShiftResult;
import stepsim.study.Validation;

/** The charts that several kinds of page have. */
public final class Charts {
  private Charts() {}

  /** The points of a list, each at its index. */
  public static <T> List<Point> byIndex(List<T> items, BiFunction<Integer, T, Point> point) {
    return IntStream.range(0, items.size()).mapToObj(i -> point.apply(i, items.get(i))).toList();
  }

  public static Chart bars(
      String id, String title, String caption, Axis names, String unit, List<Point> bars) {
    return new Chart(
        id,
        Form.BARS,
        title,
        caption,
        names,
        Axis.of(unit, Scale.FROM_ZERO),
        List.of(new Series("", "", bars)),
        List.of());
  }

  /** The figure of each state, in the look that the Gantt chart gives it. */
  public static Chart alignerTime(
      List<AlignerState> states,
      String caption,
      String unit,
      Function<AlignerState, FormattedEstimate> figure) {
    List<Point> bars =
        byIndex(
            states,
            (index, state) ->
                Point.of(index, figure.apply(state), state.label())
                    .looking(state == AlignerState.EXPOSING ? "processing" : Names.key(state)));
    Axis names = Axis.of("", states.stream().map(AlignerState::label).toList());
    return bars("aligner-time", "Where the aligner's time went", caption, names, unit, bars);
  }

  /** The bins as shares of all values, in percent. */
  public static List<Series> bins(Histogram histogram, String noun, String unit) {
    double width = histogram.binWidth();
    long total = histogram.total();
    List<Point> points = new ArrayList<>();
    histogram
        .counts()
        .forEach(
            (bin, count) -> {
              String range =
                  Figures.plain(bin * width) + " to " + Figures.plain((bin + 1) * width) + unit;
              String tip = range + "\n" + Figures.count(count, noun);
              points.add(
                  Point.of(bin * width, 100.0 * count / total, "", tip).withZ((bin + 1) * width));
            });
    return List.of(new Series("", "", points));
  }

  /** The unit is what each makespan belongs to: a shift, or a replication of one plan. */
  public static Chart makespans(List<ShiftResult> shifts, Validation validation, String unit) {
    List<ShiftResult> validated =
        shifts.stream().filter(one -> one.validated().isPresent()).toList();
    Set<ShiftResult> shown = new LinkedHashSet<>(Chart.thinned(validated, Chart.MOST_POINTS));
    validation.worstShift().ifPresent(shown::add);
    // Where a plan waits for a release, the tolerance is a share of only the time after that.
    double shareThatCounts =
        validation
            .lateStart()
            .map(both -> both.errorBase() / (double) Math.max(1, both.predicted()))
            .orElse(1.0);
    double band = shareThatCounts * validation.tolerancePercent() / 100;
    String percent = Figures.plain(validation.tolerancePercent()) + "%";
    return new Chart(
        "makespans",
        Form.SCATTER,
        "Predicted against simulated makespan",
        "Each dot is a "
            + unit
            + ". On the solid line the prediction is exact, and between the dashed ones it is"
            + " within the "
            + percent
            + " tolerance."
            + Chart.thinning(shown.size(), validated.size(), unit, "shifts.csv"),
        Axis.of("Predicted (min)", Scale.FITTED),
        Axis.of("Simulated (min)", Scale.FITTED),
        List.of(new Series("", "", shown.stream().map(Charts::dot).toList())),
        Stream.of(1 - band, 1.0, 1 + band)
            .map(slope -> new Mark(Mark.Kind.RAY, "", slope, 0))
            .toList());
  }

  private static Point dot(ShiftResult shift) {
    ShiftResult.Makespans both = shift.makespans().orElseThrow();
    double predicted = Millis.toMinutes((double) both.predicted());
    double simulated = Millis.toMinutes((double) both.simulated());
    String tip =
        "Replication "
            + shift.replication()
            + ", shift "
            + shift.number()
            + "\nPredicted "
            + Figures.fixed(predicted, 1)
            + " min, simulated "
            + Figures.fixed(simulated, 1)
            + " min ("
            + Figures.signed(both.errorPercent(), 2)
            + "%)";
    return Point.of(predicted, simulated, "", tip);
  }
}
