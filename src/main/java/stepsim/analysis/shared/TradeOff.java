package stepsim.analysis.shared;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.apache.commons.lang3.StringUtils;
import stepsim.analysis.report.Chart;
import stepsim.analysis.report.Chart.Axis;
import stepsim.analysis.report.Chart.Point;
import stepsim.analysis.report.Chart.Scale;
import stepsim.analysis.report.Chart.Series;
import stepsim.experiment.Runs;
import stepsim.measure.Metric;
import stepsim.output.words.Figures;
import stepsim.output.words.FormattedEstimate;
import stepsim.output.words.Summary;
import stepsim.study.Measure;

/**
 * Throughput, cycle time and tardiness of some designs side by side. Each is set against the first,
 * replication by replication.
 */
public final class TradeOff {

  /** These metrics say how well lots are served. Their differences go into the result files. */
  public static final List<Metric> OF_SERVICE =
      Stream.concat(
              Stream.of(Metric.CYCLE_TIME_MIN),
              Stream.of(
                      Measure.WEIGHTED_CYCLE_TIME_MIN,
                      Measure.TARDINESS_MIN,
                      Measure.WEIGHTED_MEAN_TARDINESS_MIN,
                      Measure.LATE_SHARE)
                  .map(Metric::of))
          .toList();

  private static final int MOST_DECIMALS = 2;

  private final List<Design> designs;
  private final Figure throughput =
      new Figure(Metric.WAFERS_PER_HOUR, "throughput", "wafers an hour");
  private final Optional<Figure> cycleTime;
  private final Optional<Figure> tardiness;

  /**
   * One design in the comparison.
   *
   * @param line the name of the line in the charts that joins this design with related designs
   */
  public record Design(String name, String line, Runs runs) {}

  /** One of the things that are traded off. */
  public record Figure(Metric metric, String noun, String unit) {
    public String title() {
      return StringUtils.capitalize(noun) + " (" + unit + ")";
    }
  }

  public TradeOff(List<Design> designs) {
    this.designs = designs;
    cycleTime =
        ifAllHave(Metric.of(Measure.WEIGHTED_CYCLE_TIME_MIN), "weighted cycle time")
            .or(() -> ifAllHave(Metric.CYCLE_TIME_MIN, "cycle time"));
    tardiness =
        ifAllHave(Metric.of(Measure.WEIGHTED_MEAN_TARDINESS_MIN), "weighted mean tardiness")
            .or(() -> ifAllHave(Metric.of(Measure.TARDINESS_MIN), "mean tardiness"));
  }

  public static boolean growsWithQueue(Metric metric) {
    return Stream.of(
            OF_SERVICE, Metric.OF_SLOWEST_LOTS, List.of(Metric.QUEUE_TIME_MIN, Metric.X_FACTOR))
        .flatMap(List::stream)
        .anyMatch(one -> one.key().equals(metric.key()));
  }

  /** Returns the column name for a metric's difference, such as {@code cycle_time_change_min}. */
  public static String changeKey(Metric metric) {
    return metric.key().replaceFirst("_(min|share)$", "_change_$1");
  }

  public List<Design> designs() {
    return designs;
  }

  public List<Figure> figures() {
    return Stream.of(tardiness, cycleTime, Optional.of(throughput))
        .flatMap(Optional::stream)
        .toList();
  }

  public FormattedEstimate mean(Design design, Figure figure) {
    return FormattedEstimate.number(design.runs().estimate(figure.metric()).orElseThrow())
        .withDecimals(decimals(figure));
  }

  public Optional<FormattedEstimate> difference(Design design, Figure figure) {
    return ownDifference(design, figure).map(one -> one.withDecimals(decimals(figure)));
  }

  private Optional<FormattedEstimate> ownDifference(Design design, Figure figure) {
    return design
        .runs()
        .differenceFrom(designs.get(0).runs(), figure.metric())
        .map(FormattedEstimate::number);
  }

