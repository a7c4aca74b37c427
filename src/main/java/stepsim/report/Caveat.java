package stepsim.report;

import java.util.ArrayList;
import java.util.List;
import stepsim.model.Fleet;
import stepsim.model.Supply;
import stepsim.study.Overload;
import stepsim.study.RunResult;

/**
 * Something that a reader must know before acting on the figures.
 *
 * @param code for scripts; the message may be reworded
 */
public record Caveat(String code, String message) {
  static List<Caveat> of(RunResult result) {
    List<Caveat> caveats = new ArrayList<>();
    result.overload().map(Caveat::overloaded).ifPresent(caveats::add);
    if (result.scenario().supply() instanceof Supply.Saturate) {
      caveats.add(
          new Caveat(
              "saturated",
              "Cycle time and stocker level reflect the rule that keeps a shift and a half of work"
                  + " waiting, not the steppers."));
    }
    if (result.lotsNeverPlanned() > 0) {
      caveats.add(
          new Caveat(
              "lots_never_planned",
              "The last shift opens too early for "
                  + Figures.count(result.lotsNeverPlanned(), "lot")
                  + " of the list. Raise shifts.count, or set it to as-needed."));
    }
    if (result.firstLots().size() == RunResult.MAX_LOTS_KEPT) {
      caveats.add(
          new Caveat(
              "lot_times_cut",
              "lot_times.csv stops at "
                  + Figures.count(RunResult.MAX_LOTS_KEPT, "lot")
                  + "; the figures cover all lots."));
    }
    caveats.addAll(withoutMaskStage(result.scenario().fleet()));
    return caveats;
  }

  static List<Caveat> withoutMaskStage(Fleet fleet) {
    return fleet.groups().stream()
        .map(Fleet.Group::tool)
        .filter(tool -> tool.maskStage().isEmpty())
        .map(tool -> tool.stages().get(tool.aligner()).name())
        .distinct()
        .map(
            stage ->
                "A tool has no mask stage, so its bottleneck \""
                    + stage
                    + "\" is reported as the aligner.")
        .map(message -> new Caveat("no_mask_stage", message))
        .toList();
  }

  private static Caveat overloaded(Overload overload) {
    return new Caveat(
        "overloaded",
        "The fleet cannot keep up with its supply: the backlog grows by "
            + Shown.number(overload.lotsPerShift()).mean()
            + " lots a shift. Cycle time and stocker level then grow with the length of the run, so"
            + " their averages mean little.");
  }
}
