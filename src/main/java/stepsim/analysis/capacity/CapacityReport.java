package stepsim.analysis.capacity;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import stepsim.analysis.report.Report;
import stepsim.analysis.shared.ControlWords;
import stepsim.analysis.shared.DesignWarnings;
import stepsim.analysis.shared.GoalFields;
import stepsim.analysis.shared.GoalWords;
import stepsim.analysis.shared.LeftBehindWords;
import stepsim.analysis.shared.LoadFields;
import stepsim.analysis.shared.ScenarioWords;
import stepsim.experiment.Runs;
import stepsim.measure.Metric;
import stepsim.model.Goal;
import stepsim.model.Scenario;
import stepsim.output.DataTable;
import stepsim.output.Json;
import stepsim.output.words.Figures;
import stepsim.output.words.FormattedEstimate;
import stepsim.output.words.Names;
import stepsim.output.words.ResultWarning;
import stepsim.output.words.Summary;
import stepsim.study.Estimate;

/** Puts the report of a study of capacity together. */
final class CapacityReport {
  private final OperatingCurve curve;
  private final CapacityWords words;

  private CapacityReport(OperatingCurve curve) {
    this.curve = curve;
    words = new CapacityWords(curve);
  }

  static Report of(OperatingCurve curve) {
    CapacityReport parts = new CapacityReport(curve);
    return new Report(
            curve.scenario(),
            parts.summary(),
            parts.json(),
            parts.warnings(),
            new CapacityPage(curve)::page)
        .with("curve", parts.table());
  }

  /**
   * Returns the figures of the curve: the cycle time, the X-factor, and any others that the goal
   * limits.
   */
  static List<Goal.Figure> figures(Goal goal) {
    return Stream.concat(
            Stream.of(Goal.Figure.CYCLE_TIME_MIN, Goal.Figure.X_FACTOR),
            goal.figuresOfQueue().stream())
        .distinct()
        .toList();
  }

  private Summary summary() {
    Scenario scenario = curve.scenario();
    Summary summary =
        new Summary()
            .paragraph(ScenarioWords.subject(scenario))
            .paragraph(
                "The same mix of lots at other rates, in the long run, "
                    + ControlWords.of(scenario))
            .blankLine()
            .paragraph(words.answer().strip())
            .paragraph(words.limit());
    words.period().ifPresent(summary::paragraph);
    if (curve.points().isEmpty()) {
      return summary;
    }
    return summary
        .blankLine()
        .table(rows())
        .blankLine()
        .paragraph(
            "Times are in minutes, and +/- is half the 95% interval of the cycle time. Each rate"
                + " was run for as many shifts as its queue needs to settle. "
                + GoalWords.MEANING_OF_X_FACTOR
                + ScenarioWords.withoutStops(scenario));
  }

  private List<List<String>> rows() {
    List<Goal.Figure> others = figures(curve.goal()).stream().skip(1).toList();
    List<String> headings =
        new ArrayList<>(List.of("Lots/h", "Wafers/week", "Load", "Cycle time", "+/-"));
    others.forEach(figure -> headings.add(Metric.of(figure).title()));
    List<List<String>> rows = new ArrayList<>(List.of(headings));
    for (OperatingCurve.Point point : curve.points()) {
      boolean isToday = curve.today().equals(Optional.of(point));
      FormattedEstimate time =
          FormattedEstimate.number(point.runs().estimate(Metric.CYCLE_TIME_MIN).orElseThrow());
      List<String> row = new ArrayList<>();
      row.add(
          Figures.significant(point.lotsPerHour(), 3)
              + (isToday ? " (" + words.nameOfToday() + ")" : ""));
      row.add(words.wafersPerWeek(point.lotsPerHour()));
      row.add(
          Figures.fixed(100 * point.runs().estimate(Metric.LOAD).orElseThrow().mean(), 0) + "%");
      row.add(time.mean());
      row.add(
          time.estimate()
              .interval()
              .map(range -> Figures.fixed(range.halfWidth(), time.decimals()))
              .orElse(""));
      for (Goal.Figure figure : others) {
        Metric metric = Metric.of(figure);
        row.add(
            point
                .runs()
                .estimate(metric)
                .map(value -> FormattedEstimate.of(metric, value).mean())
                .orElse(""));
      }
      rows.add(row);
    }
    return rows;
  }

