package stepsim.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import stepsim.testing.Fabs;
import stepsim.testing.Slow;

@Slow
class DesignCommandsTest {
  /** Each port brings a wafer every 4 min, and the stage can take one a minute. */
  private static final String STEADY =
      """
      steppers: [{load: 3, stages: [{name: x, time: 1}]}]
      lots: {saturate: true, wafers: 1}
      shifts: {count: 2, length: 1 h, warm-up: 1}
      scheduler: fifo
      replications: 2
      """;

  @TempDir Path folder;

  @Test
  void aSweepIsAFullGridInOneTidyTable() throws IOException {
    call("sweep", "--factor", "steppers.0.count=1,2", "--factor", "steppers[0].ports=2..4 step 2")
        .json();

    assertThat(Files.readAllLines(folder.resolve("sweep.csv")))
        .map(row -> String.join(",", List.of(row.split(",")).subList(0, 5)))
        .containsExactly(
            "steppers_0_count,steppers_0_ports,replications,wafers_per_hour,wafers_per_hour_low",
            "1,2,2,30.0,30.0",
            "1,4,2,60.0,60.0",
            "2,2,2,60.0,60.0",
            "2,4,2,120.0,120.0");
    assertThat(Files.readAllLines(folder.resolve("replications.csv"))).hasSize(1 + 8);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          noise=0%..20% step 10%                      | 0.0; 0.1; 0.2
          lots.hot=0.1..0.35 step 0.1,1                  | 0.1; 0.2; 0.3; 1.0
          steppers.0.load=30 s..60 s step 30 s        | 0.5; 1.0
          steppers.0.ports=2,unlimited,2              | 2; unlimited
          steppers.0.load=2, {uniform: [1, 3]}        | 2; {uniform: [1, 3]}
          """)
  void aFactorTakesValuesAndRanges(String factor, String values) {
    JsonNode result = call("sweep", "--factor", factor).json();

    assertThat(result.get("designs").findValuesAsText(result.at("/factors/0/column").asText()))
        .containsExactly(values.split("; "));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          noise=0.2,0.1,20%                        | 0.2; 0.1 | 20% is the same as 0.2
          shifts.length=60,1 h,30,3600s            | 60; 30   | 1 h is the same as 60; 3600s is the same as 60
          steppers.0.ports=2..3,2.0                | 2; 3     | 2.0 is the same as 2
          scheduler=fifo,{name: FIFO}              | fifo     | {name: FIFO} is the same as fifo
          rework=.05,1e-1,5 %                      | 0.05; 0.1 | 5 % is the same as .05
          """)
  void equalValuesOfAFactorAreRunOnce(String factor, String values, String warning) {
    Stepsim call = call("sweep", "--factor", factor, "--factor", "seed=1");
    JsonNode result = call.json();

    assertThat(result.get("designs").findValuesAsText(result.at("/factors/0/column").asText()))
        .containsExactly(values.split("; "));
    assertThat(call.err()).contains(warning);
  }

  @Test
  void theOtherFactorsKeepAllTheirValuesWhereOneIsRepeated() {
    JsonNode designs =
        call("sweep", "--factor", "seed=1,2,+1", "--factor", "noise=0,0%,10%")
            .json()
            .get("designs");

    assertThat(designs)
        .map(design -> design.get("seed") + " " + design.get("noise"))
        .containsExactly("1 0.0", "1 0.1", "2 0.0", "2 0.1");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          sweep --factor steppers.0.ports=2           | --set steppers.0.ports=5          | this
          sweep --factor steppers.0.stages.0.time=2   | --set steppers[0].stages.x.time=5 | this
          sweep --factor scheduler.name=fifo          | --set scheduler=auto              | this
          sweep --factor scheduler=fifo               | --evaluations 9                   | this
          sweep --factor replications=2               | --replications 3                  | this
          sweep --factor lots.wafers=2                | --set lots.yield=9%               | this
          sweep --factor steppers.0.load.uniform=[1,2] | --set steppers.0.load=1          | this
          sweep --factor steppers.0.load.uniform.0=0  | --set steppers.0.load.uniform=[1,2] | a part of this
          size-ports --ports 4                        | --set steppers.0.ports=5          | this
          size-ports --ports 4 --yields 4%            | --set lots.yield=9%               | this
          run --seed 2                                | --set seed=3                      | this
          """)
  void anOptionThatIsReplacedIsPointedOut(String command, String option, String part) {
    Stepsim call = call((Object[]) (command + " " + option + " --set noise=1%").split(" "));

    assertThat(call.status()).as(call.err()).isZero();
    assertThat(call.err())
        .contains(option + ": " + part + " has no effect")
        .doesNotContain("noise");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "sweep --set scheduler=fifo --factor scheduler.evaluations=1,2",
        "sweep --factor scheduler=fifo,auto --factor scheduler.evaluations=1",
        "size-ports --ports 4 --set lots.per-shift=2 --set stocker.capacity=9"
      })
  void anOptionThatStillCountsIsNotWarnedOf(String command) {
    Stepsim call = call((Object[]) command.split(" "));

    assertThat(call.status()).as(call.err()).isZero();
    assertThat(call.err()).doesNotContain("no effect");
  }

  @Test
  void aSweepsDesignHasTheFiguresOfARunOfIt() {
    String effects = "--set noise=0.3 --set rework=5% --set lots.per-hour=20 --set shifts.count=9";
    JsonNode run =
        call((Object[]) ("run " + effects + " --set steppers.0.ports=3").split(" ")).json();

    JsonNode design =
        call((Object[]) ("sweep " + effects + " --factor steppers.0.ports=2,3").split(" "))
            .json()
            .at("/designs/1");

    for (String field : List.of("wafers_per_hour", "cycle_time_min", "load", "oee")) {
      assertThat(design.get(field)).as(field).isEqualTo(run.get("metrics").get(field));
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          1..6 | 4    | recommended | use 4 ports: the fewest whose loss is within 1%.
          5..6 | 5    | recommended | use 5 ports: the fewest tried
          1,8  | 8    | recommended | use 8 ports: the fewest tried
          1..3 | null | none_enough | no count in the range is enough: with 3 ports, the loss is still 25
          """)
  void theRecommendationIsASentenceAndNullIfThereIsNone(
      String range, String ports, String status, String sentence) {
    JsonNode recommended = call("size-ports", "--ports", range).json().at("/recommended/0");

    assertThat(recommended.get("ports").toString()).isEqualTo(ports);
    assertThat(recommended.get("status").asText()).isEqualTo(status);
    assertThat(recommended.get("sentence").asText()).contains(sentence);
  }

