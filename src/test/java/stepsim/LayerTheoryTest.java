package stepsim;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import stepsim.model.Millis;
import stepsim.study.Estimate;
import stepsim.study.RunResult;
import stepsim.testing.Fabs;
import stepsim.testing.Samples;
import stepsim.testing.Slow;

/**
 * Layers against the Pollaczek-Khinchine formula. Each check is seeded, and is a t test on 20
 * independent replications with a false-alarm rate of 0.1%.
 */
class LayerTheoryTest {
  private static final int REPLICATIONS = 20;

  /**
   * The service time has the mean 1.5 min and the mean square 3. At 0.4 lots a minute, the load is
   * 60% and the wait is 0.4 × 3 / (2 × 0.4) = 1.5 min. In order of arrival, both layers wait alike.
   */
  @Test
  @Slow
  void twoLayersOnOneToolGiveTheWaitOfAnMg1Queue() {
    List<RunResult> runs =
        replicate(
            """
            steppers: [{ports: 1, stages: [{name: expose, time: 9}]}]
            layers:
              - {name: quick, share: 3, times: {expose: 1}}
              - {name: slow, share: 1, times: {expose: 3}}
            lots: {per-hour: 24, wafers: 1}
            shifts: {count: 31, length: 12 h, warm-up: 1}
            """);

    assertMean(runs, run -> run.flow().queueTime(), 1.5, 0.06);
    assertMean(runs, run -> run.layers().get(0).cycleTime(), 1 + 1.5, 0.04);
    assertMean(runs, run -> run.layers().get(1).cycleTime(), 3 + 1.5, 0.03);
    assertMean(runs, run -> Optional.of(run.layers().get(1).lotsPerHour()), 6, 0.03);
  }

  /**
   * Lots are bound in proportion to speed, so tools that take 1, 1.5 and 3 min get a half, a third
   * and a sixth of 1.2 lots a minute. Each then has a load of 60%, at which an M/D/1 queue waits
   * 0.6 / (2 × 0.4) = 0.75 service times. One common queue would wait far less.
   */
  @Test
  @Slow
  void dedicatedLotsOnThreeToolsGiveThreeMd1Queues() {
    List<RunResult> runs =
        replicate(
            """
            steppers:
              - {ports: 1, stages: [{name: expose, time: 1}]}
              - {ports: 1, stages: [{name: expose, time: 1.5}]}
              - {ports: 1, stages: [{name: expose, time: 3}]}
            layers: [{name: gate, dedicated: true}]
            lots: {per-hour: 72, wafers: 1}
            shifts: {count: 21, length: 12 h, warm-up: 1}
            """);

    double[] serviceTimes = {1, 1.5, 3};
    for (int index = 0; index < serviceTimes.length; index++) {
      int stepper = index + 1;
      double[] waits = runs.stream().mapToDouble(run -> meanWait(run, stepper)).toArray();
      Samples.assertMean(waits, 0.75 * serviceTimes[index], 0.1);
    }
    assertMean(runs, run -> run.flow().xFactor(), 1.75, 0.03);
  }

  private static double meanWait(RunResult run, int stepper) {
    return run.firstLots().stream()
        .filter(lot -> lot.stepper() == stepper)
        .skip(100)
        .mapToDouble(lot -> Millis.toMinutes(lot.docked() - lot.lot().release()))
        .average()
        .orElseThrow();
  }

  private static List<RunResult> replicate(String yaml) {
    return IntStream.rangeClosed(1, REPLICATIONS)
        .mapToObj(seed -> Fabs.scenario(yaml, "dispatch=fifo", "replications=1", "seed=" + seed))
        .map(Fabs::run)
        .toList();
  }

  private static void assertMean(
      List<RunResult> runs,
      Function<RunResult, Optional<Estimate>> figure,
      double expected,
      double sharpness) {
    double[] values =
        runs.stream().mapToDouble(run -> figure.apply(run).orElseThrow().mean()).toArray();
    Samples.assertMean(values, expected, sharpness);
  }
}