  private ObjectNode json() {
    ObjectNode document = Json.document("capacity", curve.scenario());
    Json.putRule(document, curve.scenario());
    GoalFields.putLimits(document, curve.goal());
    Optional<Estimate> most = curve.most().map(OperatingCurve.Most::lotsPerHour);
    Optional<Double> today = curve.supply().today();
    Json.put(document, "most_lots_per_hour", most);
    Json.put(
        document,
        "most_wafers_per_week",
        most.map(rate -> rate.times(curve.supply().wafersPerWeek(1))));
    Json.put(
        document,
        "most_share_of_today",
        most.flatMap(rate -> today.map(own -> rate.times(1 / own))));
    document.put("most_set_by", curve.most().map(found -> Names.key(found.setBy())).orElse(null));
    document.put("today_lots_per_hour", today.map(Figures::stored).orElse(null));
    Json.put(document, "limit_lots_per_hour", curve.limit());
    LoadFields.putLimits(document, curve.limits(), curve.supply().steady());
    table().addTo(document.putArray("curve"));
    return document.put("sentence", words.answer().strip());
  }

  private DataTable<OperatingCurve.Point> table() {
    DataTable<OperatingCurve.Point> table =
        new DataTable<>(curve.points())
            .number("lots_per_hour", OperatingCurve.Point::lotsPerHour)
            .number("wafers_per_week", point -> curve.supply().wafersPerWeek(point.lotsPerHour()));
    Stream.concat(Stream.of(Goal.Figure.LOAD), figures(curve.goal()).stream())
        .map(Metric::of)
        .forEach(
            metric -> table.optionalEstimate(metric.key(), point -> point.runs().estimate(metric)));
    return table
        .text("goal", point -> Names.key(point.goal().outcome()))
        .whole("replications", point -> point.runs().samples().size())
        .whole("shifts", point -> point.runs().scenario().shifts().count().orElseThrow())
        .whole("warm_up", point -> point.runs().scenario().shifts().warmUp());
  }

  private List<ResultWarning> warnings() {
    List<ResultWarning> warnings = new ArrayList<>();
    if (!curve.unsettled().isEmpty()) {
      List<String> rates =
          curve.unsettled().stream()
              .map(point -> Figures.significant(point.lotsPerHour(), 3))
              .toList();
      warnings.add(
          new ResultWarning(
              "never_settles",
              "At "
                  + Names.series(rates)
                  + " lots an hour, the queue did not settle in the longest run that the study"
                  + " makes by itself, so the curve leaves that out. To allow longer runs, raise"
                  + " shifts.count and shifts.warm-up."));
    }
    curve.most().flatMap(this::aboutPrecision).ifPresent(warnings::add);
    List<Runs> runs = curve.points().stream().map(OperatingCurve.Point::runs).toList();
    if (runs.stream().anyMatch(Runs::waitsForBoundary)) {
      warnings.add(
          new ResultWarning(
              "waits_for_boundary",
              "The wait for a shift boundary is over a quarter of the cycle time. "
                  + DesignWarnings.DISPATCH_INSTEAD));
    }
    LeftBehindWords.inDesigns(runs).ifPresent(warnings::add);
    return warnings;
  }

  private Optional<ResultWarning> aboutPrecision(OperatingCurve.Most most) {
    if (!most.isBracketed()) {
      return ResultWarning.one(
          "limit_not_bracketed",
          "The queue is too slow to settle near the answer, so the study could not narrow it down."
              + " The interval runs from the highest rate that met the goal to the lowest that did"
              + " not, or to the full cell. Plan with its lower end.");
    }
    Estimate rate = most.lotsPerHour();
    double beyondRounding = rate.interval().orElseThrow().halfWidth() - curve.supply().step() / 2;
    return beyondRounding <= curve.precision().target() * rate.mean()
        ? Optional.empty()
        : ResultWarning.one(
            "precision_missed",
            "The answer is known only to within "
                + Figures.significant(100 * rate.relativeHalfWidth(), 2)
                + "%. More replications would narrow it: raise --max-replications.");
  }
}
