package stepsim.emulator;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import stepsim.experiment.replication.Replication;
import stepsim.model.Scenario;
import stepsim.scheduler.builtin.Schedulers;
import stepsim.study.ShiftResult;
import stepsim.testing.Fabs;

/**
 * Real tracks have many chambers at a stage, so that the emulator leaves some stages out and slides
 * through the rest.
 */
class WideToolTest {
  @Property(tries = 150, seed = "2801")
  void everyShiftOfABackloggedWideToolEndsAsEmulated(@ForAll long seed) {
    SplittableRandom random = new SplittableRandom(seed);
    List<String> stages = new ArrayList<>();
    int aligner = random.nextInt(4);
    for (int stage = 0; stage < 6; stage++) {
      int chambers = stage == aligner ? 1 : 1 + random.nextInt(12);
      int seconds = chambers * (8 + random.nextInt(6));
      String time = random.nextInt(3) == 0 ? "{uniform: [5 s, " + seconds + " s]}" : seconds + " s";
      String buffer = stage > 0 && random.nextInt(4) == 0 ? ", buffer: " + random.nextInt(30) : "";
      stages.add(
          String.format(
              "{name: s%d, chambers: %d, time: %s, mask: %b%s}",
              stage, chambers, time, stage == aligner, buffer));
    }
    Scenario scenario =
        Fabs.scenario(
            "steppers: [{load: 1, mask-change: 20 s, stages: " + stages + "}]",
            "steppers.0.ports=" + (1 + random.nextInt(6)),
            random.nextBoolean()
                ? "lots={per-shift: 8, yield: 60%, masks: 3}"
                : "lots={per-shift: 3, wafers: 60}",
            "shifts={count: 4, length: 20 min, warm-up: 0}",
            "scheduler=fifo",
            "seed=" + random.nextInt(1000));

    List<ShiftResult> shifts = Replication.run(scenario, Schedulers.of(scenario), 1).shifts();

    assertThat(shifts)
        .hasSize(4)
        .extracting(shift -> shift.makespans().orElseThrow().absoluteError())
        .containsOnly(0L);
  }
}
