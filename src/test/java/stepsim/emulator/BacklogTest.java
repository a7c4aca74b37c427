package stepsim.emulator;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import stepsim.experiment.replication.Replication;
import stepsim.model.EmulatorMode;
import stepsim.model.FabState;
import stepsim.model.Lot;
import stepsim.model.Scenario;
import stepsim.model.StepperState;
import stepsim.model.StopCalendar;
import stepsim.scheduler.Schedule;
import stepsim.scheduler.Scheduler;
import stepsim.scheduler.builtin.Schedulers;
import stepsim.testing.Fabs;

class BacklogTest {

  @ParameterizedTest
  @ValueSource(
      strings = {
        "steppers.0.ports=4",
        "steppers.0.ports=2",
        "steppers.0.buffers=0",
        "steppers.0.track-setup=5",
        "steppers.0.side-buffer={places: 2, move: 1}",
        "steppers.0.failures={between: {exponential: 1 d}, repair: 2 h}",
        "shifts.replan=true",
        "layers=[{name: a, skips: [develop]}, {name: b, skips: [develop, soft-bake]}]"
      })
  void whatIsKnownFromEarlierBoundariesChangesNoPrediction(String setting) {
    Scenario scenario =
        Fabs.baseline(
            setting, "lots.per-shift=400", "lots.setups=2", "lots.masks=9", "scheduler=fifo");
    Scheduler fifo = Schedulers.of(scenario);
    List<Integer> backlogs = new ArrayList<>();

    Replication.run(
        scenario,
        (state, lots, seed) -> {
          Schedule schedule = fifo.schedule(state, lots, seed);
          assertThat(schedule).isEqualTo(fifo.schedule(withPlainLists(state), lots, seed));
          backlogs.add(state.steppers().get(0).waiting().size());
          return schedule;
        },
        1);

    assertThat(Collections.max(backlogs)).isGreaterThan(500);
  }

  /** The lots of a batch are emulated one by one, without any jump. */
  @ParameterizedTest
  @CsvSource({"2, 1, 1", "3, 1, 500", "4, 3, 1", "4, 2, 2", "1, 25, 3"})
  void aBacklogOfEqualLotsEndsWhenTheSameLotsWouldAsABatch(int ports, int wafers, int masks) {
    Scenario scenario =
        Fabs.baseline(
            "steppers.0.count=1",
            "steppers.0.ports=" + ports,
            "steppers.0.stages=[{name: a, chambers: 3, time: 0.5}, {name: b, time: 0.4, mask:"
                + " true}]",
            "steppers.0.mask-change=0.1",
            "lots={per-shift: 700, wafers: " + wafers + ", masks: " + masks + "}",
            "shifts.count=5",
            "scheduler=fifo");
    Scheduler fifo = Schedulers.of(scenario);
    List<Integer> backlogs = new ArrayList<>();

    Replication.run(
        scenario,
        (state, lots, seed) -> {
          StepperState stepper = state.steppers().get(0);
          List<Lot> all = Stream.concat(stepper.waiting().stream(), lots.stream()).toList();
          FabState cleared = new FabState(state.time(), List.of(withWaiting(stepper, List.of())));
          assertThat(lastReturn(state, lots)).isEqualTo(lastReturn(cleared, all));
          backlogs.add(stepper.waiting().size());
          return fifo.schedule(state, lots, seed);
        },
        1);

    assertThat(Collections.max(backlogs)).isGreaterThan(500);
  }

  private static long lastReturn(FabState state, List<Lot> lots) {
    StepperEmulator stepper = new Emulator(state, lots, EmulatorMode.TOOL).steppers().get(0);
    return stepper.makespan(
        stepper.newFrontier(), IntStream.range(0, lots.size()).toArray(), lots.size());
  }

  private static FabState withPlainLists(FabState state) {
    List<StepperState> steppers =
        state.steppers().stream()
            .map(one -> withWaiting(one, new ArrayList<>(one.waiting())))
            .toList();
    return new FabState(state.time(), steppers);
  }

  private static StepperState withWaiting(StepperState one, List<Lot> waiting) {
    return new StepperState(
        one.stepper(),
        one.mask(),
        one.maskChangeElapsed(),
        one.track(),
        one.onPorts(),
        one.beside(),
        waiting,
        one.outages(),
        StopCalendar.EMPTY);
  }
}
