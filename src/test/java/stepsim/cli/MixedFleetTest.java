package stepsim.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import stepsim.testing.Slow;

class MixedFleetTest {
  /** A stepper with p ports serves 15 p lots an hour, up to 60. */
  private static final String FLEET =
      """
      steppers:
        - {name: old, count: 2, ports: 2, load: 3, stages: [{name: x, time: 1}]}
        - {name: new, ports: 6, load: 3, stages: [{name: x, time: 1}]}
      lots: {saturate: true, wafers: 1}
      shifts: {count: 3, length: 2 h, warm-up: 1}
      scheduler: fifo
      replications: 1
      costs: {port: {price: 1000, per-year: 100}, wafer-value: 1}
      """;

  @TempDir Path folder;

  @Test
  void eachKindIsSizedAgainstTodaysDockAndOnlyTheChangeCosts() {
    JsonNode result = new Answers(folder).json("size-ports", FLEET, "--ports", "3..5");

    assertThat(result.get("recommended").valueStream())
        .extracting(
            one -> one.get("steppers").asText(),
            one -> one.get("ports").asInt(),
            one -> one.get("change_price").asInt(),
            one -> one.get("change_cost_per_year").asInt())
        .containsExactly(tuple("old", 4, 4000, 1200), tuple("new", 6, 0, 0));
    assertThat(result.get("designs").valueStream().filter(one -> one.get("today").asBoolean()))
        .extracting(one -> one.at("/wafers_per_hour/mean").asDouble())
        .containsExactly(120.0, 120.0);
  }

  @ParameterizedTest
  @ValueSource(strings = {"old", "0"})
  void oneKindCanBeSizedAlone(String kind) {
    JsonNode result =
        new Answers(folder).json("size-ports", FLEET, "--ports", "3..4", "--steppers", kind);

    assertThat(result.get("designs").valueStream())
        .extracting(one -> one.at("/wafers_per_hour/mean").asDouble())
        .containsExactly(120.0, 150.0, 180.0);
  }

  @Test
  void anUnknownKindIsRefused() {
    assertThat(new Answers(folder).call("size-ports", FLEET, "--steppers", "older").err())
        .contains("old or new");
  }

  @Test
  @Slow
  void aThirdPortIsEnoughForTheOldToolsAndTheNewOnesNeedNothing() {
    JsonNode result =
        new FaultCase("size-ports-mixed-fleet", folder)
            .json("size-ports", "--ports", "2..4", "--side-places", "0..1");

    assertThat(result.get("recommended").valueStream())
        .extracting(
            one -> one.get("enough_ports").asInt(), one -> one.get("enough_side_places").asInt())
        .containsExactly(tuple(3, 0), tuple(4, 2));
    // One side place on the old tools loses just about 1%, so only the new tools' answer is sure to
    // be the cheapest.
    assertThat(result.at("/recommended/1/status").asText()).isEqualTo("recommended");
  }
}
