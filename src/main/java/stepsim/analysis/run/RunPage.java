package stepsim.analysis.run;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import stepsim.analysis.report.Chart;
import stepsim.analysis.report.Chart.Axis;
import stepsim.analysis.report.Chart.Form;
import stepsim.analysis.report.Chart.Mark;
import stepsim.analysis.report.Chart.Point;
import stepsim.analysis.report.Chart.Scale;
import stepsim.analysis.report.Chart.Series;
import stepsim.analysis.report.Charts;
import stepsim.analysis.report.GanttView;
import stepsim.analysis.report.Page;
import stepsim.analysis.report.Page.KeyFigure;
import stepsim.measure.Metric;
import stepsim.model.Scenario;
import stepsim.output.words.Figures;
import stepsim.output.words.FormattedEstimate;
import stepsim.output.words.StepperWords;
import stepsim.study.Estimate;
import stepsim.study.Flow;
import stepsim.study.Gantt;
import stepsim.study.Performance;
import stepsim.study.RunResult;
import stepsim.study.StageLoad;

/** The page of a run. */
final class RunPage {
  private static final String QUESTION = "What do these steppers deliver?";
  private static final List<Metric> KEY_METRICS =
      List.of(
          Metric.WAFERS_PER_HOUR,
          Metric.CYCLE_TIME_MIN,
          Metric.RAW_PROCESS_TIME_MIN,
          Metric.QUEUE_TIME_MIN,
          Metric.X_FACTOR,
          Metric.MAX_CYCLE_TIME_MIN,
          Metric.ALIGNER_UTILIZATION,
          Metric.PORT_STARVATION_SHARE,
          Metric.ERROR_PERCENT);
  private static final int MOST_STEPS = 250;

  private final RunResult result;
  private final Scenario scenario;
  private final List<ShiftTrend> trend;

  RunPage(RunResult result) {
    this.result = result;
    scenario = result.scenario();
    trend = ShiftTrend.of(result, MOST_STEPS);
  }

  Page page() {
    Performance fleet = result.fleet();
    if (!fleet.wafersPerHour().isKnown()) {
      return new Page(QUESTION, List.of(), Optional.empty(), List.of());
    }
    String lastShift =
        scenario.shifts().count().isEmpty() ? " The last shift counts until the list is done." : "";
    List<Chart> charts =
        List.of(
            Charts.alignerTime(
                List.copyOf(fleet.alignerTime().keySet()),
                "More ports can win back only the time that is starved by full ports." + whiskers(),
                "Share of the time (%)",
                state -> FormattedEstimate.share(fleet.aligner(state))),
            stages(),
            byShift(
                "throughput",
                "Throughput by shift",
                "Wafers per hour",
                lastShift,
                ShiftTrend::wafersPerHour),
            byShift(
                "stocker",
                "Stocker level by shift",
                "Lots waiting, on average",
                " A line that keeps rising means that the fleet falls behind.",
                ShiftTrend::stockerLots),
            cycleTimes(),
            Charts.makespans(result.shifts(), result.validation(), "shift"));
    return new Page(
        QUESTION,
        figures(),
        result.gantt().map(this::view),
        Stream.of(new PeriodTables(result).charts(), charts, LayerPage.charts(result))
            .flatMap(List::stream)
            .toList(),
        LayerPage.sharing(result));
  }

  private List<KeyFigure> figures() {
    // No figure of a dispatched run rests on the emulator, so its error is no key figure there.
    return KEY_METRICS.stream()
        .filter(metric -> !metric.equals(Metric.ERROR_PERCENT) || !scenario.control().dispatches())
        .flatMap(
            metric ->
                metric
                    .in(result)
                    .map(value -> KeyFigure.of(metric.title(), FormattedEstimate.of(metric, value)))
                    .stream())
        .toList();
  }

  private GanttView view(Gantt gantt) {
    String shift = "shift " + (scenario.shifts().warmUp() + 1);
    return new GanttView(
        scenario.fleet(),
        gantt,
        "the start of " + shift,
        "This is " + shift + " of replication 1; stepsim replay shows any other.");
  }

