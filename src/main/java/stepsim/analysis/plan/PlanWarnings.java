package stepsim.analysis.plan;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import stepsim.analysis.run.RunWarnings;
import stepsim.output.words.Names;
import stepsim.output.words.ResultWarning;
import stepsim.study.PlanResult;

/** Warnings about the times of a single plan. */
public final class PlanWarnings {
  private PlanWarnings() {}

  static List<ResultWarning> of(PlanResult result) {
    if (result.method() == PlanResult.Method.SIMULATE) {
      return RunWarnings.withoutMaskStage(result.scenario().fleet());
    }
    Omissions omissions = Omissions.of(result);
    List<ResultWarning> warnings = new ArrayList<>();
    omissions.stopInPlan().ifPresent(stepper -> warnings.add(stopInPlan(stepper)));
    if (!result.lots().isEmpty()) {
      effectsLeftOut(omissions, "validate --plan").ifPresent(warnings::add);
    }
    return warnings;
  }

  public static Optional<ResultWarning> effectsLeftOut(Omissions omissions, String command) {
    List<String> effects =
        omissions.effects().stream().map(name -> name.replace('_', ' ')).toList();
    if (effects.isEmpty()) {
      return Optional.empty();
    }
    return Optional.of(
        new ResultWarning(
            "effects_left_out",
            "These are the emulator's times, which leave out the effects of "
                + Names.series(effects)
                + ". "
                + command
                + " says what they add."));
  }

  private static ResultWarning stopInPlan(int stepper) {
    return new ResultWarning(
        "stop_in_plan",
        "Stepper "
            + stepper
            + " is due to stop before its last lot is back, and these times leave that out: the"
            + " emulator knows only of a stop at time 0. simulate gives the times with it.");
  }
}
