package stepsim.analysis.validate;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import stepsim.analysis.plan.ClaimCheck;
import stepsim.analysis.shared.Effect;
import stepsim.analysis.shared.ScenarioWords;
import stepsim.analysis.shared.VerdictWords;
import stepsim.model.EmulatorMode;
import stepsim.model.Millis;
import stepsim.model.Scenario;
import stepsim.output.words.Figures;
import stepsim.output.words.FormattedEstimate;
import stepsim.output.words.Names;
import stepsim.output.words.StepperWords;
import stepsim.output.words.Summary;
import stepsim.study.Estimate;
import stepsim.study.ShiftResult;
import stepsim.study.Verdict;

/** The verdict of a validation, its causes and its worst shifts, in words and small tables. */
final class ValidateSummary {
  private static final int MOST_LOTS = 50;

  private final ValidateResult result;
  private final Scenario scenario;
  private final String unit;
  private final Summary summary = new Summary();

  ValidateSummary(ValidateResult result) {
    this.result = result;
    scenario = result.scenario();
    unit = unit(result);
  }

  /** What each makespan belongs to. */
  static String unit(ValidateResult result) {
    return result.plan().isPresent() ? "replication" : "shift";
  }

  Summary summary(Optional<String> mistake) {
    summary.paragraph(ScenarioWords.subject(scenario)).paragraph(method()).blankLine();
    if (result.claims().isPresent()) {
      claims(result.claims().get(), mistake);
    } else {
      summary.paragraph(VerdictWords.of(result.validation(), unit, result.scenario()));
    }
    result.validation().errorPercent().ifPresent(this::details);
    return summary;
  }

  /** Without chance, all replications of a plan are the same, and their spread says nothing. */
  static boolean hasSpread(ValidateResult result) {
    return result.plan().isEmpty() || result.scenario().isRandom();
  }

  private String method() {
    return result
        .plan()
        .map(
            plan ->
                "One plan of "
                    + Figures.count(plan.assignments().size(), "lot")
                    + " from empty tools, "
                    + Figures.count(scenario.replications(), "replication"))
        .orElseGet(() -> ScenarioWords.method(scenario));
  }

  private void claims(ClaimCheck check, Optional<String> mistake) {
    String tolerance =
        "the " + Figures.plain(result.validation().tolerancePercent()) + "% tolerance";
    String ofAll = " of " + Figures.count(check.lots().size(), "lot");
    summary.paragraph(
        switch (check.verdict()) {
          case PASS ->
              "The plan's own times can be trusted (pass): every lot is within " + tolerance + ".";
          case FAIL ->
              "The plan's own times cannot be trusted (fail): they are outside "
                  + tolerance
                  + " for "
                  + check.count(Verdict.FAIL)
                  + ofAll
                  + ".";
          case UNDECIDED ->
              "It takes more replications to tell whether the plan's own times are within "
                  + tolerance
                  + " (undecided), for "
                  + check.count(Verdict.UNDECIDED)
                  + ofAll
                  + ".";
        });
    for (ClaimCheck.Claim miss : check.firstMisses()) {
      summary.paragraph(
          String.format(
              Locale.ROOT,
              "On stepper %s the first is lot \"%s\", number %d in its order: claimed back at %s"
                  + " min, and simulated at %s min (%s of %s).",
              StepperWords.label(result.scenario().fleet(), miss.stepper()),
              miss.lot(),
              miss.position(),
              Figures.exactMinutes((double) miss.claimed()),
              FormattedEstimate.number(miss.simulatedMinutes()).mean(),
              FormattedEstimate.percent(miss.errorPercent()).signedMean(),
              ErrorBase.ofClaim(miss)));
    }
    mistake.ifPresent(summary::paragraph);
    // The claims' own part is all that there is where the scenario has no effect.
    result
        .largestCause()
        .filter(
            cause -> check.verdict() != Verdict.PASS && !cause.name().equals(ValidateResult.CLAIMS))
        .ifPresent(cause -> summary.paragraph(mainCause().strip()));
    summary.blankLine().table(lots(check));
    summary.paragraph(
        ErrorBase.OF_CLAIMS
            + (check.lots().size() > MOST_LOTS
                ? " These are the first " + MOST_LOTS + " lots, and claims.csv has them all."
                : ""));
  }

  private List<List<String>> lots(ClaimCheck check) {
    List<List<String>> rows = new ArrayList<>();
    rows.add(List.of("Lot", "Stepper", "Claimed (min)", "Simulated (min)", "Error", "Verdict"));
    for (ClaimCheck.Claim lot : check.lots().subList(0, Math.min(MOST_LOTS, check.lots().size()))) {
      rows.add(
          List.of(
              lot.lot(),
              StepperWords.label(scenario.fleet(), lot.stepper()),
              Figures.fixed(Millis.toMinutes((double) lot.claimed()), 1),
              Figures.fixed(lot.simulatedMinutes().mean(), 1),
              FormattedEstimate.percent(lot.errorPercent()).signedMean(),
              Names.key(lot.verdict())));
    }
    return rows;
  }

