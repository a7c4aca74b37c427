package stepsim.analysis.sweep;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import stepsim.measure.Metric;
import stepsim.output.DataTable;
import stepsim.output.Json;
import stepsim.replication.Sample;
import stepsim.report.Report;
import stepsim.study.Estimate;
import stepsim.study.SupplyLoad;
import stepsim.study.WarmUp;
import stepsim.words.Figures;
import stepsim.words.FormattedEstimate;
import stepsim.words.Names;
import stepsim.words.ResultWarning;
import stepsim.words.Summary;

/** A sweep as one tidy table, for the terminal and for files. */
public final class SweepReport {
  private static final int DESIGNS_SHOWN = 40;

  private static final List<String> HEADINGS =
      List.of("Wafers/h", "95% interval", "Long run", "Load", "Cycle time", "Starved");

  private final Sweep sweep;
  private final List<String> columns;

  private record Run(Sweep.Design design, int replication) {
    Sample sample() {
      return design.samples().get(replication - 1);
    }
  }

  SweepReport(Sweep sweep) {
    this.sweep = sweep;
    // All measures count, so that a factor's column does not depend on what the runs met.
    List<Metric> all = Metric.MEASURES;
    List<String> figures = new ArrayList<>();
    figures.addAll(withDesignFigures(new DataTable<>(sweep.designs()), all).headings());
    figures.addAll(withRunFigures(new DataTable<>(List.of()), all).headings());
    columns = FactorColumns.of(sweep.factors(), figures);
  }

  public static Report of(Sweep result) {
    SweepReport parts = new SweepReport(result);
    List<ResultWarning> warnings = SweepWarnings.of(result);
    long budget = result.scenario().scheduler().evaluations();
    return new Report(
            result.scenario(),
            parts.summary(),
            parts.json(warnings),
            warnings,
            () -> new SweepPage(result, parts).page())
        .fixingBudget(
            result.designs().stream()
                .allMatch(one -> one.scenario().scheduler().evaluations() == budget))
        .with("sweep", parts.designs())
        .with("replications", parts.replications());
  }

  Summary summary() {
    List<Sweep.Design> designs = sweep.designs();
    Summary summary =
        new Summary()
            .paragraph(
                sweep.scenario().name()
                    + ": "
                    + Figures.count(designs.size(), "design")
                    + " of "
                    + Names.series(sweep.factors()))
            .blankLine()
            .paragraph(answer())
            .blankLine()
            .table(rows())
            .blankLine();
    String more =
        designs.size() > DESIGNS_SHOWN ? "These are the first " + DESIGNS_SHOWN + ". " : "";
    return summary.paragraph(
        more
            + "Cycle times are in minutes. sweep.csv has every figure of every design, with its"
            + " interval.");
  }

  static FormattedEstimate rate(Sweep.Design design) {
    return FormattedEstimate.number(design.estimate(Metric.WAFERS_PER_HOUR).orElseThrow());
  }

  /** As in "count = 2, ports = 4". */
  String name(Sweep.Design design) {
    return name(design, -1);
  }

  String name(Sweep.Design design, int factorLeftOut) {
    List<String> names = shortNames();
    return IntStream.range(0, names.size())
        .filter(factor -> factor != factorLeftOut)
        .mapToObj(factor -> names.get(factor) + " = " + design.values().get(factor))
        .collect(Collectors.joining(", "));
  }

  /** The greatest of many means is partly luck, so no design is called the best. */
  private String answer() {
    String least = rate(sweep.slowest()).mean();
    String most = rate(sweep.fastest()).mean();
    boolean missesStops =
        sweep.designs().stream().anyMatch(design -> design.runs().unmetStops().isPresent());
    String when = missesStops ? " in the measured time" : "";
    if (least.equals(most)) {
      return "Every design delivers " + most + " wafers an hour" + when + ".";
    }
    return "Throughput"
        + when
        + " ranges from "
        + least
        + " wafers an hour ("
        + name(sweep.slowest())
        + ") to "
        + most
        + " ("
        + name(sweep.fastest())
        + ").";
  }

  String json(List<ResultWarning> warnings) {
    ObjectNode document = Json.document("sweep", sweep.scenario());
    ArrayNode factors = document.putArray("factors");
    for (int index = 0; index < columns.size(); index++) {
      factors.addObject().put("key", sweep.factors().get(index)).put("column", columns.get(index));
    }
    designs().addTo(document.putArray("designs"));
    Json.putWarnings(document, warnings);
    return Json.text(document);
  }

  DataTable<Sweep.Design> designs() {
    return withDesignFigures(
        withFactors(new DataTable<>(sweep.designs()), design -> design), measures());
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
    return table;
  }

  DataTable<?> replications() {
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
    Stream.concat(Metric.OF_DESIGNS.stream(), measures.stream())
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

  private List<List<String>> rows() {
    List<String> headings = new ArrayList<>(shortNames());
    headings.addAll(HEADINGS);
    List<List<String>> rows = new ArrayList<>(List.of(headings));
    for (Sweep.Design design :
        sweep.designs().subList(0, Math.min(DESIGNS_SHOWN, sweep.designs().size()))) {
      FormattedEstimate rate = rate(design);
      Optional<Estimate> load = design.estimate(Metric.LOAD);
      boolean grows = design.standing().equals(Optional.of(SupplyLoad.Standing.OVERLOADED));
      List<String> row = new ArrayList<>(design.values());
      row.addAll(
          List.of(
              rate.mean(),
              rate.interval(),
              design.runs().longRunCapacity().map(most -> Figures.significant(most, 3)).orElse(""),
              load.map(share -> FormattedEstimate.share(share).mean()).orElse("")));
      row.add(
          grows
              ? "grows"
              : design
                  .estimate(Metric.CYCLE_TIME_MIN)
                  .map(time -> FormattedEstimate.number(time).mean())
                  .orElse(""));
      row.add(
          Figures.fixed(100 * design.estimate(Metric.PORT_STARVATION_SHARE).orElseThrow().mean(), 1)
              + "%");
      rows.add(row);
    }
    return rows;
  }

  /** The last part of each key, if that tells them from each other and from the figures. */
  private List<String> shortNames() {
    List<String> names =
        sweep.factors().stream().map(key -> key.replaceFirst(".*\\.", "")).toList();
    boolean hidesFigure =
        names.stream().anyMatch(name -> HEADINGS.stream().anyMatch(name::equalsIgnoreCase));
    return hidesFigure || Set.copyOf(names).size() < names.size() ? sweep.factors() : names;
  }
}
