package stepsim.bench;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import stepsim.analysis.run.RunStudy;
import stepsim.experiment.task.TaskRunner;
import stepsim.model.Scenario;
import stepsim.testing.Fabs;

/** One replication of a fleet that falls further behind with every shift. */
final class Overload {
  private Overload() {}

  static List<String> measure() {
    return Stream.of("scheduler=fifo", "scheduler=auto", "steppers.0.ports=2", "dispatch=fifo")
        .map(
            setting ->
                setting
                    + ", 1,000 shifts against 100: "
                    + Turns.ratio(1, 3, run(setting, 1_000), run(setting, 100)))
        .toList();
  }

  private static Runnable run(String setting, int shifts) {
    Scenario scenario =
        Fabs.baseline(
            "lots.per-shift=250",
            "replications=1",
            "shifts.count=" + shifts,
            "scheduler=fifo",
            setting);
    return () -> RunStudy.forReport(scenario, Optional.empty(), TaskRunner.onThreads(1));
  }
}
