package stepsim.analysis.plan;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.StringJoiner;
import java.util.stream.Stream;
import stepsim.model.LotTimes;
import stepsim.model.Millis;
import stepsim.model.Scenario;
import stepsim.study.AlignerState;
import stepsim.study.PlanResult;
import stepsim.study.ScheduleResult;
import stepsim.words.Figures;
import stepsim.words.Summary;

/** The makespan of one plan, and as many of its lots as fit on a screen. */
final class PlanSummary {
  private static final int LOTS_SHOWN = 12;

  private PlanSummary() {}

  static Summary of(PlanResult result) {
    if (result.method() == PlanResult.Method.SIMULATE) {
      return of(result, "simulated", List.of(alignerTime(result)));
    }
    return of(result, "emulated", List.of());
  }

  static Summary of(ScheduleResult result) {
    String how = "planned by " + result.times().scenario().scheduler().name();
    return of(result.times(), how, List.of(quality(result), "The plan is saved as plan.csv."));
  }

  /** As in "no plan that keeps the priorities". */
  static String noPlan(ScheduleResult result) {
    boolean differ =
        result.times().lots().stream().mapToInt(lot -> lot.lot().priority()).distinct().count() > 1;
    return differ ? "no plan that keeps the priorities" : "no plan";
  }

  private static String quality(ScheduleResult result) {
    if (result.isOptimal()) {
      boolean leavesOut = !Omissions.of(result.times()).effects().isEmpty();
      return "That is optimal"
          + (leavesOut ? " by the emulator's times: " : ": ")
          + noPlan(result)
          + " can finish sooner.";
    }
    if (result.meetsBound()) {
      return "Without stops, "
          + noPlan(result)
          + " could finish sooner. But one falls inside this plan, so another may well be better.";
    }
    double percentRoundedUp = Math.ceil(10_000 * result.possibleGain()) / 100;
    return "No plan can finish before "
        + Figures.exactMinutes((double) result.lowerBound())
        + " min, so at most "
        + Figures.fixed(percentRoundedUp, 2)
        + "% is left to gain after "
        + Figures.count(result.evaluations(), "evaluation")
        + ".";
  }

  private static Summary of(PlanResult result, String how, List<String> findings) {
    Scenario scenario = result.scenario();
    Summary summary = new Summary();
    summary.paragraph(
        scenario.name()
            + ": "
            + Figures.count(result.lots().size(), "lot")
            + " on "
            + Figures.count(scenario.fleet().size(), "stepper")
            + ", "
            + how);
    summary.blankLine();
    summary.paragraph(
        "The makespan is "
            + Figures.exactMinutes((double) result.makespan())
            + " min: the last lot is then back in the stocker.");
    findings.forEach(summary::paragraph);
    if (result.restsOnDraws()) {
      summary.paragraph(
          "Some times were drawn at random with seed "
              + scenario.seed()
              + "; another --seed gives other figures.");
    }
    summary.blankLine().table(lots(result.lots()));
    if (result.lots().size() > LOTS_SHOWN) {
      summary.paragraph(
          "... and " + (result.lots().size() - LOTS_SHOWN) + " more in lot_times.csv");
    }
    return summary;
  }

  private static String alignerTime(PlanResult result) {
    StringJoiner parts = new StringJoiner(", ", "Aligner time in minutes: ", ".");
    for (AlignerState state : AlignerState.values()) {
      double millis = result.alignerTime(state);
      if (millis > 0 || state == AlignerState.PORT_STARVATION) {
        parts.add(Figures.exactMinutes(millis) + " " + state.label());
      }
    }
    return parts.toString();
  }

  private static List<List<String>> lots(List<LotTimes> lots) {
    List<LotTimes> shown = lots.subList(0, Math.min(LOTS_SHOWN, lots.size()));
    int decimals =
        shown.stream()
            .flatMap(lot -> Stream.of(lot.docked(), lot.returned()))
            .mapToInt(time -> new BigDecimal(Figures.exactMinutes(time.doubleValue())).scale())
            .max()
            .orElse(0);
    List<List<String>> rows = new ArrayList<>();
    rows.add(List.of("Lot", "Wafers", "Stepper", "Docked (min)", "Returned (min)"));
    for (LotTimes lot : shown) {
      rows.add(
          List.of(
              lot.lot().name(),
              String.valueOf(lot.lot().wafers()),
              String.valueOf(lot.stepper()),
              Figures.fixed(Millis.toMinutes((double) lot.docked()), decimals),
              Figures.fixed(Millis.toMinutes((double) lot.returned()), decimals)));
    }
    return rows;
  }
}
