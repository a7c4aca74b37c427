package stepsim.report;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import stepsim.model.Millis;
import stepsim.report.Chart.Axis;
import stepsim.report.Chart.Form;
import stepsim.report.Chart.Mark;
import stepsim.report.Chart.Point;
import stepsim.report.Chart.Scale;
import stepsim.report.Chart.Series;
import stepsim.report.Page.KeyFigure;
import stepsim.study.ClaimCheck;
import stepsim.study.Diagnosis;
import stepsim.study.Validation;
import stepsim.study.Verdict;

/** The page of a validation. */
final class DiagnosisPage {
  private static final String ERROR = "Makespan error (%)";

  private final Diagnosis result;
  private final Validation summary;
  private final String unit;
  private final double tolerance;

  DiagnosisPage(Diagnosis result) {
    this.result = result;
    summary = result.summary();
    unit = DiagnosisScreen.unit(result);
    tolerance = summary.tolerancePercent();
  }

  Page page() {
    List<Chart> charts = new ArrayList<>();
    result.claims().map(this::claims).ifPresent(charts::add);
    charts.addAll(
        List.of(errors(), causes(), worst(), Charts.makespans(result.shifts(), summary, unit)));
    String whose = result.claims().isPresent() ? "this plan's times" : "the emulator";
    return new Page("How far can " + whose + " be trusted?", figures(), Optional.empty(), charts);
  }

  private List<KeyFigure> figures() {
    List<KeyFigure> figures = new ArrayList<>();
    figures.add(
        new KeyFigure(
            "Verdict",
            Names.key(result.verdict()),
            "at a tolerance of " + Figures.plain(tolerance) + "%"));
    if (result.claims().isPresent()) {
      ClaimCheck check = result.claims().get();
      ClaimCheck.Claim worst = check.worst();
      figures.add(
          new KeyFigure(
              "Within the tolerance",
              Figures.fixed((double) check.count(Verdict.PASS), 0),
              "of " + Figures.count(check.lots().size(), "lot")));
      figures.add(KeyFigure.of("The worst lot's error", Shown.percent(worst.errorPercent())));
      return figures;
    }
    summary
        .errorPercent()
        .ifPresent(error -> figures.add(KeyFigure.of("Mean error", Shown.percent(error))));
    figures.add(
        new KeyFigure(
            "Within the tolerance",
            Figures.fixed((double) summary.shiftsWithinTolerance(), 0),
            "of " + Figures.count(summary.shifts(), unit)));
    summary
        .maxAbsoluteError()
        .ifPresent(miss -> figures.add(KeyFigure.minutes("Worst miss", miss.doubleValue(), "")));
    return figures;
  }

  private Chart errors() {
    return new Chart(
        "errors",
        Form.HISTOGRAM,
        "The error against the tolerance",
        "Above 0, the work took longer than predicted. The verdict is about the mean, so single "
            + unit
            + "s may fall outside.",
        Axis.of(ERROR, Scale.FITTED),
        Axis.of("Share of " + unit + "s (%)", Scale.FROM_ZERO),
        Charts.bins(result.errors(), unit, "%"),
        List.of(new Mark(Mark.Kind.SHADE, "within tolerance", -tolerance, tolerance)));
  }

  private Chart causes() {
    List<Diagnosis.Cause> causes =
        result.causes().stream().filter(Diagnosis.Cause::present).toList();
    return Charts.bars(
        "causes",
        "The error by cause",
        "The mean error with each effect alone, on the same random numbers. The parts add up to the"
            + " whole; whiskers are 95% intervals.",
        Axis.of("", causes.stream().map(DiagnosisScreen::label).toList()),
        ERROR,
        Charts.byIndex(
            causes,
            (i, cause) ->
                Point.of(i, Shown.percent(cause.percent()), DiagnosisScreen.label(cause))));
  }

  private Chart worst() {
    List<String> names =
        result.worstShifts().stream()
            .map(
                shift ->
                    "Repl. "
                        + shift.replication()
                        + (result.plan().isPresent() ? "" : ", shift " + shift.number()))
            .toList();
    List<Point> bars =
        Charts.byIndex(
            result.worstShifts(),
            (index, shift) -> {
              double error = shift.makespans().orElseThrow().errorPercent();
              String label = Figures.signed(error, 2) + "%";
              return Point.of(index, error, label, names.get(index) + "\n" + label);
            });
    return Charts.bars(
        "worst",
        "The worst " + unit + "s",
        "stepsim replay shows any of them event by event.",
        Axis.of("", names),
        ERROR,
        bars);
  }

  private Chart claims(ClaimCheck check) {
    List<ClaimCheck.Claim> shown = Chart.thinned(check.lots(), Chart.MOST_POINTS);
    List<Point> points =
        shown.stream()
            .map(
                lot ->
                    Point.of(
                        Millis.toMinutes((double) lot.claimed()),
                        Shown.percent(lot.errorPercent()),
                        "Lot " + lot.lot()))
            .toList();
    return new Chart(
        "claims",
        Form.SCATTER,
        "Each lot's claim against the simulation",
        "Above 0, the lot came back later than claimed."
            + Chart.thinning(shown.size(), check.lots().size(), "lot", "claims.csv"),
        Axis.of("Claimed return (min)", Scale.FITTED),
        Axis.of("Error (%)", Scale.FROM_ZERO),
        List.of(new Series("", "", points)),
        List.of(
            new Mark(Mark.Kind.LEVEL, "tolerance", tolerance, 0),
            new Mark(Mark.Kind.LEVEL, "", -tolerance, 0)));
  }
}
