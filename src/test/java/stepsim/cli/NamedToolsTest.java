package stepsim.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import stepsim.testing.Slow;

/** The names of tools are shown in every result, and go on meaning the same tools. */
@Slow
class NamedToolsTest {
  /** An old tool needs 25 min for a lot, and the new one 5 min. */
  private static final String CELL =
      """
      steppers:
        - {name: old, count: 2, ports: 2, stages: [{name: scanner, time: 60 s, mask: true}]}
        - {name: new, names: [LT03], stages: [{name: scanner, time: 12 s, mask: true}]}
      layers:
        - {name: gate, share: 9, steppers: [LT03]}
        - {name: metal, share: 1, steppers: [old]}
      lots: {per-hour: 10}
      dispatch: fifo
      shifts: {count: 3, warm-up: 1}
      replications: 1
      """;

  private static final String LOTS = "lot,wafers,layer,steppers\nA,25,gate,\nB,25,metal,old-2\n";

  @TempDir Path folder;

  @BeforeEach
  void writeTheInput() throws IOException {
    Files.writeString(folder.resolve("cell.yaml"), CELL);
    Files.writeString(folder.resolve("lots.csv"), LOTS);
  }

  @Test
  void aRunNamesItsSteppersBesideTheirNumbers() throws IOException {
    JsonNode result = call("run", "--json", "--trace").json();

    assertThat(result.get("steppers").findValuesAsText("stepper")).containsExactly("1", "2", "3");
    assertThat(result.get("steppers").findValuesAsText("stepper_name"))
        .containsExactly("old-1", "old-2", "LT03");
    assertThat(result.get("limit").asText()).startsWith("the aligner of stepper LT03");
    assertThat(result.at("/limits/0/stepper_names/0").asText()).isEqualTo("LT03");
    for (String table : List.of("steppers", "stages", "lot_times", "trace")) {
      assertThat(saved(table + ".csv")).as(table).contains("stepper_name,", "3,LT03,");
    }
    assertThat(saved("report.html")).contains("old: scanner", "\"label\":\"LT03\"");
  }

  @Test
  void aFleetWithoutNamesHasNoFieldForThem() throws IOException {
    Files.writeString(
        folder.resolve("cell.yaml"), "steppers: [{stages: [{name: scanner, time: 1}]}]");
    Files.writeString(folder.resolve("lots.csv"), "lot,wafers\nA,5\n");

    assertThat(withLots("schedule", "--json").out())
        .contains("\"stepper\"")
        .doesNotContain("stepper_name");
    assertThat(saved("plan.csv")).isEqualTo("stepper,lot\n1,A\n");
  }

  @Test
  void checkAndReplayNameTheSteppers() {
    assertThat(
            Stepsim.call(
                    "check", folder.resolve("cell.yaml"), "--set=steppers.new.available-from=1 d")
                .words())
        .contains("Steppers old-1 and old-2: the", "Stepper LT03 (new), available from day 1: the");
    assertThat(call("replay", "--shift=1", "--set=steppers.old.available-from=100").words())
        .contains("Stepper old-2 was to arrive 100.0 min after the boundary.", " LT03 ");
  }

  @ParameterizedTest
  @ValueSource(strings = {"LT03", "=1+1", "</script><b>", "Litho 3, \"east\"", "103", "Total"})
  void aSavedPlanReadsBackWhateverTheName(String name) throws IOException {
    Files.writeString(folder.resolve("cell.yaml"), CELL.replace("LT03", "'" + name + "'"));
    assertThat(withLots("schedule").words()).contains("A 25 " + name + " 0 5", "B 25 old-2 0 25");
    assertThat(saved("plan.csv")).doesNotContain(",=");
    assertThat(saved("report.html")).doesNotContain("</script><b>");

    for (String command : List.of("emulate", "simulate")) {
      JsonNode again = onSavedFiles(command).json();

      assertThat(again.get("lots").findValuesAsText("stepper_name"))
          .containsExactlyInAnyOrder(name, "old-2");
      assertThat(again.get("makespan_min").asDouble()).isEqualTo(25);
      assertThat(again.get("warnings")).isEmpty();
    }
  }

