package stepsim.analysis.shared;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import stepsim.experiment.Runs;
import stepsim.measure.Metric;
import stepsim.model.Scenario;
import stepsim.output.words.FormattedEstimate;
import stepsim.output.words.ResultWarning;
import stepsim.study.Estimate;
import stepsim.study.RunResult;

/** Says that a rule leaves some lots behind, which a good mean cycle time would hide. */
public final class LeftBehindWords {
  private final Scenario scenario;
  private final Function<Metric, Optional<Estimate>> figures;

  private LeftBehindWords(Scenario scenario, Function<Metric, Optional<Estimate>> figures) {
    this.scenario = scenario;
    this.figures = figures;
  }

  /** Returns the words for a run, or nothing if it left no lot behind. */
  public static Optional<LeftBehindWords> of(RunResult run) {
    return Optional.of(new LeftBehindWords(run.scenario(), metric -> metric.in(run)))
        .filter(LeftBehindWords::applies);
  }

  /** Returns the words for a design, or nothing if it left no lot behind. */
  public static Optional<LeftBehindWords> of(Runs design) {
    return Optional.of(new LeftBehindWords(design.scenario(), design::estimate))
        .filter(LeftBehindWords::applies);
  }

  /** Returns one warning for all designs of a study, which describes the worst design. */
  public static Optional<ResultWarning> inDesigns(List<Runs> designs) {
    List<LeftBehindWords> found = designs.stream().flatMap(one -> of(one).stream()).toList();
    String lead =
        designs.size() == 1
            ? ""
            : "Lots are left behind in " + found.size() + " of " + designs.size() + " designs. ";
    return found.stream()
        .max(Comparator.comparingDouble(one -> one.mean(Metric.MAX_CYCLE_TIME_MIN)))
        .map(worst -> worst.warning(lead + (found.size() > 1 ? "In the worst, some" : "Some")));
  }

  /** Returns a short sentence that follows the mean cycle time in an answer. */
  public String sentence() {
    return "Some lots are left behind: the longest cycle time is " + longest() + ".";
  }

  public ResultWarning warning() {
    return warning("Some");
  }

  private ResultWarning warning(String lead) {
    String atEnd =
        mean(Metric.LOTS_LEFT_AT_END) > 0
            ? " Some were still waiting when the last shift ended. They were then run while no more"
                + " lots arrived, so in a fab they could wait even longer."
            : "";
    return new ResultWarning(
        "lots_left_behind",
        lead
            + " lots that are "
            + ControlWords.of(scenario)
            + " wait far past their turn, because lots that came later keep going first. The"
            + " longest cycle time is "
            + longest()
            + ", against a mean of "
            + minutes(Metric.CYCLE_TIME_MIN)
            + "."
            + atEnd);
  }

  private boolean applies() {
    return mean(Metric.LOTS_LEFT_BEHIND) > 0;
  }

  private String longest() {
    return minutes(Metric.MAX_CYCLE_TIME_MIN);
  }

  private String minutes(Metric metric) {
    return FormattedEstimate.number(figures.apply(metric).orElseThrow()).mean() + " min";
  }

  private double mean(Metric metric) {
    return figures.apply(metric).map(Estimate::mean).orElse(0.0);
  }
}
