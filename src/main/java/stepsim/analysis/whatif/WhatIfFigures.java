package stepsim.analysis.whatif;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import stepsim.analysis.report.Chart;
import stepsim.analysis.report.Charts;
import stepsim.analysis.report.Report;
import stepsim.analysis.run.RunReport;
import stepsim.analysis.shared.ControlWords;
import stepsim.analysis.shared.DesignWarnings;
import stepsim.analysis.shared.ScenarioWords;
import stepsim.analysis.shared.TradeOff;
import stepsim.experiment.Series;
import stepsim.measure.Metric;
import stepsim.model.Scenario;
import stepsim.model.Tool;
import stepsim.output.words.FormattedEstimate;
import stepsim.output.words.ResultWarning;
import stepsim.output.words.SafeText;
import stepsim.study.AlignerState;
import stepsim.study.Estimate;
import stepsim.study.Measure;
import stepsim.study.RunResult;
import stepsim.study.SupplyLoad;

/**
 * The figures of a design from the replications that have finished so far.
 *
 * @param replications 0 for a first glance, which rests on a single shift
 * @param wanted how many replications there will be in the end
 * @param design a description of the design in a few words
 * @param answer the first paragraph of the answer that {@code run} would give
 */
public record WhatIfFigures(
    int replications,
    int wanted,
    String design,
    String answer,
    List<Figure> figures,
    Chart alignerTime,
    List<String> warnings) {

  private static final List<Metric> METRICS =
      List.of(
          Metric.WAFERS_PER_HOUR,
          Metric.CYCLE_TIME_MIN,
          Metric.RAW_PROCESS_TIME_MIN,
          Metric.QUEUE_TIME_MIN,
          Metric.X_FACTOR,
          Metric.MAX_CYCLE_TIME_MIN,
          Metric.LOAD,
          Metric.PORT_STARVATION_SHARE,
          Metric.of(Measure.TARDINESS_MIN));

  /**
   * One metric as it is shown.
   *
   * @param values the value in each replication that has one, by the replication's number from 1
   */
  public record Figure(
      String key, String label, String mean, String interval, Map<Integer, Double> values) {}

  /** How a design's figure differs from another's. */
  public record Difference(String key, String mean, String interval) {}

  static WhatIfFigures of(RunResult run, List<RunResult> eachAlone, int wanted) {
    Report report = RunReport.of(run);
    Scenario scenario = run.scenario();

    List<Tool> withSidePlaces =
        scenario.fleet().tools().stream().filter(Tool::usesSidePlaces).toList();
    return new WhatIfFigures(
        eachAlone.size(),
        wanted,
        design(scenario),
        report.summary().answer().get(0),
        figures(run, eachAlone),
        alignerTime(run),
        Stream.concat(
                report.warnings().stream(), DesignWarnings.aboutSideMoves(withSidePlaces).stream())
            .map(ResultWarning::message)
            .map(SafeText::inert)
            .toList());
  }

  /**
   * One shift is too little for a verdict or a warning, so a glance has only figures. Its load was
   * not measured.
   */
  static WhatIfFigures ofGlance(RunResult run, int wanted) {
    List<Figure> measured =
        figures(run, List.of()).stream()
            .filter(figure -> !figure.key().equals(Metric.LOAD.key()))
            .toList();
    return new WhatIfFigures(
        0, wanted, design(run.scenario()), "", measured, alignerTime(run), List.of());
  }

  /**
   * Returns the differences in the figures that both designs have, paired by replication. Shares
   * differ by percentage points: 30% against 20% is 10 points.
   */
  public static List<Difference> differences(List<Figure> own, List<Figure> reference) {
    List<Difference> differences = new ArrayList<>();
    for (Metric metric : METRICS) {
      if (metric.unit() == Metric.Unit.GREATEST) {
        // The greatest value of all replications is no mean, so it has no paired difference.
        continue;
      }
      valuesOf(metric, own)
          .minus(valuesOf(metric, reference))
          .estimateIfAny()
          .map(difference -> FormattedEstimate.of(metric, difference))
          .map(
              shown ->
                  new FormattedEstimate(
                      shown.estimate(), shown.scale(), shown.unit().isEmpty() ? "" : " points"))
          .ifPresent(
              shown ->
                  differences.add(
                      new Difference(metric.key(), shown.signedMean(), shown.interval())));
    }
    return differences;
  }

  private static String design(Scenario scenario) {
    return SafeText.inert(ScenarioWords.subject(scenario) + "; " + ControlWords.of(scenario));
  }

  private static List<Figure> figures(RunResult run, List<RunResult> eachAlone) {
    return METRICS.stream()
        .filter(metric -> isShown(metric, run))
        .map(metric -> figure(metric, run, eachAlone))
        .toList();
  }

  private static Chart alignerTime(RunResult run) {
    List<AlignerState> states =
        AlignerState.possibleIn(run.scenario()).stream()
            .filter(state -> run.fleet().aligner(state).isKnown())
            .toList();
    return Charts.alignerTime(
        states,
        "",
        "Share of the time (%)",
        state -> FormattedEstimate.share(run.fleet().aligner(state)));
  }

  /**
   * Returns whether a metric has a value worth showing. Cycle time and tardiness say nothing of a
   * fleet that is saturated, or that falls ever further behind.
   */
  private static boolean isShown(Metric metric, RunResult run) {
    boolean settles =
        !run.scenario().demand().isSaturating()
            && run.load().stream()
                .noneMatch(load -> load.standing() == SupplyLoad.Standing.OVERLOADED);
    return metric.in(run).filter(Estimate::isKnown).isPresent()
        && (settles || !TradeOff.growsWithQueue(metric));
  }

  private static Figure figure(Metric metric, RunResult run, List<RunResult> eachAlone) {
    Series values =
        Series.ofSome(
            eachAlone, one -> metric.in(one).filter(Estimate::isKnown).map(Estimate::mean));
    FormattedEstimate shown = FormattedEstimate.of(metric, metric.in(run).orElseThrow());
    return new Figure(
        metric.key(),
        metric.title(),
        shown.mean(),
        shown.intervalInWords(),
        values.byReplication());
  }

  private static Series valuesOf(Metric metric, List<Figure> figures) {
    Map<Integer, Double> values =
        figures.stream()
            .filter(one -> one.key().equals(metric.key()))
            .map(Figure::values)
            .findAny()
            .orElse(Map.of());
    return new Series(new TreeMap<>(values));
  }
}
