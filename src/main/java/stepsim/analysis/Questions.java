package stepsim.analysis;

import java.util.List;
import java.util.Optional;
import stepsim.analysis.calibrate.CalibrateQuestion;
import stepsim.analysis.capacity.CapacityQuestion;
import stepsim.analysis.check.CheckQuestion;
import stepsim.analysis.choose.ChooseQuestion;
import stepsim.analysis.compare.CompareQuestion;
import stepsim.analysis.plan.ScheduleQuestion;
import stepsim.analysis.plan.TimePlanQuestion;
import stepsim.analysis.ports.SizePortsQuestion;
import stepsim.analysis.question.Question;
import stepsim.analysis.replay.ReplayQuestion;
import stepsim.analysis.reproduce.ReproduceQuestion;
import stepsim.analysis.run.RunQuestion;
import stepsim.analysis.sweep.SweepQuestion;
import stepsim.analysis.validate.ValidateQuestion;

/**
 * Every question that stepsim answers. The terminal, the routes and Java all take them from here.
 */
public final class Questions {

  /** The help lists the questions in this order. */
  public static final List<Question> ALL =
      List.of(
          new CalibrateQuestion(),
          new CheckQuestion(),
          new RunQuestion(),
          new CapacityQuestion(),
          new ChooseQuestion(),
          new SizePortsQuestion(),
          new SweepQuestion(),
          new ValidateQuestion(),
          new ReplayQuestion(),
          TimePlanQuestion.byEmulator(),
          TimePlanQuestion.bySimulation(),
          new ScheduleQuestion(),
          new CompareQuestion(),
          new ReproduceQuestion());

  private Questions() {}

  public static Optional<Question> named(String name) {
    return ALL.stream().filter(question -> question.declaration().name().equals(name)).findAny();
  }
}
