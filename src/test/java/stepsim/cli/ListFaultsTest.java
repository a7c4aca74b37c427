package stepsim.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Lists as people save them, and as stepsim does. */
class ListFaultsTest {
  private static final Path FAULTS = Path.of("src", "test", "resources", "faults");

  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource({
    "unit-row-dropped, l.csv, 30",
    "unit-row-dropped, rate.csv, 12.5",
    "unit-column, l.csv, 18.75"
  })
  void theUnitOfAStageCounts(String fault, String list, double minutes) {
    JsonNode lot = check(fault, list, "--json").json().at("/lots/0");

    assertThat(25 * lot.get("aligner_time_min").doubleValue()).isEqualTo(minutes);
  }

  @ParameterizedTest
  @CsvSource({
    "due-on-the-day, l.csv, due_min, 1080 1080",
    "due-at-24, l.csv, due_min, 1080",
    "date-beside-time, l.csv, release_min, 0 720",
    "elapsed-release, l.xlsx, release_min, 2160",
    "elapsed-release, l.xlsx, due_min, 2880"
  })
  void timesAreReadAsTheyAreMeant(String fault, String list, String field, String minutes) {
    List<JsonNode> times = check(fault, list, "--json").json().get("lots").findValues(field);

    assertThat(times)
        .extracting(JsonNode::doubleValue)
        .isEqualTo(Stream.of(minutes.split(" ")).map(Double::valueOf).toList());
  }

  @Test
  void checkSaysThatADueDateIsTheEndOfItsDay() {
    assertThat(check("due-on-the-day", "l.csv").words()).contains("due by the end of that day");
  }

  @ParameterizedTest
  @ValueSource(strings = {"l.csv", "utc.csv"})
  void aStartNeedsAZoneIfTheListHasOne(String list) {
    Stepsim call = check("start-zone-dropped", list);
    JsonNode zoned =
        check("start-zone-dropped", list, "--set", "start=2026-03-16 06:00+08:00", "--json").json();

    assertThat(call.status()).isEqualTo(2);
    assertThat(call.err()).contains("s.yaml:6: start", "no time zone");
    assertThat(zoned.findValuesAsText("release_min")).containsExactly("0.0", "720.0");
  }

  @Test
  void lotsWithAMissingMaskDoNotShareOne() {
    Path fault = FAULTS.resolve("missing-mask");

    JsonNode result =
        save(
            "emulate",
            fault.resolve("s.yaml"),
            fault.resolve("l.csv"),
            "--plan",
            fault.resolve("p.csv"));

    assertThat(result.get("makespan_min").doubleValue()).isEqualTo(45);
  }

  @Test
  void aSavedListThatEndsInTheSumOfItsRowsReadsBack() {
    Path fault = FAULTS.resolve("resolved-list-refused");
    save("schedule", fault.resolve("s.yaml"), fault.resolve("l.csv"));

    JsonNode again =
        Stepsim.call(
                "check",
                folder.resolve("scenario.resolved.yaml"),
                "--plan",
                folder.resolve("plan.csv"),
                "--json")
            .json();

    assertThat(again.get("lots").findValuesAsText("wafers")).containsExactly("13", "13", "26");
  }

  @Test
  void whatTheFirstReleaseSavedOpensWhole() {
    Path saved = Path.of("src", "test", "resources", "saved-by-c9132d4");

    JsonNode lots =
        Stepsim.call(
                "check",
                saved.resolve("scenario.resolved.yaml"),
                "--plan",
                saved.resolve("plan.csv"),
                "--json")
            .json()
            .get("lots");

    assertThat(lots.findValuesAsText("lot")).containsExactly("# A", "=B", "CC");
    assertThat(lots.findValuesAsText("wafers")).containsExactly("13", "13", "26");
    assertThat(lots.findValuesAsText("mask")).containsExactly("NA", "NA", "");
    assertThat(lots.findValuesAsText("mask_time_min")).containsExactly("1.25", "null", "2.0");
  }

  private JsonNode save(String command, Path scenario, Path list, Object... more) {
    Stream<Object> words = Stream.of(command, scenario, "--lots", list, "--out", folder, "--json");
    return Stepsim.call(Stream.concat(words, Stream.of(more)).toArray()).json();
  }

  private static Stepsim check(String fault, String list, Object... more) {
    Path own = FAULTS.resolve(fault);
    Stream<Object> words = Stream.of("check", own.resolve("s.yaml"), "--lots", own.resolve(list));
    return Stepsim.call(Stream.concat(words, Stream.of(more)).toArray());
  }
}
