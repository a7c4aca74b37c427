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
    return List.of(
        growth("fifo"),
        growth("auto", "scheduler=auto"),
        growth("Two ports", "steppers.0.ports=2"),
        growth("Dispatching", "dispatch=fifo"),
        growth(
            "Equal lots that never wait",
            "lots={per-shift: 640, wafers: 1}",
            "steppers.0.ports=2",
            "steppers.0.mask-change=0",
            "steppers.0.stages=[{name: coat, time: 0.5}, {name: expose, time: 0.5, mask: true}]"),
        growth("Unlimited ports", "steppers.0.ports=unlimited"),
        growth("Replanning", "shifts.replan=true"));
  }

  private static String growth(String name, String... settings) {
    Runnable shortRun = run(50, settings);
    for (int warmUp = 0; warmUp < 5; warmUp++) {
      shortRun.run();
    }
    return name + ", 500 shifts against 50: " + Turns.ratio(0, 3, run(500, settings), shortRun);
  }

  private static Runnable run(int shifts, String... settings) {
    Stream<String> usual =
        Stream.of(
            "lots.per-shift=250", "replications=1", "shifts.count=" + shifts, "scheduler=fifo");
    Scenario scenario =
        Fabs.baseline(Stream.concat(usual, Stream.of(settings)).toArray(String[]::new));
    return () -> RunStudy.forReport(scenario, Optional.empty(), TaskRunner.onThreads(1));
  }
}
