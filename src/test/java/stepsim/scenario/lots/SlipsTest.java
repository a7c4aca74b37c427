package stepsim.scenario.lots;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import stepsim.input.InputFile;
import stepsim.model.Scenario;
import stepsim.scenario.ScenarioReader;
import stepsim.scenario.ScenarioText;

/** Scenarios as they are typed by hand. */
class SlipsTest {
  private static final String FAB =
      "lots: {per-shift: 1}\nsteppers:\n  - stages: [{name: x, time: %s}]\n";

  private final List<String> notices = new ArrayList<>();

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          '     ports: 3'       | fab.yaml:4: this line is not indented like
          'ports: 3'            | It belongs to an entry of steppers
          '    chambers: 2'     | It belongs to a stage
          'yield: 30%'          | It belongs under lots
          'replications: 1.000' | could be decimal or group thousands
          """)
  void aSlipIsExplained(String line, String cause) {
    assertThatThrownBy(() -> read(FAB.formatted("1") + line)).hasMessageContaining(cause);
  }

  @ParameterizedTest
  @ValueSource(strings = {"{normal: {mean: 72 s, sd: 5}}", "{uniform: [5, 8 h]}"})
  void aBareNumberBesideAnotherUnitIsPointedOutOnce(String time) {
    Scenario scenario = read(FAB.formatted(time));
    read(new ScenarioText.Writer().of(scenario).yaml());

    assertThat(notices).singleElement().asString().contains("fab.yaml:3", "it is 5 minutes");
  }

  @Test
  void theTemplateMayBeUncommentedAsItSays() throws IOException {
    String template = Files.readString(Path.of("src/main/resources/stepsim/cli/scenario.yaml"));

    Scenario scenario = read(template.replaceFirst("#(?= ?failures)", ""));

    assertThat(scenario.fleet().tools().get(0).stops().failures()).isPresent();
  }

  private Scenario read(String text) {
    return ScenarioReader.read(
            InputFile.ofText("fab.yaml", text), List.of(), Optional.empty(), notices::add)
        .scenario();
  }
}
