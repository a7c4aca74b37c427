package stepsim.analysis.validate;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import stepsim.analysis.question.CommonOptions;
import stepsim.analysis.question.Declaration;
import stepsim.analysis.question.Declaration.Trait;
import stepsim.analysis.question.FileKind;
import stepsim.analysis.question.FileOption;
import stepsim.analysis.question.Inputs;
import stepsim.analysis.question.Job;
import stepsim.analysis.question.Option;
import stepsim.analysis.question.Question;
import stepsim.analysis.question.Request;
import stepsim.analysis.report.Report;
import stepsim.analysis.sweep.Grid;
import stepsim.analysis.sweep.GridReader;
import stepsim.analysis.sweep.SavedSweep;
import stepsim.analysis.validate.cases.CasesJob;
import stepsim.analysis.validate.cases.PlanDiagnosis;
import stepsim.input.InputException;
import stepsim.model.Scenario;
import stepsim.scenario.lots.PlanFile;
import stepsim.study.Verdict;

/** Asks how far the emulator, a plan's own times or a user's own program can be trusted. */
public final class ValidateQuestion implements Question {
  private static final List<Option<?>> FOR_SHIFTS =
      Stream.concat(
              Stream.of(GridReader.FACTOR, CommonOptions.REPLICATIONS),
              CommonOptions.OF_SEARCH.stream())
          .toList();

  @Override
  public Declaration declaration() {
    return Declaration.of("validate", "Can the emulator be trusted?")
        .help("Say how far the emulator, or one of your own, can be trusted, and why not further.")
        .note("The exit status is 1 unless the verdict is pass.")
        .example("scenarios/no-buffers.yaml")
        .aboutScenario()
        .file(
            FileOption.plan(
                "Validate this one plan from empty tools, in place of shifts. If it has a column"
                    + " returned_min, those times are checked instead of the emulator's. With a"
                    + " column case, it has the answers to many cases."))
        .options(CasesJob.OPTIONS)
        .options(FOR_SHIFTS)
        .build(Trait.PARALLEL);
  }

  @Override
  public Job prepare(Request request) {
    Scenario scenario = request.inputs().scenarioWithLots();
    return CasesJob.of(request, FOR_SHIFTS)
        .orElseGet(
            () ->
                request.options().has(GridReader.FACTOR)
                    ? ofMap(request, scenario)
                    : ofOneDesign(request, scenario));
  }

  private static Job ofOneDesign(Request request, Scenario scenario) {
    Optional<PlanFile> plan =
        request.find(FileKind.PLAN).map(file -> request.inputs().plan(file, true));
    return new Job(
        scenario,
        runners -> {
          runners.watcher().say("Validating " + scenario.name() + " ...");
          ValidateResult result =
              plan.isEmpty()
                  ? ValidateStudy.ofShifts(scenario, runners.runner())
                  : ValidateStudy.ofPlan(
                      scenario,
                      plan.get().plan(),
                      plan.get().claims(),
                      runners.localRunner(runners.threads()));
          Optional<String> mistake =
              plan.filter(given -> result.verdict() == Verdict.FAIL)
                  .flatMap(given -> PlanDiagnosis.inWords(scenario, given));
          Report report =
              ValidateReport.of(result, mistake).withRecord(ValidateRecord.of(result, request));
          return plan.map(report::withPlan).orElse(report);
        });
  }

  private static Job ofMap(Request request, Scenario scenario) {
    if (request.find(FileKind.PLAN).isPresent()) {
      throw new InputException(
          request.options().origin(GridReader.FACTOR),
          "a plan is made for one design, so give either this or --plan.");
    }

    Inputs inputs = request.inputs();
    List<String> factors = request.options().all(GridReader.FACTOR);
    Grid grid = GridReader.read(factors, inputs::scenarioWith, request.said());
    grid.points().forEach(point -> inputs.refuseEmptyList(point.scenario()));
    return new Job(
        scenario,
        runners -> {
          VerdictMap map = VerdictMap.of(scenario, grid, runners);
          return MapReport.of(map).withRecord(ValidateRecord.of(map, request));
        },
        SavedSweep.givesSameLots(scenario, factors, grid));
  }
}