  /** With a third old tool, the plan's number 3 is no longer LT03. With one, old-2 is gone. */
  @Test
  void aSavedPlanDoesNotMoveToOtherTools() throws IOException {
    Files.writeString(folder.resolve("lots.csv"), "lot,wafers\nA,25\n");
    Path plan = folder.resolve("plan.csv");

    Files.writeString(plan, "stepper,lot,stepper_name\n3,A,LT03\n");
    assertThat(withLots("emulate", "--plan", plan, "--set=steppers.old.count=3").err())
        .contains("plan.csv:2", "says \"3\", which is \"old-3\"");
    Files.writeString(plan, "stepper,lot,stepper_name\n2,A,old-2\n");
    assertThat(withLots("emulate", "--plan", plan, "--set=steppers.old.count=1").err())
        .contains("plan.csv:2", "no stepper and no kind of tool has that name");
  }

  @Test
  void aPlanMayMixNamesAndNumbersInAnyForm() throws IOException {
    Path plan = Files.writeString(folder.resolve("plan.csv"), "stepper,lot\n3E+00,A\nOLD-2,B\n");

    JsonNode lots = withLots("emulate", "--plan", plan, "--json").json().get("lots");

    assertThat(lots.findValuesAsText("stepper_name")).containsExactly("LT03", "old-2");
  }

  @Test
  void claimsAndStopsNameTheirStepper() throws IOException {
    Path plan =
        Files.writeString(
            folder.resolve("plan.csv"), "stepper,lot,returned\nLT03,A,2\nold-2,B,25\n");

    assertThat(withLots("validate", "--plan", plan).words())
        .contains("On stepper LT03 the first is");
    assertThat(saved("claims.csv")).contains("A,3,LT03,");
    assertThat(
            withLots(
                    "emulate",
                    "--plan",
                    plan,
                    "--set=steppers.old.failures={between: 9, repair: 1}")
                .err())
        .contains("Stepper old-2 is due to stop");
  }

  /** The 9 gate lots an hour take 45 min of LT03, however many old tools there are. */
  @Test
  void buyingAToolMovesNoQualification() throws IOException {
    JsonNode result = call("sweep", "--factor=steppers.old.count=2,3", "--json").json();

    assertThat(loads(result))
        .hasSize(2)
        .allSatisfy(load -> assertThat(load).isCloseTo(0.75, within(0.01)));
    assertThat(result.get("designs").findValuesAsText("limit"))
        .hasSize(2)
        .allMatch(limit -> limit.contains("LT03"));
    assertThat(saved("report.html")).contains("stepsim sweep scenario.resolved.yaml");
  }

  /** As the gate's share goes from 9 in 10 to 4 in 5, its 45 min an hour on LT03 become 40. */
  @Test
  void aLayersShareIsAFactor() {
    List<Double> loads = loads(call("sweep", "--factor=layers.gate.share=9,4", "--json").json());

    assertThat(loads.get(0)).isCloseTo(45 / 60.0, within(0.01));
    assertThat(loads.get(1)).isCloseTo(40 / 60.0, within(0.01));
  }

  @Test
  void theDemandIsAFactor() {
    JsonNode designs =
        call("sweep", "--factor=demand=0%,100%", "--set=lots.per-shift=12", "--json")
            .json()
            .get("designs");

    assertThat(designs.findValues("lots_per_hour"))
        .extracting(rate -> rate.get("mean").asDouble())
        .containsExactly(0.0, 1.0);
  }

  @Test
  void removingAToolThatALayerNamesIsRefused() {
    Stepsim sweep =
        call("sweep", "--factor=steppers.old.count=1,2", "--set=layers.metal.steppers=[old-2]");

    assertThat(sweep.status()).isEqualTo(2);
    assertThat(sweep.err()).contains("old-2", "no stepper and no kind of tool has that name");
  }

