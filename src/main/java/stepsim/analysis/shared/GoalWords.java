package stepsim.analysis.shared;

import java.util.ArrayList;
import java.util.List;
import org.apache.commons.lang3.StringUtils;
import stepsim.measure.Metric;
import stepsim.model.Goal;
import stepsim.output.words.Figures;
import stepsim.output.words.FormattedEstimate;
import stepsim.output.words.Names;
import stepsim.study.Estimate;
import stepsim.study.GoalCheck;

/** Says what a goal is, and whether it is met. */
public final class GoalWords {
  public static final String MEANING_OF_X_FACTOR =
      "The X-factor is the cycle time over the time that a lot would take without any wait.";

  private GoalWords() {}

  /** Returns words such as "an X-factor of at most 2 and a load of at most 90%". */
  public static String of(Goal goal) {
    List<String> parts = new ArrayList<>();
    goal.limits()
        .forEach(
            (figure, limit) ->
                parts.add(
                    switch (figure) {
                      case X_FACTOR -> "an X-factor of at most " + limit(figure, limit);
                      case CYCLE_TIME_MIN -> "a mean cycle time of at most " + limit(figure, limit);
                      case CYCLE_TIME_P95_MIN ->
                          "95% of the lots back within " + limit(figure, limit);
                      case LATE_SHARE -> "at most " + limit(figure, limit) + " of the lots late";
                      case LOAD -> "a load of at most " + limit(figure, limit);
                    }));
    return parts.isEmpty() ? "keeping up with the supply" : Names.series(parts);
  }

  /** Returns the figure's name as it stands in a sentence. */
  public static String name(Goal.Figure figure) {
    return switch (figure) {
      case X_FACTOR -> "X-factor";
      case CYCLE_TIME_MIN -> "mean cycle time";
      case CYCLE_TIME_P95_MIN -> "95th percentile of the cycle time";
      case LATE_SHARE -> "share of late lots";
      case LOAD -> "load";
    };
  }

  /** Returns the title of an axis for the figure, with its unit. */
  public static String title(Goal.Figure figure) {
    FormattedEstimate any = shown(figure, Estimate.of(0));
    return StringUtils.capitalize(name(figure))
        + (any.unit().isEmpty() ? "" : " (" + any.unit().strip() + ")");
  }

  public static FormattedEstimate shown(Goal.Figure figure, Estimate value) {
    boolean isTime =
        figure == Goal.Figure.CYCLE_TIME_MIN || figure == Goal.Figure.CYCLE_TIME_P95_MIN;
    return isTime
        ? new FormattedEstimate(value, 1, " min")
        : FormattedEstimate.of(Metric.of(figure), value);
  }

  public static FormattedEstimate shown(GoalCheck.Condition condition) {
    return shown(condition.figure(), condition.value());
  }

  public static String limit(Goal.Figure figure, double limit) {
    FormattedEstimate shown = shown(figure, Estimate.of(limit));
    double number = shown.scale() * limit;
    return (number == Math.rint(number) ? Figures.fixed(number, 0) : Figures.plain(number))
        + shown.unit();
  }

  /** Returns the verdict of one run in a sentence or two. */
  public static String verdict(GoalCheck check, Goal goal) {
    String subject = "the goal of " + of(goal);
    return switch (check.outcome()) {
      case MET -> "The cell meets " + subject + ": " + figures(check, goal) + ".";
      case MISSED -> "The cell misses " + subject + ": " + whyMissed(check) + ".";
      case UNDECIDED ->
          "The run cannot tell whether the cell meets "
              + subject
              + ": "
              + figures(check, goal)
              + ". "
              + advice(check);
    };
  }

  /** Returns words such as "the X-factor is 2.4 (95% interval 2.3 to 2.5)". */
  public static String whyMissed(GoalCheck check) {
    if (check.fallsBehind()) {
      return "it falls behind"
          + check
              .conditionOn(Goal.Figure.LOAD)
              .map(load -> " at " + shown(load).mean() + " load" + when(load))
              .orElse("");
    }
    return figure(check.tightest().orElseThrow());
  }

  /** Returns the figures that the goal limits or, if it limits none, the load. */
  public static String figures(GoalCheck check, Goal goal) {
    List<String> parts =
        check.conditions().stream()
            .filter(one -> goal.limits().isEmpty() || goal.limits().containsKey(one.figure()))
            .map(GoalWords::figure)
            .toList();
    return parts.isEmpty() ? "the run gave no such figure" : Names.series(parts);
  }

  /** Says when a figure is at its worst, if the demand or the fleet changes. */
  public static String when(GoalCheck.Condition condition) {
    return condition
        .periodFrom()
        .map(from -> from == 0 ? " in the first period" : " from " + Figures.instant(from))
        .orElse("");
  }

  private static String figure(GoalCheck.Condition condition) {
    String worst = condition.periodFrom().isEmpty() ? "" : " at its worst," + when(condition);
    return "the " + name(condition.figure()) + " is " + shown(condition).withInterval() + worst;
  }

  private static String advice(GoalCheck check) {
    return check
        .doubt()
        .map(
            doubt ->
                switch (doubt) {
                  case FEW_FAILURES ->
                      "The replications met too few long failures to be sure of that. Use more"
                          + " replications.";
                  case SHORT_RUN ->
                      "The queue may not have reached its usual length yet. Use more shifts.";
                  case AT_LIMIT -> "The cell may not keep up in the long run.";
                })
        .orElse("More replications may settle it.");
  }
}
