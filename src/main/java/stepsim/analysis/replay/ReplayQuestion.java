package stepsim.analysis.replay;

import java.util.Optional;
import java.util.OptionalInt;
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
import stepsim.input.InputFile;
import stepsim.input.Value;
import stepsim.model.Scenario;
import stepsim.scenario.OptionValues;
import stepsim.scenario.lots.PlanFile;
import stepsim.scheduler.Scheduler;

/** Asks what happened in one shift, or under one plan. */
public final class ReplayQuestion implements Question {

  private static final Option<Integer> REPLICATION =
      Option.of("replication", "N", OptionValues::replication)
          .described("Replication", "The replication to play, counted from 1.")
          .byDefault("1");

  /** The shift's range depends on the scenario, so the value is read as a number only later. */
  private static final Option<Value> SHIFT =
      Option.of("shift", "N", value -> value)
          .described("Shift", "The shift to show, counted from 1 with the warm-up included.")
          .byDefault("1");

  @Override
  public Declaration declaration() {
    return Declaration.of("replay", "What happened in one shift?")
        .help(
            "Play one shift again, and save every event and each lot's predicted and real return.")
        .example("scenarios/unreliable.yaml --replication 3 --shift 7")
        .aboutScenario()
        .file(FileOption.plan("Replay this plan, in place of a shift."))
        .options(REPLICATION, SHIFT)
        .options(CommonOptions.OF_SEARCH)
        .build(Trait.PARALLEL);
  }

  @Override
  public Job prepare(Request request) {

    Inputs inputs = request.inputs();
    Scenario scenario = inputs.scenarioWithLots();
    Optional<InputFile> planFile = request.find(FileKind.PLAN);
    int replication = request.options().get(REPLICATION);
    OptionalInt shifts = planFile.isEmpty() ? scenario.shifts().count() : OptionalInt.of(1);
    int shift = OptionValues.shift(request.options().get(SHIFT), shifts);
    if (planFile.isEmpty()) {
      Scheduler scheduler = request.extensions().schedulerOf(scenario);
      return new Job(
          scenario,
          runners -> ReplayReport.of(Replay.ofShift(scenario, scheduler, replication, shift)));
    }
    PlanFile given = inputs.plan(planFile.get(), false);
    return new Job(
        scenario,
        runners ->
            ReplayReport.of(Replay.ofPlan(scenario, given.plan(), replication)).withPlan(given));
  }
}
