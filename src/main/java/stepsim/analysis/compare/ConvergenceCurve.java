package stepsim.analysis.compare;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import stepsim.analysis.report.Chart;
import stepsim.analysis.report.Chart.Axis;
import stepsim.analysis.report.Chart.Form;
import stepsim.analysis.report.Chart.Point;
import stepsim.analysis.report.Chart.Scale;
import stepsim.analysis.report.Chart.Series;
import stepsim.output.DataTable;
import stepsim.output.words.Figures;
import stepsim.scheduler.Schedule;
import stepsim.study.Convergence;

/** How the best plan of a search improves with its evaluations: as data, a table and a chart. */
public final class ConvergenceCurve {

  private static final int STEPS_PER_DECADE = 5;

  private ConvergenceCurve() {}

  /** The evaluations at which every search is looked at: evenly spread on a log scale, from 1. */
  static long evaluationsAt(int step) {
    return Math.round(StrictMath.pow(10, (double) step / STEPS_PER_DECADE));
  }

  /** The best makespan at each step, up to the first that lies beyond the end of the search. */
  static List<Long> bestAtEachStep(Schedule schedule) {
    List<Long> best = new ArrayList<>();
    for (int step = 0; evaluationsAt(step) < schedule.evaluations(); step++) {
      best.add(schedule.bestAfter(evaluationsAt(step)));
    }
    best.add(schedule.predictedMakespan());
    return best;
  }

  /** The mean over trials. A search that has ended keeps its last plan. */
  public static List<Convergence> of(List<Trial> trials, int scheduler) {
    long most =
        trials.stream()
            .mapToLong(trial -> trial.outcomes().get(scheduler).evaluations())
            .max()
            .orElseThrow();
    List<Convergence> curve = new ArrayList<>();
    long reached = 0;
    for (int step = 0; reached < most; step++) {
      int at = step;
      long evaluations = Math.min(most, evaluationsAt(step));
      if (evaluations > reached) {
        DoubleStream percents =
            trials.stream().mapToDouble(trial -> trial.percentAboveBoundAt(scheduler, at));
        curve.add(new Convergence(evaluations, percents.average().orElseThrow()));
        reached = evaluations;
      }
    }
    return curve;
  }

  public static <T> DataTable<?> table(
      List<T> schedulers, Function<T, String> name, Function<T, List<Convergence>> curve) {
    List<Map.Entry<String, Convergence>> rows =
        schedulers.stream()
            .flatMap(one -> curve.apply(one).stream().map(step -> Map.entry(name.apply(one), step)))
            .toList();
    return new DataTable<>(rows)
        .text("scheduler", Map.Entry::getKey)
        .whole("evaluations", row -> row.getValue().evaluations())
        .number("above_bound_percent", row -> row.getValue().percentAboveBound());
  }

  public static Series series(String scheduler, List<Convergence> curve) {
    List<Point> points = new ArrayList<>();
    for (Convergence step : curve) {
      String tip =
          scheduler
              + " after "
              + Figures.count(step.evaluations(), "evaluation")
              + "\n"
              + Figures.fixed(step.percentAboveBound(), 2)
              + "% above the bound";
      points.add(Point.of((double) step.evaluations(), step.percentAboveBound(), "", tip));
    }
    return new Series(scheduler, "", points);
  }

  public static Chart chart(List<Series> schedulers) {
    return new Chart(
        "convergence",
        Form.LINES,
        "How each search converges",
        "The best plan so far, on average over the batches. Lower is better, and no plan can be"
            + " below 0. A scheduler that makes one plan is a dot.",
        Axis.of("Plans tried (evaluations)", Scale.LOG),
        Axis.of("Makespan above the lower bound (%)", Scale.FROM_ZERO),
        schedulers,
        List.of());
  }
}
