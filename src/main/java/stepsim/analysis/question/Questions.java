package stepsim.analysis.question;

import java.util.Comparator;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import stepsim.analysis.check.CheckReport;
import stepsim.analysis.plan.PlanReport;
import stepsim.analysis.plan.PlanStudy;
import stepsim.analysis.report.Report;
import stepsim.analysis.run.RunReport;
import stepsim.analysis.run.RunStudy;
import stepsim.analysis.sweep.Grid;
import stepsim.analysis.sweep.GridReader;
import stepsim.analysis.sweep.Sweep;
import stepsim.analysis.sweep.SweepReport;
import stepsim.analysis.validate.ValidateReport;
import stepsim.analysis.validate.ValidateStudy;
import stepsim.experiment.task.TaskRunner;
import stepsim.input.InputException;
import stepsim.input.InputFile;
import stepsim.measure.capacity.RoughCut;
import stepsim.model.Plan;
import stepsim.model.Scenario;
import stepsim.output.words.Warnings;
import stepsim.scenario.OptionValues;
import stepsim.scenario.lots.PlanFile;
import stepsim.scheduler.Budget;
import stepsim.scheduler.Scheduler;
import stepsim.scheduler.builtin.Schedulers;
import stepsim.scheduler.cost.Objectives;
import stepsim.study.PlanResult;
import stepsim.study.Precision;
import stepsim.study.ScheduleResult;

/** The questions about one scenario that take a few lines to put. */
public final class Questions {

  private Questions() {}

  /** It simulates nothing, and so is answered at once. */
  public static Report check(Inputs inputs, Optional<InputFile> plan, Warnings said) {
    CheckReport understood = understood(inputs, plan);
    return understood.report(said.soFar());
  }

  public static CheckReport understood(Inputs inputs, Optional<InputFile> plan) {
    if (plan.isPresent()) {
      inputs.requireList("check --plan");
    }
    Optional<PlanFile> read = plan.map(file -> inputs.plan(file, true));
    return new CheckReport(RoughCut.of(inputs.scenario()), inputs.file().lotList(), read);
  }

  public static Question run(Inputs inputs, Options options) {
    Scenario scenario = inputs.scenario();
    inputs.refuseEmptyList(scenario);
    Optional<Precision> wish = PrecisionWish.of(options, scenario);
    return runners -> {
      runners.watcher().say("Simulating " + scenario.name() + " ...");
      TaskRunner runner = runners.runner();
      return options.has("trace")
          ? RunReport.withTrace(RunStudy.forTrace(scenario, wish, runner), runners.localRunner(1))
          : RunReport.of(RunStudy.forReport(scenario, wish, runner));
    };
  }

  /** Of the shifts, or of a plan if there is one. */
  public static Question validate(Inputs inputs, Optional<InputFile> plan) {
    Scenario scenario = inputs.scenario();
    inputs.refuseEmptyList(scenario);
    Optional<PlanFile> given = plan.map(file -> inputs.plan(file, true));
    return runners -> {
      runners.watcher().say("Validating " + scenario.name() + " ...");
      if (given.isEmpty()) {
        return ValidateReport.of(ValidateStudy.ofShifts(scenario, runners.runner()));
      }
      PlanFile file = given.get();
      TaskRunner runner = runners.localRunner(runners.threads());
      return ValidateReport.of(ValidateStudy.ofPlan(scenario, file.plan(), file.claims(), runner))
          .withPlan(file);
    };
  }

  /** The method emulates the plan, or simulates it. */
  public static Question timePlan(
      Inputs inputs,
      InputFile plan,
      Options options,
      BiFunction<Scenario, Plan, PlanResult> method) {
    PlanFile given = inputs.plan(plan, false);
    return runners -> {
      PlanResult result = method.apply(inputs.scenario(), given.plan());
      Report report = PlanReport.of(result).withPlan(given);
      return options.has("trace") ? PlanReport.withTrace(report, result) : report;
    };
  }

  public static Question schedule(Inputs inputs, Options options) {
    inputs.requireList("schedule");
    Scenario scenario = options.has("time-limit") ? inputs.scenario() : inputs.file().forOneBatch();
    Budget budget = budget(scenario, options);
    return runners -> {
      Scheduler chosen =
          Schedulers.ofBatch(
              scenario, Objectives.of(scenario.scheduler()), budget, runners.threads());
      ScheduleResult result =
          runners
              .watcher()
              .during(() -> PlanStudy.schedule(scenario, chosen), budget::latestProgress);
      Report report = PlanReport.of(result);
      return options.has("trace") ? PlanReport.withTrace(report, result.times()) : report;
    };
  }

  /** The time limit if there is one, and else the scenario's evaluations. */
  public static Budget budget(Scenario scenario, Options options) {
    Optional<String> limit = options.text("time-limit");
    if (limit.isEmpty()) {
      return Budget.ofEvaluations(scenario.scheduler().evaluations());
    }
    if (options.has("evaluations")) {
      throw new InputException(options.origin("time-limit"), "give either this or --evaluations.");
    }
    return Budget.ofMillis(OptionValues.duration("--time-limit", limit.get()));
  }

  public static Question sweep(Inputs inputs, Options options, Consumer<String> notices) {
    if (!options.has("factor")) {
      throw new InputException("sweep", "give at least one factor, as in steppers.0.ports=2..6.");
    }
    Grid grid = GridReader.read(options.all("factor"), inputs::scenarioWith, notices);
    grid.points().forEach(point -> inputs.refuseEmptyList(point.scenario()));
    // The cap must suit every design, and the replications may be a factor.
    Scenario mostReplicated =
        grid.points().stream()
            .map(Grid.Point::scenario)
            .max(Comparator.comparingInt(Scenario::replications))
            .orElseThrow();
    Optional<Precision> wish = PrecisionWish.of(options, mostReplicated);
    wish.ifPresent(
        one ->
            GridReader.checkTasks("--max-replications", (double) one.cap() * grid.points().size()));
    return runners -> {
      runners.watcher().say("Running a grid of " + grid.points().size() + " ...");
      Sweep sweep = Sweep.run(inputs.scenario(), grid, wish, runners.runner());
      inputs.refuseNoTime(sweep.designs().stream().map(Sweep.Design::runs));
      return SweepReport.of(sweep);
    };
  }
}
