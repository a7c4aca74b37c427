package stepsim.experiment.replication;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import stepsim.measure.capacity.Capacity;
import stepsim.measure.capacity.CapacityModel;
import stepsim.model.Scenario;
import stepsim.output.words.LimitWords;
import stepsim.study.SupplyLoad;
import stepsim.testing.Fabs;

/** The limit that is named beside a load. In each fleet here, it passes 3 lots an hour. */
class LimitTest {
  private static final String FLEET =
      """
      steppers:
        - count: 3
          stages: [{name: coat, time: 0.5}, {name: expose, time: 1, mask: true}]
      lots: {per-hour: 2.4, wafers: 10}
      dispatch: fifo
      replications: 2
      """;

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          the aligners                | steppers.0.stages.1.time=6 | seed=1
          the stage coat              | steppers.0.stages.0.time=6 | seed=1
          the ports                   | steppers.0.ports=1         | steppers.0.load=49.5
          the vehicle                 | transport.vehicles=1       | steppers.0.load=20
          the copies of the masks     | masks.copies=1             | lots={per-hour: 2.4, wafers: 20, masks: 1}
          the stocker's places        | stocker.capacity=36        | dispatch=none
          the aligners of steppers 1 and 2, which some lots are tied to | steppers.0.stages.1.time=4 | lots.qualified=[{share: 1, steppers: [1, 2]}]
          """)
  void runAndCheckNameTheSameLimit(String words, String first, String second) {
    Scenario scenario = Fabs.scenario(FLEET, first, second, "scheduler=fifo");

    SupplyLoad load = Fabs.run(scenario).load().orElseThrow();
    Capacity estimate = CapacityModel.of(scenario).estimate();

    assertThat(LimitWords.of(load.limits(), scenario)).isEqualTo(words);
    assertThat(LimitWords.of(estimate.limits(), scenario)).isEqualTo(words);
    assertThat(estimate.lotsPerHour()).isCloseTo(3, within(1e-6));
    assertThat(load.share().mean()).isCloseTo(0.8, within(0.02));
  }
}