  /** The saved scenario says old for old-1 and old-2, which would take in a third tool. */
  @Test
  void noCommandIsOfferedThatWouldQualifyOtherTools() throws IOException {
    call(
            "sweep",
            "--factor=steppers.old.count=2,3",
            "--set=layers.metal.steppers=[old-1, old-2]",
            "--json")
        .json();

    assertThat(saved("report.html")).doesNotContain("stepsim sweep");
  }

  @Test
  void aSavedListKeepsItsLotsOnTheirTools() throws IOException {
    withLots("run", "--json").json();
    Path saved = folder.resolve("out/scenario.resolved.yaml");

    JsonNode result =
        Stepsim.call(
                "schedule",
                saved,
                "--set=steppers.old.count=3",
                "--json",
                "--out",
                folder.resolve("again"))
            .json();

    assertThat(result.get("lots").findValuesAsText("stepper_name"))
        .containsExactlyInAnyOrder("LT03", "old-2");
  }

  /** With a load of 5 min, one port halves what LT03 can do, and only it may run the gate. */
  @Test
  void sizingThePortsKeepsNamesAndLayersOnEveryKind() {
    JsonNode result =
        call("size-ports", "--ports=1,2", "--steppers=*", "--set=steppers.*.load=5", "--json")
            .json();

    assertThat(result.findValuesAsText("limit"))
        .satisfiesExactly(
            one -> assertThat(one).startsWith("the ports of stepper LT03"),
            two -> assertThat(two).contains("of stepper LT03"));
    assertThat(
            call("size-ports", "--ports=1", "--json")
                .json()
                .get("recommended")
                .findValuesAsText("steppers"))
        .contains("old");
  }

  /** In the order of their names, the log's fast tool would be paired with the slow old-1. */
  @Test
  void aLogsToolsArePairedWithTheSteppersOfTheirNames() throws IOException {
    StringBuilder rows = new StringBuilder("lot,tool,wafers,track in (min),track out (min)\n");
    for (int lot = 0; lot < 40; lot++) {
      int start = 30 * lot;
      rows.append("A" + lot + ",LT03,25," + start + "," + (start + 5) + "\n");
      rows.append("B" + lot + ",old-1,25," + start + "," + (start + 25) + "\n");
    }
    Path log = Files.writeString(folder.resolve("log.csv"), rows);
    Path tools =
        Files.writeString(folder.resolve("tools.yaml"), CELL.substring(0, CELL.indexOf("layers:")));

    Stepsim scored =
        Stepsim.call("calibrate", log, "--against", tools, "--out", folder.resolve("out"));

    assertThat(scored.words()).as(scored.err()).contains("(pass)");
  }

  private static List<Double> loads(JsonNode sweep) {
    return sweep.get("designs").findValues("load").stream()
        .map(load -> load.get("mean").asDouble())
        .toList();
  }

  private Stepsim onSavedFiles(String command) {
    Path out = folder.resolve("out");
    return Stepsim.call(
        command,
        out.resolve("scenario.resolved.yaml"),
        "--plan",
        out.resolve("plan.csv"),
        "--json",
        "--out",
        folder.resolve(command));
  }

  private Stepsim withLots(String command, Object... options) {
    return call(
        command,
        Stream.concat(Stream.of("--lots", folder.resolve("lots.csv")), Stream.of(options))
            .toArray());
  }

  private Stepsim call(String command, Object... options) {
    List<Object> words =
        new ArrayList<>(
            List.of(command, folder.resolve("cell.yaml"), "--out", folder.resolve("out")));
    words.addAll(List.of(options));
    return Stepsim.call(words.toArray());
  }

  private String saved(String file) throws IOException {
    return Files.readString(folder.resolve("out").resolve(file));
  }
}
