package stepsim.analysis.plan;

import java.util.Optional;
import stepsim.analysis.question.CommonOptions;
import stepsim.analysis.question.Declaration;
import stepsim.analysis.question.Declaration.Trait;
import stepsim.analysis.question.Inputs;
import stepsim.analysis.question.Job;
import stepsim.analysis.question.Question;
import stepsim.analysis.question.Request;
import stepsim.analysis.report.Report;
import stepsim.scheduler.Budget;
import stepsim.study.ScheduleResult;

/** Asks for the best plan for a lot list, from empty tools. */
public final class ScheduleQuestion implements Question {

  @Override
  public Declaration declaration() {
    return Declaration.of("schedule", "What is the best plan?")
        .help("Plan a lot list from empty tools, and say how much better a plan could be.")
        .example("fab.yaml --lots lots.csv --time-limit 2s")
        .aboutScenario()
        .options(CommonOptions.OF_SEARCH)
        .options(CommonOptions.TIME_LIMIT, CommonOptions.TRACE)
        .build(Trait.PARALLEL);
  }

  @Override
  public Job prepare(Request request) {

    Inputs inputs = request.inputs();
    inputs.requireList("schedule");
    Optional<Budget> timeLimit = CommonOptions.timeLimit(request.options());
    ScheduleStudy study = new ScheduleStudy(inputs.file(), request.extensions(), timeLimit);
    boolean traces = request.options().isOn(CommonOptions.TRACE);
    return new Job(
        inputs.scenario(),
        runners -> {
          ScheduleResult result = study.run(runners);
          Report report = PlanReport.of(result);
          return traces ? PlanReport.withTrace(report, result.times()) : report;
        });
  }
}
