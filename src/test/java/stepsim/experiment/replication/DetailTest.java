package stepsim.experiment.replication;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import stepsim.experiment.task.TaskKind;
import stepsim.measure.Metric;
import stepsim.model.Scenario;
import stepsim.scheduler.builtin.Schedulers;
import stepsim.testing.Fabs;

class DetailTest {
  @ParameterizedTest
  @ValueSource(
      strings = {
        "scheduler=fifo",
        "dispatch=fifo",
        "shifts.replan=true",
        "steppers.0.buffers=0",
        "steppers.0.failures={between: {exponential: 1 d}, repair: 2 h}"
      })
  void measuringLessChangesNoFigureThatIsMeasured(String setting) {
    Scenario scenario = Fabs.baseline("scheduler=fifo", "shifts.count=4", "lots.masks=9", setting);

    Sample whole = sample(Sample.KIND, scenario);
    Sample output = sample(Sample.OF_OUTPUT, scenario);

    for (Metric metric :
        List.of(
            Metric.WAFERS_PER_HOUR,
            Metric.LOTS_PER_HOUR,
            Metric.CYCLE_TIME_MIN,
            Metric.BOUNDARY_WAIT_MIN,
            Metric.PORT_STARVATION_SHARE)) {
      assertThat(output.value(metric)).isPresent().isEqualTo(whole.value(metric));
    }
    assertThat(output.stops()).isEqualTo(whole.stops());
    assertThat(sample(Sample.OF_OUTPUT_AND_LOAD, scenario).load()).isEqualTo(whole.load());
  }

  private static Sample sample(TaskKind<Sample> kind, Scenario scenario) {
    return kind.work().run(scenario, Schedulers.of(scenario), 1);
  }
}