  /** Returns one number of decimals for all designs, so that means and differences add up. */
  private int decimals(Figure figure) {
    int finest =
        designs.stream()
            .flatMap(design -> ownDifference(design, figure).stream())
            .mapToInt(FormattedEstimate::decimals)
            .max()
            .orElse(0);
    int ofMeans =
        designs.stream()
            .flatMap(design -> design.runs().estimate(figure.metric()).stream())
            .mapToInt(mean -> FormattedEstimate.number(mean).decimals())
            .min()
            .orElse(0);
    return Math.min(MOST_DECIMALS, Math.max(finest, ofMeans));
  }

  /** Adds a table for each figure, with each design's mean and its difference from the first. */
  public void addTablesTo(Summary summary) {
    for (Figure figure : figures()) {
      List<List<String>> rows = new ArrayList<>();
      rows.add(List.of(figure.title(), "Mean", "Difference", "95% interval"));
      for (Design design : designs) {
        Optional<FormattedEstimate> difference =
            difference(design, figure).filter(unused -> rows.size() > 1);
        rows.add(
            List.of(
                design.name(),
                mean(design, figure).mean(),
                difference.map(FormattedEstimate::signedMean).orElse(""),
                difference.map(FormattedEstimate::interval).orElse("")));
      }
      summary.table(rows).blankLine();
    }
    addLongestTo(summary);
    summary.paragraph(
        "Differences are from the first row. All rows get the same lots and the same chance, so the"
            + " intervals are of paired differences; each holds with 95% confidence on its own.");
  }

  /**
   * A rule can lower the mean cycle time by keeping a few lots waiting, so the longest is shown
   * too.
   */
  private void addLongestTo(Summary summary) {
    if (cycleTime.isEmpty()) {
      return;
    }
    Metric longest = Metric.MAX_CYCLE_TIME_MIN;
    List<List<String>> rows = new ArrayList<>();
    rows.add(List.of(longest.title(), "In any replication"));
    for (Design design : designs) {
      rows.add(
          List.of(
              design.name(),
              Figures.fixed(design.runs().estimate(longest).orElseThrow().mean(), 0)));
    }
    summary.table(rows).blankLine();
  }

  /**
   * Returns charts of the first figure against each other figure. The first figure is tardiness if
   * the designs have it, and otherwise cycle time.
   */
  public List<Chart> charts() {
    List<Figure> figures = figures();
    return figures.stream().skip(1).map(across -> chart(across, figures.get(0))).toList();
  }

  private Chart chart(Figure across, Figure up) {
    Map<String, List<Point>> lines = new LinkedHashMap<>();
    for (Design design : designs) {
      FormattedEstimate x = mean(design, across);
      FormattedEstimate y = mean(design, up);
      String tip =
          String.join(
              "\n",
              design.name(),
              up.title() + ": " + y.withInterval(),
              across.title() + ": " + x.withInterval());
      lines.computeIfAbsent(design.line(), unused -> new ArrayList<>()).add(Point.of(x, y, tip));
    }
    String better = across.equals(throughput) ? "right" : "left";
    return new Chart(
        "trade-off-" + across.metric().key(),
        Chart.Form.TRADE_OFF,
        StringUtils.capitalize(up.noun()) + " against " + across.noun(),
        "Better is lower and further "
            + better
            + ". Crosses are 95% intervals of each mean; the paired differences below tell designs"
            + " apart more sharply.",
        Axis.of(across.title(), Scale.FITTED),
        Axis.of(up.title(), Scale.FROM_ZERO),
        lines.entrySet().stream()
            .map(line -> new Series(line.getKey(), "", line.getValue()))
            .toList(),
        List.of());
  }

  /**
   * Returns the figure if every design has a value for it and no design is saturated. Under a
   * saturating supply, a lot's times reflect how the supply works, and not the fab.
   */
  private Optional<Figure> ifAllHave(Metric metric, String noun) {
    boolean allHave =
        designs.stream()
            .map(Design::runs)
            .allMatch(
                runs ->
                    runs.estimate(metric).isPresent() && !runs.scenario().demand().isSaturating());
    return allHave ? Optional.of(new Figure(metric, noun, "min")) : Optional.empty();
  }
}
