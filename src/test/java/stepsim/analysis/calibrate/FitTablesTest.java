package stepsim.analysis.calibrate;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static stepsim.analysis.calibrate.FittedFleet.layer;
import static stepsim.analysis.calibrate.FittedFleet.line;
import static stepsim.analysis.calibrate.FittedFleet.time;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.junit.jupiter.api.Test;
import stepsim.analysis.calibrate.fitting.FittedLayer;
import stepsim.analysis.calibrate.fitting.FittedStage;
import stepsim.analysis.calibrate.fitting.FittedTool;
import stepsim.analysis.calibrate.log.Log;
import stepsim.analysis.calibrate.log.LogShape;
import stepsim.output.words.Summary;

/** The JSON and the summary of two like tools with a dock, and a slower one with shared modules. */
class FitTablesTest {
  private final FittedFleet fleet = fleet();
  private final Log log = fleet.log(LogShape.WAFER_HISTORY);

  @Test
  void theJsonHasKindsLayersAndARangeForEachTime() {
    ObjectNode json = new ObjectMapper().createObjectNode();

    new FitTables(log, fleet.tools()).addTo(json);

    assertThat(json.get("tools").findValuesAsText("kind"))
        .containsExactly("kind-1", "kind-2", "kind-1");
    assertThat(json.at("/tools/0/turnaround_s").asDouble()).isEqualTo(120);
    assertThat(json.at("/tools/1/ports").isNull()).isTrue();
    assertThat(json.at("/stages/2/mean_s_low").asDouble()).isEqualTo(29.9);
    assertThat(json.at("/stages/4/shares_modules_with")).hasToString("[\"DEV\"]");
    assertThat(json.at("/kinds/0/tools")).hasToString("[\"A\",\"C\"]");
    assertThat(json.at("/kinds/0/stages/2/mean_s_high").asDouble())
        .isCloseTo(30 + 0.1 / Math.sqrt(2), within(1e-6));
    assertThat(json.at("/kinds/1/differences"))
        .hasToString("[\"SCAN takes 36.0 s, not 30.0 s, for gate\"]");
    JsonNode via = json.at("/layers/1");
    assertThat(via.get("layer").asText()).isEqualTo("via");
    assertThat(via.get("share_percent").asDouble()).isEqualTo(10);
    assertThat(via.get("skips")).hasToString("[\"BARC\"]");
    assertThat(via.get("borrowed")).hasToString("[\"DEV\"]");
    assertThat(via.get("times").findValuesAsText("stage")).containsExactly("COAT", "SCAN", "DEV");
    assertThat(via.get("times").findValuesAsText("is_own"))
        .containsExactly("false", "true", "false");
  }

  @Test
  void theSummarySaysTheSame() {
    Summary summary = new Summary();

    KindSummary.addAll(log, fleet.tools(), summary);

    assertThat(summary.toString().replaceAll("\\s+", " "))
        .contains(
            "A and C are alike",
            "there are 3, and a swap of carriers takes 120.0 s",
            "SCAN 0 1 30.0 29.9 to 30.1 fixed",
            "via 5 14.3% SCAN 40.0",
            "via BARC skipped via SCAN 40.0 39.9 to 40.1",
            "too little of via at DEV",
            "It differs from kind-1: SCAN takes 36.0 s",
            "The same modules serve BARC and DEV");
  }

  private static FittedFleet fleet() {
    FittedLayer via = new FittedLayer("via", 5, layer("", 5, 0, 60, 40, 90).times(), Set.of("DEV"));
    Optional<FittedTool.Dock> dock = Optional.of(new FittedTool.Dock(3, 120_000, new BitSet()));
    List<FittedStage> slower = new ArrayList<>(line(time(36, 0.1)));
    FittedStage first = slower.get(0);
    slower.set(
        0,
        new FittedStage(
            "BARC",
            2,
            first.time(),
            false,
            0,
            first.places(),
            false,
            List.of("DEV"),
            first.evidence()));
    return new FittedFleet()
        .with("A", line(time(30, 0.1)), dock, layer("gate", 15, 50, 60, 30, 90), via)
        .with("B", slower, Optional.empty(), layer("gate", 15, 50, 60, 36, 90))
        .with("C", 30, layer("gate", 15, 50, 60, 30, 90));
  }
}
