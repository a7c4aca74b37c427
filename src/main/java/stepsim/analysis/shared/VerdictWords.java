package stepsim.analysis.shared;

import stepsim.model.Millis;
import stepsim.model.Scenario;
import stepsim.output.words.Figures;
import stepsim.output.words.FormattedEstimate;
import stepsim.study.Estimate;
import stepsim.study.Validation;
import stepsim.study.Verdict;

/** The verdict on the emulator, in sentences that claim no more than was measured. */
public final class VerdictWords {
  /**
   * The mean error can pass while single shifts are far off either way. The verdict says so if less
   * than this share of the shifts is within the tolerance. The share was set by judgement.
   */
  private static final double MOST_SHIFTS = 0.95;

  private VerdictWords() {}

  /**
   * Returns the verdict, followed by the size of the emulator's errors.
   *
   * @param unit the noun for what each makespan belongs to: a shift, or a replication of one plan
   */
  public static String of(Validation validation, String unit, Scenario scenario) {
    String what =
        (unit.equals("shift") ? ControlWords.under(scenario) : ControlWords.PLANS).predicted();
    return validation
        .errorPercent()
        .map(
            error -> verdict(validation, error, unit) + " " + errors(validation, error, unit, what))
        .orElse(
            "The emulator is untested (undecided): no shift after the warm-up had lots to start.");
  }

  /**
   * Returns the verdict as it follows the figures of a run. A reader would take "cannot be trusted"
   * to be about those figures, so the words first say that they do not rest on the emulator.
   */
  public static String besideFigures(Validation validation, Scenario scenario) {
    boolean dispatches = scenario.control().dispatches();
    if (!dispatches && validation.verdict() == Verdict.PASS) {
      return of(validation, "shift", scenario);
    }
    String standing =
        "These figures are simulated, and stand whatever the verdict on the emulator. ";
    if (dispatches && validation.verdict() == Verdict.FAIL) {
      return standing
          + "The emulator is only checked on the side, and its mean error is outside "
          + tolerance(validation)
          + " (fail). "
          + errors(
              validation,
              validation.errorPercent().orElseThrow(),
              "shift",
              ControlWords.RULE.predicted());
    }
    return standing + of(validation, "shift", scenario);
  }

  private static String tolerance(Validation validation) {
    return "the " + Figures.plain(validation.tolerancePercent()) + "% tolerance";
  }

  private static String verdict(Validation validation, Estimate error, String unit) {
    String tolerance = tolerance(validation);
    return switch (validation.verdict()) {
      case PASS -> passed(validation, tolerance, unit);
      case FAIL ->
          "The emulator cannot be trusted here (fail): its mean error is outside "
              + tolerance
              + ".";
      case UNDECIDED ->
          lack(validation, error)
              + " whether the emulator is within "
              + tolerance
              + " (undecided).";
    };
  }

  private static String lack(Validation validation, Estimate error) {
    if (validation.waitsOnStops()) {
      return "This run meets too few of the stops to tell";
    }
    return error.interval().isEmpty()
        ? "One replication cannot tell"
        : "It takes more replications to tell";
  }

  private static String passed(Validation validation, String tolerance, String unit) {
    if (validation.shiftsWithinTolerance() >= MOST_SHIFTS * validation.shifts()) {
      return "The emulator can be trusted here (pass): its mean error is within " + tolerance + ".";
    }
    return "The emulator is right on average (pass), but only "
        + Figures.count(validation.shiftsWithinTolerance(), unit)
        + " came within "
        + tolerance
        + ".";
  }

  private static String errors(Validation validation, Estimate error, String unit, String what) {
    long worst = validation.maxAbsoluteError().orElse(0L);
    String shifts = Figures.count(validation.shifts(), unit);
    if (worst == 0) {
      return "It was exact to the millisecond over " + shifts + ".";
    }
    double minutes = Millis.toMinutes((double) worst);
    String miss =
        "worst miss over "
            + shifts
            + " was "
            + Figures.fixed(minutes, minutes < 1 ? 3 : 1)
            + " min.";
    if (error.interval().filter(range -> range.low() <= 0 && range.high() >= 0).isPresent()) {
      return validation.verdict() == Verdict.PASS
          ? "It shows no bias, and its " + miss
          : "Its mean error of "
              + FormattedEstimate.percent(error).signedMean()
              + " may be chance; its "
              + miss;
    }
    boolean startsLate = validation.lateStart().isPresent();
    String size = FormattedEstimate.percent(error).mean().replace("-", "");
    return what
        + " take "
        + size
        + (error.mean() < 0 ? " less time" : " longer")
        + " than it predicts"
        + (startsLate ? ", counted from when the last lot can start" : "")
        + "; its "
        + miss;
  }
}
