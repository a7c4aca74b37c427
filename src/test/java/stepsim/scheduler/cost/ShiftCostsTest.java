package stepsim.scheduler.cost;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import stepsim.emulator.Emulator;
import stepsim.model.FabState;
import stepsim.model.Scenario;
import stepsim.scheduler.Objective;
import stepsim.scheduler.Schedule;
import stepsim.scheduler.builtin.Schedulers;
import stepsim.testing.Fabs;

/**
 * Two short and two long lots share two masks. To run the short ones first takes a third mask
 * change.
 */
class ShiftCostsTest {

  private static final String FAB =
      "{steppers: [{mask-change: 3, stages: [{name: x, time: 1, mask: true}]}], shifts: {length:"
          + " %d}, scheduler: {objective: cycle-time}}";

  private static final String LOTS =
      "lot,wafers,mask,release\nA,1,a,0\nB,2,b,0\nC,25,a,0\nD,25,b,0\n";

  /**
   * A B D C ends after 62 min with a sum of 4 + 9 + 34 + 62 = 109. A C B D: 59, and 4 + 29 + 34 +
   * 59 = 126.
   */
  @Test
  void theLastLotsOfAListArePlannedByTheObjectiveAlone() {
    assertThat(firstPlan(40, LOTS).predictedMakespan()).isEqualTo(Fabs.minutes(62));
  }

  /** Three more minutes beyond the boundary cost 3 * 4 * 65 / 40 = 19.5, and would gain 17. */
  @Test
  void aPlanGivesUpSomeCycleTimeRatherThanRunIntoTheNextShiftsLots() {
    assertThat(firstPlan(40, LOTS + "E,25,a,30\n").predictedMakespan()).isEqualTo(Fabs.minutes(59));
  }

  /** Two minutes beyond the boundary cost 2 * 4 * 65 / 60 = 8.7. */
  @Test
  void aShortOverrunIsWorthAGreaterGain() {
    assertThat(firstPlan(60, LOTS + "E,25,a,30\n").predictedMakespan()).isEqualTo(Fabs.minutes(62));
  }

  @Test
  void lotsThatComeMuchLaterDoNotMatter() {
    assertThat(firstPlan(40, LOTS + "E,25,a,90\n").predictedMakespan()).isEqualTo(Fabs.minutes(62));
  }

  /** In Smith's order, A B C D, the four lots take 53 + 4 * 3 = 65 min. */
  @ParameterizedTest
  @CsvSource({"100, 1", "50, 1.3", "25, 2.6", "5, 10"})
  void aDelayCountsOnceForEachShiftOfWork(int shift, double shiftsOfWork) {
    BatchCosts costs = firstCosts(WeightedDelay.CYCLE_TIME, shift, LOTS + "E,25,a,1\n");

    assertThat(costs.ofFinish(0, Fabs.minutes(shift + 1)))
        .isCloseTo(shiftsOfWork * 4 * Fabs.minutes(1), within(1e-6));
  }

  /**
   * In order of arrival, D is back after 103 min. As the first it is back after 28, so that it
   * would be on time even an hour later. Due at 58, it would lose half of that hour.
   */
  @ParameterizedTest
  @CsvSource({"88, 0", "58, 0.5"})
  void aDelayIsPricedWithTheLotsInTheObjectivesOrder(int due, double shareLost) {
    String lots =
        """
        lot,wafers,mask,release,due
        A,25,a,0,500
        B,25,a,0,500
        C,25,a,0,500
        D,25,a,0,%d
        E,25,a,1,500
        """;
    BatchCosts costs = firstCosts(WeightedDelay.TARDINESS, 120, lots.formatted(due));

    assertThat(costs.ofFinish(0, Fabs.minutes(121)))
        .isCloseTo(shareLost * Fabs.minutes(1), within(1e-6));
  }

  private static BatchCosts firstCosts(Objective objective, int shift, String lots) {
    Scenario scenario = Fabs.withLots(FAB.formatted(shift), lots);
    FabState empty = FabState.empty(scenario.fleet());
    return ShiftCosts.of(objective, scenario)
        .of(new Emulator(empty, Fabs.lots(scenario).subList(0, 4), scenario.emulator()));
  }

  private static Schedule firstPlan(int shift, String lots) {
    Scenario scenario = Fabs.withLots(FAB.formatted(shift), lots);
    return Schedulers.of(scenario)
        .schedule(FabState.empty(scenario.fleet()), Fabs.lots(scenario).subList(0, 4), 1);
  }
}
