package stepsim.analysis.validate;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import stepsim.analysis.plan.ClaimCheck;
import stepsim.analysis.report.Chart;
import stepsim.analysis.report.Chart.Axis;
import stepsim.analysis.report.Chart.Form;
import stepsim.analysis.report.Chart.Mark;
import stepsim.analysis.report.Chart.Point;
import stepsim.analysis.report.Chart.Scale;
import stepsim.analysis.report.Chart.Series;
import stepsim.analysis.report.Charts;
import stepsim.analysis.report.Page;
import stepsim.analysis.report.Page.KeyFigure;
import stepsim.model.Millis;
import stepsim.output.words.Figures;
import stepsim.output.words.FormattedEstimate;
import stepsim.output.words.Names;
import stepsim.study.Validation;
import stepsim.study.Verdict;

/** The page of a validation. */
final class ValidatePage {
  private final ValidateResult result;
  private final Validation validation;
  private final String unit;
  private final double tolerance;

  ValidatePage(ValidateResult result) {
    this.result = result;
    validation = result.validation();
    unit = ValidateSummary.unit(result);
    tolerance = validation.tolerancePercent();
  }

  Page page() {
    List<Chart> charts = new ArrayList<>();
    result.claims().map(this::claims).ifPresent(charts::add);
    if (ValidateSummary.hasSpread(result)) {
      charts.addAll(
          List.of(
              errors(), causes(), worst(), Charts.makespans(result.shifts(), validation, unit)));
    } else {
      charts.add(causes());
    }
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
      figures.add(
          KeyFigure.of("The worst lot's error", FormattedEstimate.percent(worst.errorPercent())));
      return figures;
    }
    validation
        .errorPercent()
        .ifPresent(
            error ->
                figures.add(
                    KeyFigure.of(
                        "Mean error, as a share " + ErrorBase.briefly(result),
                        FormattedEstimate.percent(error))));
    figures.add(
        new KeyFigure(
            "Within the tolerance",
            Figures.fixed((double) validation.shiftsWithinTolerance(), 0),
            "of " + Figures.count(validation.shifts(), unit)));
    validation
        .maxAbsoluteError()
        .ifPresent(miss -> figures.add(KeyFigure.minutes("Worst miss", miss.doubleValue(), "")));
    return figures;
  }

  private Chart errors() {
    return new Chart(
        "errors",
        Form.HISTOGRAM,
        "The error against the tolerance",
        "Above 0, the work took longer than predicted. "
            + (result.claims().isPresent()
                ? ""
                : "The verdict is about the mean, so single " + unit + "s may fall outside. ")
            + ErrorBase.ofMakespans(result),
        Axis.of(ErrorBase.axis(result), Scale.FITTED),
        Axis.of("Share of " + unit + "s (%)", Scale.FROM_ZERO),
        Charts.bins(result.errors(), unit, "%"),
        List.of(new Mark(Mark.Kind.SHADE, "within tolerance", -tolerance, tolerance)));
  }

  private Chart causes() {
    List<ValidateResult.Cause> causes =
        result.causes().stream().filter(ValidateResult.Cause::present).toList();
    return Charts.bars(
        "causes",
        "The error by cause",
        "The mean error with each effect alone, on the same random numbers. The parts add up to the"
            + " whole; whiskers are 95% intervals.",
        Axis.of("", causes.stream().map(ValidateSummary::label).toList()),
        ErrorBase.axis(result),
        Charts.byIndex(
            causes,
            (i, cause) ->
                Point.of(
                    i, FormattedEstimate.percent(cause.percent()), ValidateSummary.label(cause))));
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
        "A replay shows any of them event by event.",
        Axis.of("", names),
        ErrorBase.axis(result),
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
                        FormattedEstimate.percent(lot.errorPercent()),
                        "Lot " + lot.lot()))
            .toList();
    return new Chart(
        "claims",
        Form.SCATTER,
        "Each lot's claim against the simulation",
        "Above 0, the lot came back later than claimed. "
            + ErrorBase.OF_CLAIMS
            + Chart.thinning(shown.size(), check.lots().size(), "lot", "claims.csv"),
        Axis.of("Claimed return (min)", Scale.FITTED),
        Axis.of("Error (%)", Scale.FROM_ZERO),
        List.of(new Series("", "", points)),
        List.of(
            new Mark(Mark.Kind.LEVEL, "tolerance", tolerance, 0),
            new Mark(Mark.Kind.LEVEL, "", -tolerance, 0)));
  }
}
