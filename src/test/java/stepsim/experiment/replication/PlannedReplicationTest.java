package stepsim.experiment.replication;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import stepsim.experiment.task.Task;
import stepsim.experiment.task.TaskJson;
import stepsim.model.LotTimes;
import stepsim.model.Scenario;
import stepsim.scheduler.builtin.Schedulers;
import stepsim.simulation.event.Journey;
import stepsim.simulation.event.Listener;
import stepsim.testing.Fabs;

class PlannedReplicationTest {

  @ParameterizedTest
  @ValueSource(strings = {"lots.saturate=true", "shifts.replan=true", "dispatch=same-mask"})
  void playedAgainEveryLotHasTheSameTimes(String setting) {
    Scenario scenario =
        Fabs.baseline(setting, "shifts.count=3", "scheduler.evaluations=200", "rework=2%");
    PlannedReplication first = new Task<>(PlannedReplication.KIND, scenario, 1).run();
    PlannedReplication saved = TaskJson.read(TaskJson.write(first), PlannedReplication.KIND);
    List<LotTimes> again = new ArrayList<>();

    saved.playAgain(
        scenario,
        Schedulers.of(scenario),
        1,
        new Listener() {
          @Override
          public void returned(Journey journey) {
            again.add(journey.times());
          }
        });

    assertThat(again).hasSizeGreaterThan(400).isEqualTo(first.replication().firstLots());
  }
}
