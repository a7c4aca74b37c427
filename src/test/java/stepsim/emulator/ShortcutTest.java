package stepsim.emulator;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import stepsim.model.EmulatorMode;
import stepsim.model.Scenario;
import stepsim.testing.Fabs;

/** The agreement tests show that a shortcut changes no time. These show that it is taken. */
class ShortcutTest {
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
    Shortcut shortcut = new Shortcut(layout.steps(), lots, free);

    assertThat(shortcut.steps()).hasSize(13 - 4);
    assertThat(shortcut.delay()).isEqualTo(Fabs.minutes(1.2 + 1.2 + 1 + 1));
  }

  @Test
  void aStepThatIsStillBusyWithEarlierWorkIsKept() {
    int coater = 3;
    free[coater][1] = Fabs.minutes(1.2) + 1;

    assertThat(new Shortcut(layout.steps(), lots, free).delay())
        .isEqualTo(Fabs.minutes(1.2 + 1 + 1));
  }
}