  private String whiskers() {
    return scenario.replications() > 1 ? " Whiskers are 95% intervals." : "";
  }

  private Chart stages() {
    List<StageLoad> loads = result.stages();
    List<Series> series = new ArrayList<>();
    series.add(
        new Series(
            "processing",
            "processing",
            Charts.byIndex(
                loads,
                (i, load) ->
                    Point.of(
                        i,
                        FormattedEstimate.share(load.utilization()),
                        name(load) + ", processing"))));
    if (loads.stream().anyMatch(load -> load.blocked().mean() > 0)) {
      series.add(
          new Series(
              "blocked",
              "blocked",
              Charts.byIndex(
                  loads,
                  (i, load) ->
                      Point.of(
                          i, FormattedEstimate.share(load.blocked()), name(load) + ", blocked"))));
    }
    return new Chart(
        "stages",
        Form.STACKED_BARS,
        "Utilization by stage",
        "In the order that a wafer meets them. The busiest stage sets the pace.",
        Axis.of("", loads.stream().map(this::name).toList()),
        Axis.of("Share of chamber time (%)", Scale.FROM_ZERO),
        series,
        List.of());
  }

  private String name(StageLoad load) {
    if (scenario.fleet().groups().size() == 1) {
      return load.stage().name();
    }
    if (scenario.fleet().hasNames()) {
      List<Integer> steppers = StepperWords.numbers(load.firstStepper(), load.lastStepper());
      return StepperWords.brief(scenario.fleet(), steppers) + ": " + load.stage().name();
    }
    String last = load.lastStepper() > load.firstStepper() ? "-" + load.lastStepper() : "";
    return "#" + load.firstStepper() + last + " " + load.stage().name();
  }

  private Chart byShift(
      String id, String title, String unit, String hint, Function<ShiftTrend, Estimate> figure) {
    List<Point> points = new ArrayList<>();
    for (ShiftTrend step : trend) {
      String shifts =
          step.first() == step.last()
              ? "Shift " + step.first()
              : "Shifts " + step.first() + " to " + step.last();
      points.add(
          Point.of(
              (step.first() + step.last()) / 2.0,
              FormattedEstimate.number(figure.apply(step)),
              shifts));
    }
    int each = trend.get(0).last();
    String band =
        scenario.replications() > 1
            ? "The mean over replications, with its 95% band."
            : "One replication.";
    String thinned =
        each == 1
            ? ""
            : " Thinned to one point for every "
                + Figures.count(each, "shift")
                + "; shifts.csv has them all.";
    int warmUp = scenario.shifts().warmUp();
    return new Chart(
        id,
        Form.LINES,
        title,
        band + hint + thinned,
        Axis.of("Shift", Scale.WHOLE),
        Axis.of(unit, Scale.FROM_ZERO),
        List.of(new Series("", "", points)),
        warmUp == 0 ? List.of() : List.of(new Mark(Mark.Kind.SHADE, "warm-up", 0, warmUp + 0.5)));
  }

  private Chart cycleTimes() {
    Flow flow = result.flow();
    List<Mark> marks = new ArrayList<>();
    flow.cycleTime()
        .ifPresent(time -> marks.add(new Mark(Mark.Kind.UPRIGHT, "mean", time.mean(), 0)));
    flow.cycleTimePercentile95()
        .ifPresent(time -> marks.add(new Mark(Mark.Kind.UPRIGHT, "95%", time.mean(), 0)));
    return new Chart(
        "cycle-times",
        Form.HISTOGRAM,
        "The spread of cycle times",
        "From a lot's arrival until it is back, over "
            + Figures.count(flow.cycleTimes().total(), "lot")
            + " in all replications.",
        Axis.of("Cycle time (min)", Scale.FITTED),
        Axis.of("Share of lots (%)", Scale.FROM_ZERO),
        Charts.bins(flow.cycleTimes(), "lot", " min"),
        marks);
  }
}
