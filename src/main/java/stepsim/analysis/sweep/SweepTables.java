package stepsim.analysis.sweep;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import stepsim.analysis.shared.FactorScale;
import stepsim.analysis.shared.LoadFields;
import stepsim.analysis.shared.TradeOff;
import stepsim.experiment.replication.Sample;
import stepsim.measure.Metric;
import stepsim.model.Millis;
import stepsim.output.DataTable;
import stepsim.output.words.Names;
import stepsim.study.Estimate;
import stepsim.study.WarmUp;

/** The figures of a grid of designs and of its replications, with a column for each factor. */
public final class SweepTables {

  private final Sweep sweep;
  private final List<String> columns;

  private record Run(Sweep.Design design, int replication) {
    Sample sample() {
      return design.samples().get(replication - 1);
    }
  }

  public SweepTables(Sweep sweep) {
    this.sweep = sweep;
    // All measures count, so that a factor's column does not depend on what the runs met.
    List<Metric> all = Metric.MEASURES;
    List<String> figures = new ArrayList<>();
    figures.addAll(withDesignFigures(new DataTable<>(sweep.designs()), all).headings());
    figures.addAll(withRunFigures(new DataTable<>(List.of()), all).headings());
    columns = FactorColumns.of(sweep.factors(), figures);
  }

  /** Of the factors. */
  List<String> columns() {
    return columns;
  }

  public DataTable<Sweep.Design> designs() {
    return withFigures(withFactors(new DataTable<>(sweep.designs()), design -> design));
  }

  /** Adds the figures of each design to a table whose rows are this sweep's designs. */
  public DataTable<Sweep.Design> withFigures(DataTable<Sweep.Design> table) {
    return withDesignFigures(table, measures());
  }

  private static DataTable<Sweep.Design> withDesignFigures(
      DataTable<Sweep.Design> table, List<Metric> measures) {
    table.whole("replications", design -> design.samples().size());
    if (table.rows().stream().anyMatch(design -> design.tuning().warmUp().isPresent())) {
      table.optionalWhole(
          "warm_up_found",
          design -> design.tuning().warmUp().stream().mapToInt(WarmUp::shifts).findFirst());
      table.text(
          "warm_up_finding",
          design -> design.tuning().warmUp().map(found -> Names.key(found.finding())).orElse(""));
    }
    Consumer<Metric> add =
        metric -> table.optionalEstimate(metric.key(), design -> design.estimate(metric));
    Metric.OF_DESIGNS.forEach(add);
    table.text("demand", design -> design.standing().map(Names::key).orElse(""));
    table.estimate("throughput_change_percent", Sweep.Design::changePercent);
    table.optional("long_run_wafers_per_hour", design -> design.runs().longRunCapacity());
    measures.forEach(add);
    for (Metric metric : TradeOff.OF_SERVICE) {
      if (Metric.OF_DESIGNS.contains(metric)
          || measures.stream().anyMatch(one -> one.key().equals(metric.key()))) {
        table.optionalEstimate(
            TradeOff.changeKey(metric),
            design -> design.runs().differenceFrom(table.rows().get(0).runs(), metric));
      }
    }
    for (Metric metric : Metric.OF_SLOWEST_LOTS) {
      if (metric.unit() == Metric.Unit.GREATEST) {
        table.optional(metric.key(), design -> design.estimate(metric).map(Estimate::mean));
      } else {
        add.accept(metric);
      }
    }
    LoadFields.addColumns(table, design -> design.runs().load(), Sweep.Design::scenario);
    Metric.OF_QUEUEING.forEach(add);
    table.optional(
        LoadFields.FALLS_BEHIND,
        design -> design.runs().behind().map(time -> Millis.toMinutes((double) time.from())));
    if (table.rows().stream().anyMatch(design -> design.scenario().goal().isPresent())) {
      table.text(
          "goal", design -> design.goal().map(check -> Names.key(check.outcome())).orElse(""));
    }
    return table;
  }

  public DataTable<?> replications() {
    List<Run> runs =
        sweep.designs().stream()
            .flatMap(
                design ->
                    IntStream.rangeClosed(1, design.samples().size())
                        .mapToObj(number -> new Run(design, number)))
            .toList();
    return withRunFigures(withFactors(new DataTable<>(runs), Run::design), measures());
  }

  private static DataTable<Run> withRunFigures(DataTable<Run> table, List<Metric> measures) {
    table.whole("replication", Run::replication);
    Stream.of(Metric.OF_DESIGNS, measures, Metric.OF_SLOWEST_LOTS, Metric.OF_QUEUEING)
        .flatMap(List::stream)
        .forEach(metric -> table.optional(metric.key(), run -> run.sample().value(metric)));
    return table;
  }

  private List<Metric> measures() {
    return Metric.MEASURES.stream()
        .filter(
            metric ->
                sweep.designs().stream().anyMatch(design -> design.estimate(metric).isPresent()))
        .toList();
  }

  /**
   * A factor whose values are all numbers is a column of numbers, with percentages as shares and
   * times in minutes.
   */
  private <T> DataTable<T> withFactors(DataTable<T> table, Function<T, Sweep.Design> design) {
    for (int index = 0; index < sweep.factors().size(); index++) {
      int factor = index;
      String heading = columns.get(factor);
      Function<T, String> value = row -> design.apply(row).values().get(factor);
      List<String> all = sweep.designs().stream().map(one -> one.values().get(factor)).toList();
      Optional<FactorScale> scale = FactorScale.common(all);
      if (scale.isEmpty()) {
        table.text(heading, value);
      } else if (scale.get() == FactorScale.WHOLE) {
        table.whole(heading, row -> Long.parseLong(value.apply(row)));
      } else {
        table.number(heading, row -> scale.get().read(value.apply(row)));
      }
    }
    return table;
  }
}
