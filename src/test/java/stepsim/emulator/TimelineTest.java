package stepsim.emulator;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import stepsim.model.EmulatorMode;
import stepsim.model.FabState;
import stepsim.model.Lot;
import stepsim.model.Millis;
import stepsim.model.Scenario;
import stepsim.model.Supply;
import stepsim.testing.Fabs;
import stepsim.testing.RandomFab;

class TimelineTest {
  @Property(tries = 400, seed = "11")
  void aChangedSequenceHasTheFinishOfAFullEmulation(@ForAll long seed) {
    Random random = new Random(seed);
    Scenario scenario = random.nextBoolean() ? Fabs.baseline() : new RandomFab(seed).listed();
    List<Lot> lots =
        scenario.supply() instanceof Supply.Listed
            ? Fabs.lots(scenario)
            : Fabs.generated(scenario, 1, 60);
    // A day on, every release has passed.
    long now = random.nextBoolean() ? 0 : Millis.DAY;
    FabState state = new FabState(now, FabState.empty(scenario.fleet()).steppers());
    StepperEmulator emulator = new Emulator(state, lots, EmulatorMode.TOOL).steppers().get(0);
    Timeline timeline = new Timeline(emulator, lots.size());
    List<Integer> adopted = IntStream.range(0, lots.size()).boxed().toList();

    for (int move = 0; move < 60; move++) {
      List<Integer> changed = new ArrayList<>(adopted);
      changed.add(random.nextInt(lots.size()), changed.remove(random.nextInt(lots.size())));
      int[] sequence = changed.stream().mapToInt(Integer::intValue).toArray();
      int count = lots.size() - random.nextInt(2);
      long expected = emulator.makespan(emulator.newFrontier(), sequence, count);

      assertThat(timeline.tryOut(sequence, count)).isEqualTo(expected);
      if (random.nextBoolean()) {
        timeline.adopt(sequence, count);
        adopted = changed;
        assertThat(timeline.finish()).isEqualTo(expected);
      }
    }
  }
}
