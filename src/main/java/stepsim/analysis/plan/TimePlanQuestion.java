package stepsim.analysis.plan;

import java.util.function.BiFunction;
import stepsim.analysis.question.CommonOptions;
import stepsim.analysis.question.Declaration;
import stepsim.analysis.question.FileKind;
import stepsim.analysis.question.FileOption;
import stepsim.analysis.question.Job;
import stepsim.analysis.question.Question;
import stepsim.analysis.question.Request;
import stepsim.analysis.report.Report;
import stepsim.model.Plan;
import stepsim.model.Scenario;
import stepsim.scenario.lots.PlanFile;
import stepsim.study.PlanResult;

/**
 * Asks how long one given plan takes from empty tools. One instance answers by the emulator, and
 * another by the simulation.
 */
public final class TimePlanQuestion implements Question {

  private final String name;
  private final String title;
  private final String help;
  private final BiFunction<Scenario, Plan, PlanResult> method;

  private TimePlanQuestion(
      String name, String title, String help, BiFunction<Scenario, Plan, PlanResult> method) {
    this.name = name;
    this.title = title;
    this.help = help;
    this.method = method;
  }

  public static Question byEmulator() {
    return new TimePlanQuestion(
        "emulate",
        "How long should this plan take?",
        "Time one plan from empty tools by the emulator's recursion.",
        PlanStudy::emulate);
  }

  public static Question bySimulation() {
    return new TimePlanQuestion(
        "simulate",
        "How long does this plan take?",
        "Time one plan from empty tools event by event, with any noise.",
        PlanStudy::simulate);
  }

  @Override
  public Declaration declaration() {
    return Declaration.of(name, title)
        .help(help)
        .example("fab.yaml --lots lots.csv --plan plan.csv")
        .aboutScenario()
        .file(FileOption.plan("The plan: columns stepper and lot, in processing order.").required())
        .options(CommonOptions.TRACE)
        .build();
  }

  @Override
  public Job prepare(Request request) {
    Scenario scenario = request.inputs().scenario();
    PlanFile given = request.inputs().plan(request.file(FileKind.PLAN), false);
    boolean traces = request.options().isOn(CommonOptions.TRACE);
    return new Job(
        scenario,
        runners -> {
          PlanResult result = method.apply(scenario, given.plan());
          Report report = PlanReport.of(result).withPlan(given);
          return traces ? PlanReport.withTrace(report, result) : report;
        });
  }
}
