package stepsim.emulator;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.Random;
import java.util.StringJoiner;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import stepsim.model.EmulatorMode;
import stepsim.model.FabState;
import stepsim.model.Lot;
import stepsim.model.Scenario;
import stepsim.model.Stepper;
import stepsim.model.StepperState;
import stepsim.model.StopCalendar;
import stepsim.model.TrackState;
import stepsim.testing.Fabs;

class FlowShopTest {
  @Property(tries = 300, seed = "1990")
  void theBestInsertionIsThatOfEmulatingEveryPosition(@ForAll long seed) {
    Random random = new Random(seed);
    Scenario scenario = randomShop(random);
    List<Lot> lots = Fabs.generated(scenario, 1, 12);
    List<Lot> inHand = lots.subList(9, 9 + random.nextInt(4));
    Stepper stepper = scenario.fleet().steppers().get(0);
    StepperState state =
        new StepperState(
            stepper,
            Optional.empty(),
            OptionalLong.empty(),
            TrackState.NEW,
            List.of(),
            List.of(),
            inHand,
            List.of(),
            StopCalendar.EMPTY);
    StepperEmulator emulator =
        new Emulator(new FabState(0, List.of(state)), lots.subList(0, 9), EmulatorMode.TOOL)
            .steppers()
            .get(0);
    assertThat(emulator.isFlowShop()).isTrue();
    FlowShop shop = emulator.newFlowShop();
    for (int move = 0; move < 30; move++) {
      int lot = move < 9 ? move : random.nextInt(9);
      if (move >= 9) {
        shop.remove(lot);
      }
      long[] makespans = atEveryPosition(emulator, shop.sequence(), lot);

      FlowShop.Insertion best = shop.bestInsertion(lot, random.nextInt(9));

      assertThat(best.makespan())
          .isEqualTo(makespans[best.position()])
          .isEqualTo(Arrays.stream(makespans).min().orElseThrow());
      shop.insert(random.nextInt(makespans.length), lot);
    }
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "steppers.0.ports=2",
        "steppers.0.stages.x.chambers=2",
        "steppers.0.buffers=2",
        "steppers.0.mask-change=1",
        "lots.wafers=2"
      })
  void anythingElseThatTiesLotsTogetherRulesItOut(String setting) {
    Scenario scenario =
        Fabs.scenario(
            "{steppers: [{ports: unlimited, stages: [{name: x, time: 1}, {name: y, time: 2, mask:"
                + " true}]}], lots: {per-shift: 1, wafers: 1}}",
            setting);
    List<Lot> lots = Fabs.generated(scenario, 1, 5);

    Emulator emulator = new Emulator(FabState.empty(scenario.fleet()), lots, EmulatorMode.TOOL);

    assertThat(emulator.steppers().get(0).isFlowShop()).isFalse();
  }

  private static Scenario randomShop(Random random) {
    StringJoiner stages = new StringJoiner(", ");
    for (int stage = random.nextInt(6); stage >= 0; stage--) {
      String time = random.nextInt(4) == 0 ? "1" : "{empirical: [1, 2, 5, 9]}";
      String buffer = List.of("0", "1", "unlimited").get(random.nextInt(3));
      stages.add("{name: s%d, time: %s, buffer: %s}".formatted(stage, time, buffer));
    }
    return Fabs.scenario(
        "{steppers: [{ports: unlimited, load: 3, unload: 2, stages: [" + stages + "]}]}",
        "lots={per-shift: 1, wafers: 1}",
        "seed=" + random.nextInt());
  }

  private static long[] atEveryPosition(StepperEmulator emulator, int[] others, int lot) {
    long[] makespans = new long[others.length + 1];
    for (int position = 0; position < makespans.length; position++) {
      List<Integer> order = new ArrayList<>(Arrays.stream(others).boxed().toList());
      order.add(position, lot);
      int[] sequence = order.stream().mapToInt(Integer::intValue).toArray();
      makespans[position] = emulator.makespan(emulator.newFrontier(), sequence, sequence.length);
    }
    return makespans;
  }
}
