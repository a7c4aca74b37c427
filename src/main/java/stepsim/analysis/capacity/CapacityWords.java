package stepsim.analysis.capacity;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import stepsim.analysis.shared.GoalWords;
import stepsim.experiment.SequentialTest;
import stepsim.model.Goal;
import stepsim.output.words.Figures;
import stepsim.output.words.FormattedEstimate;
import stepsim.output.words.LimitWords;
import stepsim.study.Estimate;

/** The answer of a study of capacity, in sentences that claim no more than was measured. */
final class CapacityWords {
  private static final int DIGITS = 3;

  private final OperatingCurve curve;
  private final ScaledSupply supply;

  CapacityWords(OperatingCurve curve) {
    this.curve = curve;
    supply = curve.supply();
  }

  /**
   * Replications can agree on a rate far more closely than its method is right, so it gets three
   * digits at most. The interval is rounded outwards.
   */
  static FormattedEstimate rate(Estimate lotsPerHour) {
    int decimals =
        Math.max(0, DIGITS - 1 - (int) Math.floor(Math.log10(Math.max(lotsPerHour.mean(), 0.01))));
    return new FormattedEstimate(
        FormattedEstimate.roundedOutwards(lotsPerHour, decimals), 1, "", decimals);
  }

  String answer() {
    String goal =
        curve.goal().limits().isEmpty()
            ? "and still keep up"
            : "with " + GoalWords.of(curve.goal());
    if (curve.most().isEmpty()) {
      return "No supply meets the goal of " + GoalWords.of(curve.goal()) + "." + atLightestLoad();
    }
    Estimate most = curve.most().get().lotsPerHour();
    FormattedEstimate shown = rate(most);
    return "The cell can start "
        + shown.mean()
        + " lots an hour "
        + goal
        + ". That is "
        + otherUnits(most.mean())
        + ". "
        + sureness(shown)
        + today(most);
  }

  String limit() {
    String full =
        "The cell is full at "
            + rate(curve.limit()).mean()
            + " lots an hour. "
            + LimitWords.sentence(curve.limits(), supply.steady());
    return curve.most().map(this::cause).orElse("") + full;
  }

  /** Says which fleet and mix the answer is for, where those change over time. */
  Optional<String> period() {
    return supply
        .period()
        .map(
            window ->
                "The demand or the fleet changes, so this is for the busiest period, from "
                    + Figures.instant(window.from())
                    + ", with its mix of lots and its "
                    + Figures.count(supply.steady().fleet().present().size(), "stepper")
                    + ".");
  }

  /**
   * Returns "today" or, where the supply changes, words for the period that the answer is about.
   */
  String nameOfToday() {
    return supply.period().isPresent() ? "that period" : "today";
  }

  String wafersPerWeek(double lotsPerHour) {
    return Figures.significant(supply.wafersPerWeek(lotsPerHour), 3);
  }

  private String otherUnits(double rate) {
    List<String> parts = new ArrayList<>();
    if (supply.step() > 0) {
      parts.add(Figures.count(Math.round(rate / supply.step()), "lot") + " a shift");
    }
    parts.add(wafersPerWeek(rate) + " wafers a week");
    supply
        .today()
        .ifPresent(
            today ->
                parts.add(
                    Figures.fixed(100 * rate / today, 0)
                        + "% of "
                        + (supply.period().isPresent() ? "the busiest period's" : "today's")
                        + " supply"));
    return String.join(", or ", parts);
  }

  private static String sureness(FormattedEstimate most) {
    return most.interval().contains(" to ")
        ? "With 95% confidence, the true figure is from " + most.interval() + "."
        : "";
  }

  private String today(Estimate most) {
    if (supply.today().isEmpty()) {
      return "";
    }
    double rate = supply.today().get();
    Estimate.Interval range = most.interval().orElseThrow();
    String subject =
        " So "
            + (supply.period().isPresent() ? "that period's " : "today's ")
            + Figures.significant(rate, 3)
            + " lots an hour ";
    if (rate > range.high() * (1 + SequentialTest.ROUNDING)) {
      return subject + "are too many.";
    }
    return rate <= range.low() ? subject + "leave room." : subject + "are at the edge of the goal.";
  }

  private String cause(OperatingCurve.Most most) {
    String load = Figures.fixed(100 * most.lotsPerHour().mean() / curve.limit().mean(), 0) + "%";
    if (curve.goal().limits().isEmpty()) {
      return "At that rate the queue has no end, so give a goal to find a rate to plan with. ";
    }
    return most.setBy() == Goal.Figure.LOAD
        ? "The goal's limit on the load sets that rate. "
        : "The " + GoalWords.name(most.setBy()) + " reaches its goal at " + load + " load. ";
  }

  private String atLightestLoad() {
    if (curve.points().isEmpty()) {
      return " Even the lightest supply that was tried does not settle.";
    }
    OperatingCurve.Point lightest = curve.points().get(0);
    String load = Figures.fixed(100 * lightest.lotsPerHour() / curve.limit().mean(), 0);
    return " Even at " + load + "% load, " + GoalWords.whyMissed(lightest.goal()) + ".";
  }
}
