package stepsim.analysis.sweep;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import stepsim.analysis.report.Chart;
import stepsim.analysis.report.Chart.Axis;
import stepsim.analysis.report.Chart.Form;
import stepsim.analysis.report.Chart.Point;
import stepsim.analysis.report.Chart.Scale;
import stepsim.analysis.report.Chart.Series;
import stepsim.analysis.report.Page;
import stepsim.analysis.report.Page.KeyFigure;
import stepsim.analysis.shared.FactorScale;
import stepsim.analysis.shared.TradeOff;
import stepsim.measure.Metric;
import stepsim.output.words.Figures;
import stepsim.output.words.FormattedEstimate;
import stepsim.output.words.SafeText;
import stepsim.study.Measure;
import stepsim.study.SupplyLoad;

/**
 * The page of a sweep. The factor with the most values is the charts' horizontal axis, and each
 * combination of the other factors is a line.
 */
final class SweepPage {
  private static final int MOST_LINES = 8;
  private static final int MOST_LEVELS = 200;

  private final Sweep sweep;
  private final SweepReport words;
  private final int along;
  private final List<String> levels;
  private final Optional<FactorScale> scale;
  private final List<List<Sweep.Design>> lines;

  SweepPage(Sweep sweep, SweepReport words) {
    this.sweep = sweep;
    this.words = words;
    along =
        IntStream.range(0, sweep.factors().size())
            .boxed()
            .max(Comparator.comparingInt(factor -> levelsOf(factor).size()))
            .orElseThrow();
    levels = Chart.thinned(levelsOf(along), MOST_LEVELS);
    scale = FactorScale.common(levels);
    Map<String, List<Sweep.Design>> byOthers =
        sweep.designs().stream()
            .filter(design -> levels.contains(design.values().get(along)))
            .collect(
                Collectors.groupingBy(
                    design -> words.name(design, along), LinkedHashMap::new, Collectors.toList()));
    lines = Chart.thinned(List.copyOf(byOthers.values()), MOST_LINES);
  }

  Page page() {
    List<KeyFigure> figures =
        List.of(
            KeyFigure.of("Most wafers per hour", SweepReport.rate(sweep.fastest())),
            KeyFigure.of("Fewest wafers per hour", SweepReport.rate(sweep.slowest())),
            new KeyFigure("Designs", Figures.fixed(sweep.designs().size(), 0), ""));
    List<Chart> charts = new ArrayList<>();
    words.tradeOff().ifPresent(paired -> charts.addAll(paired.charts()));
    Collections.addAll(
        charts,
        chart(Metric.WAFERS_PER_HOUR, "Throughput", "Wafers per hour"),
        chart(
            Metric.PORT_STARVATION_SHARE,
            "Aligner time starved by full ports",
            "Share of the time (%)"),
        chart(Metric.CYCLE_TIME_MIN, "Cycle time", "Minutes from arrival to return"),
        chart(Metric.X_FACTOR, "X-factor", "Cycle time over raw process time"),
        chart(Metric.ALIGNER_UTILIZATION, "Aligner exposing", "Share of the time (%)"));
    charts.add(chart(Metric.of(Measure.TARDINESS_MIN), "Mean tardiness", "Minutes late"));
    return new Page("How do these designs compare?", figures, Optional.empty(), charts);
  }

  /**
   * Returns the horizontal axis. Numeric values are placed by size, since even spacing of values
   * such as 1, 2 and 10 would distort the curve.
   */
  private Axis axis() {
    String key = SafeText.inert(sweep.factors().get(along));
    return scale
        .map(
            kind ->
                Axis.of(key + kind.unit(), kind == FactorScale.WHOLE ? Scale.WHOLE : Scale.FITTED))
        .orElseGet(() -> Axis.of(key, levels));
  }

  private double position(String level) {
    return scale.map(kind -> kind.onAxis(level)).orElse((double) levels.indexOf(level));
  }

  private List<String> levelsOf(int factor) {
    return sweep.designs().stream().map(design -> design.values().get(factor)).distinct().toList();
  }

  private Chart chart(Metric metric, String title, String unit) {
    boolean growsWithQueue = TradeOff.growsWithQueue(metric);
    List<Series> series = new ArrayList<>();
    for (List<Sweep.Design> line : lines) {
      List<Point> points = new ArrayList<>();
      for (Sweep.Design design : line) {
        double level = position(design.values().get(along));
        design
            .estimate(metric)
            .filter(unused -> !growsWithQueue || settles(design))
            .ifPresent(
                figure ->
                    points.add(
                        Point.of(level, FormattedEstimate.of(metric, figure), words.name(design))));
      }
      points.sort(Comparator.comparingDouble(Point::x));
      series.add(new Series(words.name(line.get(0), along), "", points));
    }
    int drawn = lines.stream().mapToInt(List::size).sum();
    String leftOut =
        growsWithQueue && !sweep.designs().stream().allMatch(SweepPage::settles)
            ? " Designs that are saturated or fall behind their supply are left out."
            : "";
    return new Chart(
        metric.key(),
        Form.LINES,
        title,
        "Bands are 95% intervals."
            + leftOut
            + Chart.thinning(drawn, sweep.designs().size(), "design", "sweep.csv"),
        axis(),
        Axis.of(unit, Scale.FROM_ZERO),
        series,
        List.of());
  }

  private static boolean settles(Sweep.Design design) {
    return !design.scenario().demand().isSaturating()
        && !design.standing().equals(Optional.of(SupplyLoad.Standing.OVERLOADED));
  }
}
