package stepsim.emulator;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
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

  @Test
  void aStepThatIsStillBusyWithEarlierWorkIsKept() {
    int coater = 3;
    free[coater][1] = Fabs.minutes(1.2) + 1;

    assertThat(new KeptSteps(layout.steps(), lots, free, false).delay())
        .isEqualTo(Fabs.minutes(1.2 + 1 + 1));
  }
}
