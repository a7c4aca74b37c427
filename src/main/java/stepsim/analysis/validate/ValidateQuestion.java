package stepsim.analysis.validate;

import java.util.Optional;
import stepsim.analysis.question.CommonOptions;
import stepsim.analysis.question.Declaration;
import stepsim.analysis.question.Declaration.Trait;
import stepsim.analysis.question.FileKind;
import stepsim.analysis.question.FileOption;
import stepsim.analysis.question.Inputs;
import stepsim.analysis.question.Job;
import stepsim.analysis.question.Question;
import stepsim.analysis.question.Request;
import stepsim.analysis.report.Report;
import stepsim.experiment.task.TaskRunner;
import stepsim.model.Scenario;
import stepsim.scenario.lots.PlanFile;

/** Asks how far the emulator, or a plan's own times, can be trusted. */
public final class ValidateQuestion implements Question {

  @Override
  public Declaration declaration() {
    return Declaration.of("validate", "Can the emulator be trusted?")
        .help(
            "Say how far the emulator, or a plan's own times, can be trusted, and why not further.")
        .note("The exit status is 1 unless the verdict is pass.")
        .example("scenarios/no-buffers.yaml")
        .aboutScenario()
        .file(
            FileOption.plan(
                "Validate this one plan from empty tools, in place of shifts. If it has a column"
                    + " returned_min, those times are checked instead of the emulator's."))
        .options(CommonOptions.REPLICATIONS)
        .options(CommonOptions.OF_SEARCH)
        .build(Trait.PARALLEL);
  }

  @Override
  public Job prepare(Request request) {

    Inputs inputs = request.inputs();
    Scenario scenario = inputs.scenarioWithLots();
    Optional<PlanFile> plan = request.find(FileKind.PLAN).map(file -> inputs.plan(file, true));
    return new Job(
        scenario,
        runners -> {
          runners.watcher().say("Validating " + scenario.name() + " ...");
          return plan.isEmpty()
              ? ValidateReport.of(ValidateStudy.ofShifts(scenario, runners.runner()))
              : ofPlan(scenario, plan.get(), runners.localRunner(runners.threads()));
        });
  }

  private static Report ofPlan(Scenario scenario, PlanFile given, TaskRunner runner) {
    return ValidateReport.of(ValidateStudy.ofPlan(scenario, given.plan(), given.claims(), runner))
        .withPlan(given);
  }
}
