package stepsim.report;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import stepsim.model.Millis;
import stepsim.report.Chart.Axis;
import stepsim.report.Chart.Form;
import stepsim.report.Chart.Point;
import stepsim.report.Chart.Scale;
import stepsim.report.Chart.Series;
import stepsim.report.Page.KeyFigure;
import stepsim.study.AlignerState;
import stepsim.study.Estimate;
import stepsim.study.PlanGantt;
import stepsim.study.PlanResult;
import stepsim.study.Replay;
import stepsim.study.ScheduleResult;
import stepsim.study.ShiftResult;

/** The pages about a single plan. */
final class PlanPage {
  private PlanPage() {}

  static Page of(PlanResult result) {
    if (result.method() != PlanResult.Method.SIMULATE) {
      return page("How long does this plan take, by the emulator?", result, List.of(), List.of());
    }
    KeyFigure starved =
        KeyFigure.minutes(
            "Starved by full ports",
            result.alignerTime(AlignerState.PORT_STARVATION),
            "aligner time lost");
    Chart time =
        Charts.alignerTime(
            AlignerState.possibleIn(result.scenario().fleet()),
            "All aligners together, up to the makespan.",
            "Time (min)",
            state -> Shown.number(Estimate.of(Millis.toMinutes(result.alignerTime(state)))));
    return page(
        "How long does this plan take, event by event?", result, List.of(starved), List.of(time));
  }

  static Page of(ScheduleResult result) {
    String gap =
        result.isOptimal()
            ? "the plan is optimal"
            : PlanScreen.noPlan(result) + " can finish sooner";
    KeyFigure bound = KeyFigure.minutes("Lower bound", (double) result.lowerBound(), gap);
    return page("What is the best plan for these lots?", result.times(), List.of(bound), List.of());
  }

  static Page of(Replay replay) {
    ShiftResult.Makespans both = replay.makespans();
    List<Replay.Outcome> shown = Chart.thinned(replay.lots(), Chart.MOST_POINTS);
    Chart delays =
        new Chart(
            "delays",
            Form.SCATTER,
            "When the lots fell behind the prediction",
            "Each dot is a lot. A step up shows where something held a stepper back."
                + Chart.thinning(shown.size(), replay.lots().size(), "lot", "lot_times.csv"),
            Axis.of("Predicted return (min)", Scale.FITTED),
            Axis.of("Later than predicted (min)", Scale.FROM_ZERO),
            List.of(new Series("", "", shown.stream().map(PlanPage::delay).toList())),
            List.of());
    GanttView view =
        new GanttView(
            replay.scenario().fleet(),
            replay.gantt(),
            "the shift's boundary",
            "It runs until the last lot of the shift's plan is back.");
    return new Page(
        "What happened in this shift?",
        List.of(
            KeyFigure.minutes("Predicted makespan", (double) both.predicted(), ""),
            KeyFigure.minutes(
                "Simulated makespan",
                (double) both.simulated(),
                Figures.signed(both.errorPercent(), 2) + "%")),
        Optional.of(view).filter(unused -> !replay.lots().isEmpty()),
        List.of(delays));
  }

  private static Point delay(Replay.Outcome lot) {
    double minutes = Millis.toMinutes((double) lot.delay());
    String tip =
        "Lot "
            + lot.predicted().lot().name()
            + " on stepper "
            + lot.predicted().stepper()
            + "\n"
            + Figures.signed(minutes, 1)
            + " min";
    return Point.of(Millis.toMinutes((double) lot.predicted().returned()), minutes, "", tip);
  }

  private static Page page(
      String question, PlanResult result, List<KeyFigure> further, List<Chart> charts) {
    long wafers = result.lots().stream().mapToLong(lot -> lot.lot().wafers()).sum();
    List<KeyFigure> figures = new ArrayList<>();
    figures.add(
        KeyFigure.minutes("Makespan", (double) result.makespan(), "until the last lot is back"));
    figures.addAll(further);
    figures.add(
        new KeyFigure(
            "Lots", Figures.fixed(result.lots().size(), 0), Figures.count(wafers, "wafer")));
    String note =
        result.method() == PlanResult.Method.SIMULATE
            ? "One replication, from empty tools."
            : "The tool is as the emulator takes it to be: with mean times, and no failures or"
                + " other effects.";
    Optional<GanttView> view =
        result.makespan() == 0
            ? Optional.empty()
            : Optional.of(
                new GanttView(result.scenario().fleet(), PlanGantt.of(result), "the start", note));
    return new Page(question, figures, view, charts);
  }
}
