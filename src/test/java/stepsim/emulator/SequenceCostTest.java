package stepsim.emulator;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import stepsim.testing.SchedulerCall;

class SequenceCostTest {

  @Property(tries = 1500, seed = "1985")
  void afterAnyChangesItGivesWhatEmulatingEveryLotDoes(@ForAll long seed) {
    checkRandomChanges(SchedulerCall.of(seed), seed);
  }

  @Property(tries = 1000, seed = "2508")
  void aShiftedLotIsTimedThroughKnownStops(@ForAll long seed) {
    checkRandomChanges(SchedulerCall.withKnownStops(seed), seed);
  }

  private static void checkRandomChanges(List<SchedulerCall> calls, long seed) {
    Random random = new Random(seed);
    for (SchedulerCall call : calls) {
      StepperEmulator stepper = call.emulator().steppers().get(0);
      List<Integer> lots = new ArrayList<>(IntStream.range(0, call.lots().size()).boxed().toList());
      SequenceCost cost = new SequenceCost(stepper, SequenceCostTest::cost);
      for (int change = 0; change < 40; change++) {
        lots.add(random.nextInt(lots.size()), lots.remove(random.nextInt(lots.size())));
        int[] sequence =
            lots.stream()
                .limit(Math.max(0, lots.size() - random.nextInt(3)))
                .mapToInt(lot -> lot)
                .toArray();
        Timeline timeline = new Timeline(stepper, sequence);
        Frontier frontier = stepper.newFrontier();
        double expected = 0;
        for (int lot : sequence) {
          expected += cost(lot, stepper.append(frontier, lot));
        }

        assertThat(random.nextBoolean() ? cost.of(timeline) : cost.adopt(timeline))
            .isEqualTo(expected);
        assertThat(cost.finish()).isEqualTo(frontier.lastReturn());
      }
    }
  }

  private static double cost(int lot, long returned) {
    return (lot + 1.0) * returned;
  }
}
