package stepsim.analysis.run;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import stepsim.analysis.report.Chart;
import stepsim.analysis.report.Chart.Axis;
import stepsim.analysis.report.Chart.Point;
import stepsim.analysis.report.Chart.Series;
import stepsim.analysis.report.Charts;
import stepsim.analysis.report.ShareTable;
import stepsim.analysis.shared.GroupTables;
import stepsim.model.Layer;
import stepsim.model.Stepper;
import stepsim.output.words.Figures;
import stepsim.output.words.FormattedEstimate;
import stepsim.study.Estimate;
import stepsim.study.GroupLoad;
import stepsim.study.LayerSharing;
import stepsim.study.LotFigures;
import stepsim.study.RunResult;

/** What the page of a run shows of layers and products. */
final class LayerPage {
  /** These limits keep the page readable, and small however many layers there are. */
  private static final int MOST_BARS = 12;

  private static final int MOST_ROWS = 100;
  private static final int MOST_COLUMNS = 50;

  private LayerPage() {}

  static List<Chart> charts(RunResult result) {
    List<Chart> charts = new ArrayList<>();
    for (Breakdown breakdown : Breakdown.values()) {
      if (breakdown.in(result).size() > 1) {
        charts.add(cycleTimes(breakdown, result));
      }
    }
    if (result.groups().size() > 1) {
      charts.add(groupLoads(result));
    }
    return charts;
  }

  private static Chart groupLoads(RunResult result) {
    List<GroupLoad> all = result.groups();
    List<GroupLoad> shown = all.subList(0, Math.min(MOST_BARS, all.size()));
    GroupTables words = new GroupTables(shown, result.scenario().fleet());
    List<Point> bars =
        Charts.byIndex(
            shown,
            (index, group) ->
                Point.of(
                    index,
                    FormattedEstimate.load(group.load()),
                    (words.steppers(group) + "\n" + words.layers(group)).strip()));
    return new Chart(
        "groups",
        Chart.Form.BARS,
        "Load by group of steppers",
        "Each bar counts the lots that can run only on those steppers"
            + (PeriodWords.applyTo(result) ? ", in the worst period." : ".")
            + (shown.size() < all.size()
                ? " These are the tightest; groups.csv has them all."
                : ""),
        Axis.of("", shown.stream().map(words::steppers).toList()),
        Axis.of("Load (%)", Chart.Scale.FROM_ZERO),
        List.of(new Series("", "", bars)),
        List.of());
  }

  /** Returns the table of layers by steppers. There is none unless both can be told apart. */
  static Optional<ShareTable> sharing(RunResult result) {
    List<LayerSharing> all = result.layerSharing();
    List<Stepper> fleet = result.scenario().fleet().steppers();
    if (all.isEmpty() || fleet.size() == 1) {
      return Optional.empty();
    }
    List<LayerSharing> layers = busiest(all);
    List<Stepper> steppers = Chart.thinned(fleet, MOST_COLUMNS);
    String rowsLeftOut =
        layers.size() == all.size()
            ? ""
            : " These are the "
                + MOST_ROWS
                + " busiest of "
                + Figures.count(all.size(), "layer")
                + "; layer_steppers.csv has them all.";
    return Optional.of(
        new ShareTable(
            "Layers by steppers",
            "The percentage of each layer's lots that each stepper ran, over all replications. A"
                + " striped cell means that the stepper is not qualified for the layer."
                + rowsLeftOut
                + Chart.thinning(steppers.size(), fleet.size(), "stepper", "layer_steppers.csv"),
            "Layer",
            steppers.stream().map(Stepper::label).toList(),
            layers.stream().map(layer -> row(layer, steppers)).toList()));
  }

  /** Returns the layers with the most lots, in the scenario's order. */
  private static List<LayerSharing> busiest(List<LayerSharing> all) {
    long[] lots = all.stream().mapToLong(LayerSharing::lots).toArray();
    return IntStream.range(0, lots.length)
        .boxed()
        .sorted(Comparator.comparingLong(index -> -lots[index]))
        .limit(MOST_ROWS)
        .sorted()
        .map(all::get)
        .toList();
  }

  private static ShareTable.Row row(LayerSharing layer, List<Stepper> steppers) {
    long lots = layer.lots();
    List<Optional<Double>> shares = new ArrayList<>();
    for (Stepper stepper : steppers) {
      double share = (double) layer.lotsOn(stepper.number()) / Math.max(1, lots);
      shares.add(layer.mayRunOn(stepper.number()) ? Optional.of(share) : Optional.empty());
    }
    return new ShareTable.Row(Layer.named(layer.layer(), layer.product()).label(), lots, shares);
  }

  private static Chart cycleTimes(Breakdown breakdown, RunResult result) {
    List<LotFigures> slowest = breakdown.slowest(result, MOST_BARS);
    return new Chart(
        breakdown.plural(),
        Chart.Form.STACKED_BARS,
        "Cycle time by " + breakdown.noun(),
        "Raw process time is what a lot takes alone on its stepper, and queue time is the rest."
            + breakdown.leftOut(result, slowest.size()).map(words -> " " + words).orElse(""),
        Axis.of("", slowest.stream().map(LotFigures::name).toList()),
        Axis.of("Cycle time (min)", Chart.Scale.FROM_ZERO),
        List.of(
            series("raw process time", slowest, LotFigures::rawProcessTime),
            series("queue time", slowest, LotFigures::queueTime)),
        List.of());
  }

  private static Series series(
      String name, List<LotFigures> rows, Function<LotFigures, Optional<Estimate>> time) {
    return new Series(
        name,
        "",
        Charts.byIndex(
            rows,
            (index, row) ->
                Point.of(
                    index,
                    FormattedEstimate.number(time.apply(row).orElseThrow()),
                    row.name() + ", " + name)));
  }
}
