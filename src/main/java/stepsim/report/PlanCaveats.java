package stepsim.report;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import stepsim.study.Omissions;
import stepsim.study.PlanResult;

/** Warnings about the times of a single plan. */
final class PlanCaveats {
  private PlanCaveats() {}

  static List<Caveat> of(PlanResult result) {
    if (result.method() == PlanResult.Method.SIMULATE) {
      return Caveat.withoutMaskStage(result.scenario().fleet());
    }
    Omissions omissions = Omissions.of(result);
    List<Caveat> caveats = new ArrayList<>();
    omissions.stopInPlan().ifPresent(stepper -> caveats.add(stopInPlan(stepper)));
    if (!result.lots().isEmpty()) {
      effectsLeftOut(omissions, "validate --plan").ifPresent(caveats::add);
    }
    return caveats;
  }

  static Optional<Caveat> effectsLeftOut(Omissions omissions, String command) {
    List<String> effects =
        omissions.effects().stream().map(name -> name.replace('_', ' ')).toList();
    if (effects.isEmpty()) {
      return Optional.empty();
    }
    return Optional.of(
        new Caveat(
            "effects_left_out",
            "These are the emulator's times, which leave out the effects of "
                + Names.series(effects)
                + ". "
                + command
                + " says what they add."));
  }

  private static Caveat stopInPlan(int stepper) {
    return new Caveat(
        "stop_in_plan",
        "Stepper "
            + stepper
            + " is due to stop before its last lot is back, and these times leave that out: the"
            + " emulator knows only of a stop at time 0. simulate gives the times with it.");
  }
}
