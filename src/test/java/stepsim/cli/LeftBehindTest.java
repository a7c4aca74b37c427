package stepsim.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static stepsim.cli.FaultCase.metric;
import static stepsim.cli.FaultCase.warnings;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import stepsim.testing.Fabs;

/** A rule that keeps passing a lot over is reported, and other causes of a long wait are not. */
class LeftBehindTest {
  private static final String CODE = "lots_left_behind";
  private static final String ONE_PORT =
      "{steppers: [{ports: 1, stages: [{name: x, time: 1, mask: true}]}], replications: 1}";

  @TempDir Path out;

  @Test
  void aLargeLotWaitsForAllTheSmallLotsThatFollowIt() {
    Stepsim call = run(ONE_PORT, largeLotAmongSmall(0), "--set", "dispatch=shortest");
    JsonNode result =
        run(ONE_PORT, largeLotAmongSmall(0), "--set", "dispatch=shortest", "--json").json();

    // The 200 small lots take 2 min each without a break, and the large lot then takes 25 min.
    assertThat(call.words()).contains("left behind: the longest cycle time is 425");
    assertThat(metric(result, CODE)).isEqualTo(1);
    assertThat(warnings(result)).contains(CODE);
  }

  @Test
  void aLotThatWaitsForHotLotsIsNotBlamedOnTheRule() {
    JsonNode result =
        run(ONE_PORT, largeLotAmongSmall(1), "--set", "dispatch=shortest", "--json").json();

    assertThat(result.at("/metrics/max_cycle_time_min").asDouble()).isEqualTo(425);
    assertThat(warnings(result)).doesNotContain(CODE);
  }

  @Test
  void aLotWhoseMaskIsInAStoppedStepperIsNotBlamedOnTheRule() {
    String fab =
        """
        steppers:
          - {ports: 1, maintenance: [{every: 365 d, first: 1, time: 300}], stages: [{name: x, time: 1, mask: true}]}
          - {ports: 1, stages: [{name: x, time: 1, mask: true}]}
        masks: {copies: 1}
        replications: 1
        """;
    String lots =
        IntStream.range(0, 200)
            .mapToObj(lot -> "S" + lot + ",1," + (1 + 2 * lot) + ",,2\n")
            .collect(
                Collectors.joining(
                    "", "lot,wafers,release,mask,steppers\nHELD,2,0,M,1\nWAITS,1,1,M,2\n", ""));

    JsonNode result = run(fab, lots, "--set", "dispatch=shortest", "--json").json();

    assertThat(result.at("/metrics/max_cycle_time_min").asDouble()).isGreaterThan(300);
    assertThat(warnings(result)).doesNotContain(CODE);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "run --set dispatch=shortest",
        "compare --dispatch shortest",
        "sweep --factor dispatch=fifo,shortest",
        "size-ports --ports 2 --set dispatch=shortest"
      })
  void everyStudyUnderASupplyWarns(String command) {
    List<String> words = List.of((command + " --replications 2").split(" "));

    JsonNode result = fault().json(words.get(0), words.stream().skip(1).toArray());

    assertThat(warnings(result)).contains(CODE);
  }

  @Test
  void aLongQueueInOrderOfArrivalLeavesNoLotBehind() {
    JsonNode result = fault().json("run", "--set", "dispatch=edd", "--set", "lots.due=24 h");

    assertThat(metric(result, CODE)).isZero();
    assertThat(warnings(result)).doesNotContain(CODE);
  }

  /** The large lot is there from the start. Each small lot arrives before the last one is done. */
  private static String largeLotAmongSmall(int priorityOfSmall) {
    return IntStream.range(0, 200)
        .mapToObj(
            lot -> "S" + lot + ",2," + Math.max(0, 2 * lot - 1) + "," + priorityOfSmall + "\n")
        .collect(Collectors.joining("", "lot,wafers,release,priority\nLARGE,25,0,0\n", ""));
  }

  private Stepsim run(String fab, String lots, Object... options) {
    Stream<Object> files =
        Stream.of(
            "run",
            Fabs.write(out, "s.yaml", fab),
            "--lots",
            Fabs.write(out, "l.csv", lots),
            "--out",
            out.resolve("results"));
    return Stepsim.call(Stream.concat(files, Stream.of(options)).toArray());
  }

  private FaultCase fault() {
    return new FaultCase("lots-left-behind", out);
  }
}
