package stepsim.analysis.check;

import java.util.Optional;
import stepsim.analysis.choose.OptionList;
import stepsim.analysis.question.Declaration;
import stepsim.analysis.question.Declaration.Trait;
import stepsim.analysis.question.FileKind;
import stepsim.analysis.question.FileOption;
import stepsim.analysis.question.Inputs;
import stepsim.analysis.question.Job;
import stepsim.analysis.question.Question;
import stepsim.analysis.question.Request;
import stepsim.input.InputFile;
import stepsim.scenario.lots.PlanFile;

/** Asks what was understood of the input. It simulates nothing. */
public final class CheckQuestion implements Question {

  @Override
  public Declaration declaration() {
    return Declaration.of("check", "What was understood?")
        .help("Say what was understood of a scenario, lot list and plan, without simulating.")
        .example("fab.yaml --lots export.xlsx --column wafers=Menge")
        .aboutScenario()
        .file(FileOption.plan("A plan to check against the lots."))
        .build(Trait.ANSWERS_AT_ONCE);
  }

  @Override
  public Job prepare(Request request) {

    Inputs inputs = request.inputs();
    Optional<InputFile> planFile = request.find(FileKind.PLAN);
    if (planFile.isPresent()) {
      inputs.requireList("check --plan");
    }
    Optional<PlanFile> plan = planFile.map(file -> inputs.plan(file, true));
    CheckReport understood =
        new CheckReport(
            RoughCut.of(inputs.scenario()),
            inputs.file().lotList(),
            plan,
            Optional.of(new DecisionRead(inputs.scenario(), new OptionList(inputs))));
    return new Job(inputs.scenario(), runners -> understood.report());
  }
}
