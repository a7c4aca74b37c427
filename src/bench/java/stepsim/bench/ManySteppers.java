package stepsim.bench;

import java.nio.file.Path;
import java.util.List;

/** The whole command {@code run}, for the same lots and scarce masks on 10 steppers and on 300. */
final class ManySteppers {
  private static final String CELL =
      """
      steppers:
        - ports: 3
          load: 2
          unload: 1
          mask-change: 1
          stages: [{name: coat, time: 1}, {name: expose, time: 2, mask: true}]
      lots: {per-hour: 50, wafers: 5, masks: 50}
      masks: {copies: 1, move: 2}
      dispatch: fifo
      shifts: {count: 4}
      replications: 1
      """;

  private ManySteppers() {}

  static List<String> measure() {
    Path cell = Launcher.write("many-steppers.yaml", CELL);
    String ratio =
        Turns.ratio(
            1,
            5,
            () -> Launcher.call("run", cell, "--set", "steppers.0.count=300"),
            () -> Launcher.call("run", cell, "--set", "steppers.0.count=10"));
    return List.of("300 steppers against 10: " + ratio);
  }
}
