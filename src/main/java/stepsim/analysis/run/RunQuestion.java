package stepsim.analysis.run;

import java.util.Optional;
import stepsim.analysis.question.CommonOptions;
import stepsim.analysis.question.Declaration;
import stepsim.analysis.question.Declaration.Trait;
import stepsim.analysis.question.Job;
import stepsim.analysis.question.PrecisionWish;
import stepsim.analysis.question.Question;
import stepsim.analysis.question.Request;
import stepsim.model.Scenario;
import stepsim.study.Precision;

/** Asks what a fleet delivers over many shifts, which is the main job. */
public final class RunQuestion implements Question {

  @Override
  public Declaration declaration() {
    return Declaration.of("run", "What does it deliver?")
        .help("Simulate the shifts of a scenario, and check the emulator against them.")
        .example("scenarios/baseline.yaml --set steppers.0.ports=5")
        .aboutScenario()
        .options(PrecisionWish.OPTIONS)
        .options(CommonOptions.OF_SEARCH)
        .options(CommonOptions.TRACE)
        .build(Trait.PARALLEL, Trait.MAIN_RESULT);
  }

  @Override
  public Job prepare(Request request) {

    Scenario scenario = request.inputs().scenarioWithLots();
    Optional<Precision> wish = PrecisionWish.of(request.options(), scenario);
    boolean traces = request.options().isOn(CommonOptions.TRACE);
    return new Job(
        scenario,
        runners -> {
          runners.watcher().say("Simulating " + scenario.name() + " ...");
          if (!traces) {
            return RunReport.of(RunStudy.forReport(scenario, wish, runners.runner()));
          }
          RunStudy.Traceable run = RunStudy.forTrace(scenario, wish, runners.runner());
          return RunReport.withTrace(
              run, request.extensions()::schedulerOf, runners.localRunner(1));
        });
  }
}
