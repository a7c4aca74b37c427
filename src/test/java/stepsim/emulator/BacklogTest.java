package stepsim.emulator;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import stepsim.experiment.replication.Replication;
import stepsim.model.FabState;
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

  private static FabState withPlainLists(FabState state) {
    List<StepperState> steppers =
        state.steppers().stream()
            .map(
                one ->
                    new StepperState(
                        one.stepper(),
                        one.mask(),
                        one.maskChangeElapsed(),
                        one.track(),
                        one.onPorts(),
                        one.beside(),
                        new ArrayList<>(one.waiting()),
                        one.outages(),
                        StopCalendar.EMPTY))
            .toList();
    return new FabState(state.time(), steppers);
  }
}
