package stepsim.scheduler.builtin;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.OptionalInt;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import stepsim.model.FabState;
import stepsim.model.Lot;
import stepsim.model.Outage;
import stepsim.model.Plan;
import stepsim.model.Scenario;
import stepsim.model.StepperState;
import stepsim.scheduler.Schedule;
import stepsim.testing.Fabs;

class MaskGroupingTest {
  private static final String FLEET =
      """
      steppers: [{count: 2, mask-change: 2, stages: [{name: x, time: 1, mask: true}]}]
      masks: {copies: 1, move: 5}
      """;

  @Test
  void lotsInOrderOfMasksNeedNoSearchIfTheyMeetTheBound() {
    Schedule schedule = plan(40, 4);

    // Each stepper gets two masks with ten lots each.
    assertThat(schedule.predictedMakespan()).isEqualTo(Fabs.minutes(2 * (2 + 10)));
    assertThat(schedule.evaluations()).isLessThanOrEqualTo(1);
  }

  @Test
  void lotsThatNeverWaitForAMaskAreSearchedAsEver() {
    Schedule schedule = plan(6, 6);

    assertThat(schedule.predictedMakespan()).isEqualTo(Fabs.minutes(3 * (2 + 1)));
    assertThat(schedule.evaluations()).isGreaterThan(1);
  }

  @Test
  void aMaskOnAStepperThatIsDownComesLast() {
    Scenario scenario =
        Fabs.withLots(FLEET, "lot,wafers,mask\nheld,1,a\nlong,100,d\nA,18,a\nB,16,b\nC,8,c\n");
    List<Lot> lots = Fabs.lots(scenario);
    Outage repair =
        new Outage(Outage.Kind.FAILURE, OptionalInt.empty(), false, 0, Fabs.minutes(30));
    StepperState down = Fabs.behind(scenario, lots.subList(0, 2), repair);
    FabState state =
        new FabState(0, List.of(down, StepperState.empty(scenario.fleet().steppers().get(1))));

    Schedule schedule = Schedulers.of(scenario).schedule(state, lots.subList(2, 5), 1);

    assertThat(schedule.plan().assignments()).extracting(Plan.Assignment::stepper).containsOnly(2);
    assertThat(schedule.plan().assignments()).extracting(Plan.Assignment::lot).endsWith("A");
  }

  private static Schedule plan(int lots, int masks) {
    // Lots of one mask come in pairs, so that the order of arrival sends each mask to both
    // steppers.
    int together = lots > masks ? 2 : 1;
    String rows =
        IntStream.range(0, lots)
            .mapToObj(lot -> "L" + lot + ",1,M" + lot / together % masks + "\n")
            .collect(Collectors.joining());
    Scenario scenario = Fabs.withLots(FLEET, "lot,wafers,mask\n" + rows);
    return Schedulers.of(scenario)
        .schedule(FabState.empty(scenario.fleet()), Fabs.lots(scenario), 1);
  }
}
