package stepsim.scheduler.cost;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import stepsim.model.FabState;
import stepsim.model.Scenario;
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
          + " 60}, scheduler: {objective: cycle-time}}";

  private static final String LOTS =
      "lot,wafers,mask,release\nA,1,a,0\nB,2,b,0\nC,25,a,0\nD,25,b,0\n";

  /**
   * A B D C ends after 62 min with a sum of 4 + 9 + 34 + 62 = 109. A C B D: 59, and 4 + 29 + 34 +
   * 59 = 126.
   */
  @Test
  void theLastLotsOfAListArePlannedByTheObjectiveAlone() {
    assertThat(firstPlan(LOTS).predictedMakespan()).isEqualTo(Fabs.minutes(62));
  }

  @Test
  void aPlanGivesUpSomeCycleTimeRatherThanRunIntoTheNextShiftsLots() {
    assertThat(firstPlan(LOTS + "E,25,a,30\n").predictedMakespan()).isEqualTo(Fabs.minutes(59));
  }

  @Test
  void lotsThatComeMuchLaterDoNotMatter() {
    assertThat(firstPlan(LOTS + "E,25,a,90\n").predictedMakespan()).isEqualTo(Fabs.minutes(62));
  }

  private static Schedule firstPlan(String lots) {
    Scenario scenario = Fabs.withLots(FAB, lots);
    return Schedulers.of(scenario)
        .schedule(FabState.empty(scenario.fleet()), Fabs.lots(scenario).subList(0, 4), 1);
  }
}