  private void details(Estimate error) {
    if (result.worstShifts().isEmpty()) {
      return;
    }
    if (result.claims().isPresent()) {
      summary
          .blankLine()
          .paragraph("The rest is about the makespan, which is the last lot's return.");
    }
    summary.paragraph(ErrorBase.ofMakespans(result));
    summary.paragraph((result.claims().isPresent() ? "" : mainCause()) + allowance());
    if (overlooksCalendar()) {
      summary.paragraph(
          "The emulator was not told of the maintenance to come. Set scheduler.knows-maintenance"
              + " to true, and its times include every stop on the calendar.");
    }
    if (overlooksRobots()) {
      summary.paragraph(
          "The emulator was not told of the robots. Set emulator to robots, and its times allow for"
              + " them.");
    }
    summary.blankLine().table(causes(error));
    if (hasSpread(result) && result.validation().shifts() > 1) {
      summary.blankLine().table(spread());
    }
    summary.blankLine().table(worst());
  }

  /** A single plan is always timed through the calendar, so only shifts can overlook it. */
  private boolean overlooksCalendar() {
    return result.plan().isEmpty()
        && scenario.fleet().hasCalendar()
        && !scenario.scheduler().knowsMaintenance();
  }

  /** The robots are worth a word once they alone use up half the tolerance. */
  private boolean overlooksRobots() {
    return scenario.emulator() != EmulatorMode.ROBOTS
        && result.claims().isEmpty()
        && result.causes().stream()
            .filter(cause -> cause.name().equals(Names.key(Effect.ROBOTS)))
            .anyMatch(cause -> cause.percent().mean() > result.validation().tolerancePercent() / 2);
  }

  private String mainCause() {
    return result
        .largestCause()
        .map(cause -> "The largest cause is " + label(cause) + ". ")
        .orElse("");
  }

  private String allowance() {
    if (result.allowance().isEmpty()) {
      return "An allowance needs at least " + Figures.count(Allowance.LEAST_SHIFTS, unit) + ".";
    }
    Allowance allowance = result.allowance().get();
    return "Add "
        + Figures.fixed(Math.ceil(100 * allowance.percent()) / 100, 2)
        + "% (or "
        + Figures.fixed(Math.ceil(10 * Millis.toMinutes((double) allowance.millis())) / 10, 1)
        + " min) to "
        + (result.validation().lateStart().isPresent() ? "the whole" : "a")
        + " predicted makespan, and 95% of "
        + unit
        + "s finish within it.";
  }

  private List<List<String>> causes(Estimate error) {
    List<List<String>> rows = new ArrayList<>();
    rows.add(List.of("Makespan error", "mean", scenario.replications() > 1 ? "95% interval" : ""));
    result.causes().stream()
        .filter(ValidateResult.Cause::present)
        .forEach(cause -> rows.add(row("  " + label(cause), cause.percent())));
    rows.add(row("In all", error));
    return rows;
  }

  private List<List<String>> spread() {
    List<String> headings = new ArrayList<>(List.of("Percentile"));
    List<String> errors = new ArrayList<>(List.of("Error (%)"));
    result
        .errorPercentiles()
        .forEach(
            (level, error) -> {
              headings.add(level == 0 ? "least" : level == 100 ? "most" : level + "th");
              errors.add(Figures.signed(error, 2));
            });
    return List.of(headings, errors);
  }

  private List<List<String>> worst() {
    List<List<String>> rows = new ArrayList<>();
    rows.add(
        List.of(
            "Worst " + unit + "s",
            "Predicted (min)",
            "Simulated (min)",
            ErrorBase.heading(result)));
    List<ShiftResult> worst = result.worstShifts();
    for (ShiftResult shift : hasSpread(result) ? worst : worst.subList(0, 1)) {
      ShiftResult.Makespans both = shift.makespans().orElseThrow();
      String which = result.plan().isPresent() ? "" : ", shift " + shift.number();
      rows.add(
          List.of(
              "Replication " + shift.replication() + which,
              Figures.fixed(Millis.toMinutes((double) both.predicted()), 1),
              Figures.fixed(Millis.toMinutes((double) both.simulated()), 1),
              Figures.signed(both.errorPercent(), 2) + "%"));
    }
    return rows;
  }

  private static List<String> row(String label, Estimate percent) {
    FormattedEstimate shown = FormattedEstimate.percent(percent);
    return List.of(label, shown.signedMean(), shown.interval());
  }

  static String label(ValidateResult.Cause cause) {
    return cause.name().equals(ValidateResult.CLAIMS)
        ? "the claims themselves"
        : cause.name().replace('_', ' ');
  }
}
