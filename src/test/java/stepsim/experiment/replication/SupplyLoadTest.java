package stepsim.experiment.replication;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.OptionalInt;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import stepsim.model.Scenario;
import stepsim.model.Shifts;
import stepsim.study.RunResult;
import stepsim.study.SupplyLoad;
import stepsim.testing.Fabs;

/** The one stepper here can do exactly 60 wafers an hour. */
class SupplyLoadTest {
  private static final String TOOL =
      """
      steppers: [{stages: [{name: x, time: 1, mask: true}]}]
      scheduler: fifo
      """;

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          {per-shift: 72, wafers: 10}  | 14 | 720 | KEEPS_UP
          {per-shift: 73, wafers: 10}  | 14 | 730 | OVERLOADED
          {per-shift: 241, wafers: 3}  | 1  | 723 | OVERLOADED
          {per-hour: 2.2}              | 3  | 660 | KEEPS_UP
          {per-hour: 2.4}              | 14 | 720 | AT_LIMIT
          {per-hour: 2.5}              | 2  | 750 | OVERLOADED
          """)
  void theLoadIsTheSupplyOverTheCapacityHoweverShortTheRun(
      String lots, int shifts, double minutesPerShift, SupplyLoad.Standing standing) {
    SupplyLoad load =
        Fabs.run(Fabs.scenario(TOOL, "lots=" + lots, "shifts.count=" + shifts))
            .load()
            .orElseThrow();

    assertThat(load.share().mean()).isCloseTo(minutesPerShift / 720, within(1e-9));
    assertThat(load.standing()).isEqualTo(standing);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "{ports: 1, load: 6, unload: 4, stages: [{name: x, time: 1, mask: true}]}",
        "{ports: unlimited, mask-change: 10, stages: [{name: x, time: 1, mask: true}]}",
        "{ports: unlimited, stages: [{name: x, time: 1, mask: true}, {name: y, chambers: 2, time:"
            + " 4}]}"
      })
  void theTightestResourceMayBeThePortsTheMaskOrAnotherStage(String stepper) {
    RunResult result =
        Fabs.run(Fabs.scenario(TOOL, "steppers.0=" + stepper, "lots={per-shift: 45, wafers: 10}"));

    // Each of these takes 20 min a lot.
    assertThat(result.load().orElseThrow().share().mean()).isCloseTo(45 * 20 / 720.0, within(1e-9));
  }

  @ParameterizedTest
  @CsvSource({
    "per-shift=150, 10, KEEPS_UP",
    "per-hour=11, 1, KEEPS_UP",
    "per-shift=175, 3, OVERLOADED",
    "per-hour=15, 1, OVERLOADED"
  })
  void thePapersToolIsOverloadedPastWhatItsAlignersAllow(
      String supply, int replications, SupplyLoad.Standing standing) {
    // Exposure and mask changes alone allow 169 lots a shift, or 14.1 an hour.
    RunResult result =
        Fabs.run(Fabs.baseline("lots." + supply, "replications=" + replications, "scheduler=fifo"));

    assertThat(result.load().orElseThrow().standing()).isEqualTo(standing);
  }

  @Test
  void anIdleStepperIsNoHelpWithLotsThatItIsNotQualifiedFor() {
    String lots = "lot,wafers,release,steppers\nA,15,0,1\nB,15,10,1\n";

    Scenario list = Fabs.withLots(TOOL, lots, "steppers.0.count=2");
    RunResult result =
        Fabs.run(list.copy().shifts(new Shifts(OptionalInt.of(2), Fabs.minutes(10), 0)).build());

    assertThat(result.load().orElseThrow().share().mean()).isEqualTo(1.5);
  }

  @Test
  void aListHasALoadOnlyIfItArrivesOverSeveralShifts() {
    Scenario batch = Fabs.withLots(TOOL, "lot,wafers\nA,20\nB,20\n", "shifts.length=10");
    Scenario flow =
        Fabs.withLots(TOOL, "lot,wafers,release\nA,20,0\nB,20,60\n", "shifts.length=10");

    assertThat(Fabs.run(batch).load()).isEmpty();
    assertThat(Fabs.run(flow).load().orElseThrow().share().mean()).isEqualTo(40 / 80.0);
  }
}
