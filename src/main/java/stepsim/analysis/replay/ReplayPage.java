package stepsim.analysis.replay;

import java.util.List;
import java.util.Optional;
import stepsim.analysis.report.Chart;
import stepsim.analysis.report.Chart.Axis;
import stepsim.analysis.report.Chart.Form;
import stepsim.analysis.report.Chart.Point;
import stepsim.analysis.report.Chart.Scale;
import stepsim.analysis.report.Chart.Series;
import stepsim.analysis.report.GanttView;
import stepsim.analysis.report.Page;
import stepsim.analysis.report.Page.KeyFigure;
import stepsim.model.Fleet;
import stepsim.model.Millis;
import stepsim.output.words.Figures;
import stepsim.output.words.StepperWords;
import stepsim.study.ShiftResult;

/** The page of a replayed shift. */
final class ReplayPage {

  private ReplayPage() {}

  static Page of(Replay replay) {
    Fleet fleet = replay.scenario().fleet();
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
            List.of(new Series("", "", shown.stream().map(lot -> delay(lot, fleet)).toList())),
            List.of());
    GanttView view =
        new GanttView(
            fleet,
            replay.gantt(),
            "the shift's boundary",
            "It runs until the last of the shift's lots is back.");
    return new Page(
        "What happened in this shift?",
        List.of(
            KeyFigure.minutes("Predicted makespan", (double) both.predicted(), ""),
            KeyFigure.minutes(
                "Simulated makespan",
                (double) both.simulated(),
                Figures.signed(both.errorPercent(), 2)
                    + (both.earliestStart() > 0
                        ? "% of the time after the last lot could start"
                        : "%"))),
        Optional.of(view).filter(unused -> !replay.lots().isEmpty()),
        List.of(delays));
  }

  private static Point delay(Replay.Outcome lot, Fleet fleet) {
    double minutes = Millis.toMinutes((double) lot.delay());
    String tip =
        "Lot "
            + lot.predicted().lot().name()
            + " on stepper "
            + StepperWords.label(fleet, lot.predicted().stepper())
            + "\n"
            + Figures.signed(minutes, 1)
            + " min";
    return Point.of(Millis.toMinutes((double) lot.predicted().returned()), minutes, "", tip);
  }
}
