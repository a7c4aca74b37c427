package stepsim.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import stepsim.testing.Fabs;

class BadInputTest {
  private static final Path INPUTS = Path.of("src", "test", "resources", "inputs");

  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          bad-key-twice.yaml       | 6  | "ports" is given twice
          bad-misspelt-key.yaml    | 5  | unknown key "prots". Did you mean "ports"?
          bad-range.yaml           | 11 | is [2.8, 1.2], but the range must be [low, high]
          bad-zero-ports.yaml      | 5  | steppers[0].ports is 0, but
          bad-duplicate-lot.csv    | 4  | "A" is a duplicate of the one on line 2
          bad-half-wafer.csv       | 3  | is 2.5, but it must be a whole number
          bad-negative-time.csv    | 2  | is -1, but a time cannot be negative
          bad-no-wafers-column.csv | 1  | no "wafers" column
          """)
  void aBadFileIsRefusedWithItsLineAndCause(String file, int line, String cause) {
    boolean scenario = file.endsWith(".yaml");

    Stepsim call =
        emulate(
            scenario ? file : "small.yaml",
            scenario ? "clean.csv" : file,
            INPUTS.resolve("plan.csv"));

    assertRefused(call, file + ":" + line + ": ", cause);
  }

  @ParameterizedTest
  @ValueSource(strings = {"clean.csv", "excel-german.csv", "unicode-text.txt", "titled-report.csv"})
  void anOrdinaryFileGivesTheResultOfACleanOne(String lots) {
    JsonNode result = emulate("small.yaml", lots, INPUTS.resolve("plan.csv")).json();

    assertThat(result.findValuesAsText("lot")).containsExactly("010", "NO", "1e3");
    assertThat(result.get("makespan_min").doubleValue()).isEqualTo(21.55);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          1,010 1,NO        | 1 | leaves out lot "1e3"
          1,010 1,NO 1,010  | 4 | line 2 already plans it
          1,10              | 2 | no such lot. The nearest name is "010"
          2,010             | 2 | last stepper is number 1
          0,010             | 2 | is 0, but it must be a whole number from 1
          """)
  void aBadPlanIsRefusedWithItsLineAndCause(String rows, int line, String cause) {
    Path plan = Fabs.write(folder, "plan.csv", "stepper,lot\n" + rows.replace(' ', '\n'));

    assertRefused(emulate("small.yaml", "clean.csv", plan), "plan.csv:" + line + ": ", cause);
  }

  @Test
  void aPlanMustKeepToQualifiedSteppers() {
    Path lots = Fabs.write(folder, "lots.csv", "lot,wafers,steppers\nA,1,2\n");
    Path plan = Fabs.write(folder, "plan.csv", "stepper,lot\n1,A\n");

    Stepsim call =
        Stepsim.call("simulate", "scenarios/baseline.yaml", "--lots", lots, "--plan", plan);

    assertRefused(call, "plan.csv:2: ", "qualified only for steppers [2]");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          run nowhere.yaml                                   | nowhere.yaml: there is no such file
          run scenarios                                      | this is a folder
          run                                                | SCENARIO
          rum scenarios/baseline.yaml                        | Did you mean: stepsim run
          run scenarios/baseline.yaml --threads 0            | --threads 0: at least 1
          run scenarios/baseline.yaml --replications many    | --replications many: replications is "many"
          run scenarios/baseline.yaml --scheduler best       | must be one of auto, fifo, ga-tabu
          run scenarios/baseline.yaml --set ports            | write KEY=VALUE
          run scenarios/baseline.yaml --set steppers.1.ports=2 | has no entry "1". It has 1, counted from 0
          emulate scenarios/baseline.yaml --plan plan.csv    | Give them with --lots
          """)
  void misuseIsExplained(String arguments, String cause) {
    assertRefused(Stepsim.call((Object[]) arguments.split(" ")), cause);
  }

  private Stepsim emulate(String scenario, String lots, Path plan) {
    return Stepsim.call(
        "emulate",
        INPUTS.resolve(scenario),
        "--lots",
        INPUTS.resolve(lots),
        "--plan",
        plan,
        "--json",
        "--out",
        folder);
  }

  private static void assertRefused(Stepsim call, String... parts) {
    assertThat(call.status()).isEqualTo(2);
    assertThat(call.out()).isEmpty();
    assertThat(call.err()).contains(parts).doesNotContain("Exception", "\tat ");
  }
}
