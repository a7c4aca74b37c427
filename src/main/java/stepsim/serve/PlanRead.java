package stepsim.serve;

import java.util.List;
import stepsim.analysis.question.Inputs;
import stepsim.analysis.validate.cases.CasesJob;
import stepsim.input.InputException;
import stepsim.input.InputFile;
import stepsim.output.words.Figures;
import stepsim.scenario.lots.PlanFile;

/**
 * What was read from the plan that the page holds.
 *
 * @param words empty if the plan has problems
 */
record PlanRead(String words, List<Problem> problems) {

  static PlanRead of(InputFile file, Inputs inputs) {
    try {
      return new PlanRead(words(file, inputs), List.of());
    } catch (InputException refusal) {
      return new PlanRead("", Problem.allIn(refusal));
    }
  }

  private static String words(InputFile file, Inputs inputs) {
    if (CasesJob.hasCases(file, inputs)) {
      return "answers to several cases, which are read when they are checked";
    }
    inputs.requireList("A plan");
    PlanFile plan = inputs.plan(file, true);
    int lots = inputs.scenario().demand().list().orElseThrow().size();
    return "a plan for "
        + Figures.count(lots, "lot")
        + (plan.claims().isEmpty()
            ? ", without times of its own"
            : ", with its own times for " + plan.claims().size() + " of them");
  }
}