  @Test
  void aSweepWarnsOfWhatARunWould() {
    JsonNode result =
        call(
                "sweep",
                "--factor",
                "lots={per-shift: 30, wafers: 1},{per-shift: 90, wafers: 1},{saturate: true}")
            .json();

    assertThat(result.findValuesAsText("demand")).containsExactly("keeps_up", "overloaded", "");
    assertThat(result.findValuesAsText("code"))
        .containsExactly("overloaded", "saturated", "short_run");
  }

  @Test
  void withNoOutputAtAllThereIsNoRecommendation() {
    JsonNode result =
        call("size-ports", "--set", "steppers.0.stages.x.time=3d").json().at("/recommended/0");

    assertThat(result.get("ports").isNull()).isTrue();
    assertThat(result.get("sentence").asText()).contains("no lot came back");
  }

  @ParameterizedTest
  @CsvSource({"1..2, 2, false", "3..5, 4, true"})
  void theMostProfitableCountIsClearOnlyBetweenCountsThatWereTried(
      String range, int best, boolean clear) {
    JsonNode result =
        call("size-ports", "--ports", range, "--set", "costs={port: {price: 9}, wafer-value: 1}")
            .json()
            .at("/recommended/0");

    assertThat(result.get("most_profitable_ports").intValue()).isEqualTo(best);
    assertThat(result.get("most_profitable_is_clear").booleanValue()).isEqualTo(clear);
  }

  @Test
  void oneReplicationOfARandomFabCannotTell() {
    JsonNode result =
        call("size-ports", "--ports", "1..2", "--yields", "0.9,15%", "--replications", 1).json();

    assertThat(result.get("designs").findValuesAsText("yield"))
        .containsExactly("0.15", "0.15", "0.9", "0.9");
    assertThat(result.get("recommended"))
        .allMatch(
            one ->
                one.get("ports").isNull() && one.get("sentence").asText().contains("cannot tell"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          size-ports --ports 8..2                          | must start with its smaller end
          size-ports --ports 0..2                          | a whole number from 1
          size-ports --ports 2...8                         | a range is written as in 2..8
          size-ports --yields 0.3,0                        | it must be above 0
          size-ports --yields 30                           | write 30%
          size-ports --yields 0.1..0.9                     | needs a step
          size-ports --ports 1..999 --yields 1%..99%step1% | 98,901 designs, but the limit is 10,000
          size-ports --max-loss 1                          | Write it with a percent sign
          size-ports --precision 0                         | above 0
          size-ports --set steppers.0.stages.0.time=0 --set lots.per-shift=1 | nothing can saturate it
          sweep --factor steppers.0.prots=2,3              | Did you mean "ports"?
          sweep --factor steppers.0.ports=6..2             | must start with its smaller end
          sweep --factor lots.yield=0.5,0                  | it must be above 0
          sweep --factor steppers.0.ports                  | write KEY=VALUES
          sweep --factor steppers.0.load=30s..2min         | the same unit
          sweep --factor steppers.0.ports=                 | at least one value
          sweep --factor seed=1..999999999                 | the limit of 10,000 designs
          sweep --factor seed=1..101 --factor steppers.0.ports=1..100 | 10,100 designs
          sweep --factor seed=1..11 --replications 100000  | 1,100,000 replications in all
          sweep --factor seed=1,2 --factor seed=3          | would undo the factor seed
          sweep --factor lots.yield=0.5 --factor lots.wafers=3 | would undo the factor lots.yield
          sweep --factor seed=1,2 --factor seed=1,2        | would undo the factor seed
          sweep --factor scheduler=fifo,ga --factor scheduler.name=sa | would undo the factor scheduler
          sweep --factor steppers.0.stages.x.time=1,2 --factor steppers.0.stages.0.time=3 | would undo the factor steppers.0.stages.x
          sweep --factor replications=2,9 --precision 1% --max-replications 5 | below the 9 replications
          sweep --factor costs.years=1,2                   | changes no figure
          run --precision 1% --replications 9 --max-replications 5 | below the 9 replications
          run --max-replications 5                         | this caps --precision
          """)
  void aBadDesignIsRefusedBeforeAnySimulation(String words, String cause) {
    Stepsim call = call((Object[]) words.split(" "));

    assertThat(call.status()).isEqualTo(2);
    assertThat(call.err()).contains(cause).hasLineCount(1);
    assertThat(folder.resolve("saved-tasks")).doesNotExist();
  }

  private Stepsim call(Object... words) {
    Path scenario = Fabs.write(folder, "fab.yaml", STEADY);
    return Stepsim.call(
        Stream.concat(Stream.of(words), Stream.of(scenario, "--json", "--out", folder)).toArray());
  }
}
