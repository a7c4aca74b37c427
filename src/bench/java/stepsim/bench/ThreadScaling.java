package stepsim.bench;

import java.util.List;
import stepsim.analysis.run.RunStudy;
import stepsim.experiment.task.TaskRunner;
import stepsim.model.Scenario;
import stepsim.testing.Fabs;

/** The baseline study on one thread and on two, once Java has compiled it. */
final class ThreadScaling {
  private ThreadScaling() {}

  static List<String> measure() {
    Scenario scenario = Fabs.baseline();
    return List.of(
        "One thread against two: "
            + Turns.ratio(
                15,
                21,
                () -> RunStudy.run(scenario, TaskRunner.onThreads(1)),
                () -> RunStudy.run(scenario, TaskRunner.onThreads(2))));
  }
}
