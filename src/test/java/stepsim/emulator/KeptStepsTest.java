package stepsim.emulator;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import stepsim.model.EmulatorMode;
import stepsim.model.Scenario;
import stepsim.testing.Fabs;

/** The agreement tests show that leaving steps out changes no time. These show that it is done. */
class KeptStepsTest {
  private final Scenario scenario = Fabs.baseline();
  private final Steps layout =
      new Steps(scenario.fleet().groups().get(0).tool(), EmulatorMode.TOOL);
  private final List<long[]> lots =
      Fabs.generated(scenario, 1, 20).stream()
          .map(lot -> layout.stepTimes(lot.recipes().get(0)))
          .toList();
  private final long[][] free =
      layout.steps().stream().map(step -> new long[step.chambers()]).toArray(long[][]::new);

  @Test
  void theCoaterAndThreeCoolingStagesOfThePapersToolAreMereDelays() {
    KeptSteps kept = new KeptSteps(layout.steps(), lots, free, false);

    assertThat(kept.steps()).hasSize(13 - 4);
    assertThat(kept.delay()).isEqualTo(Fabs.minutes(1.2 + 1.2 + 1 + 1));
  }

  /** A scanner of 12 s keeps ten chambers of a 120 s bake busy. */
  @ParameterizedTest
  @CsvSource({"9, 0, 0", "10, 0, 120", "10, 12000, 120", "10, 12001, 0"})
  void aLongBakeIsAMereDelayIfItHasEnoughChambersThatAreFreeInTime(
      int chambers, long busyUntil, long delaySeconds) {
    List<Steps.Step> steps =
        List.of(
            new Steps.Step(1, false, true, false), new Steps.Step(chambers, false, false, false));
    long[][] busy = {new long[1], new long[chambers]};
    Arrays.fill(busy[1], busyUntil);

    KeptSteps kept = new KeptSteps(steps, List.of(new long[] {12_000, 120_000}), busy, false);

    assertThat(kept.delay()).isEqualTo(1000 * delaySeconds);
  }

  @Test
  void aStepThatIsStillBusyWithEarlierWorkIsKept() {
    int coater = 3;
    // The first wafer comes after 1.2 min each of HMDS and cooling.
    free[coater][1] = Fabs.minutes(1.2 + 1.2) + 1;

    assertThat(new KeptSteps(layout.steps(), lots, free, false).delay())
        .isEqualTo(Fabs.minutes(1.2 + 1 + 1));
  }
}
