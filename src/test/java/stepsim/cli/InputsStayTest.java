package stepsim.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import stepsim.api.Study;
import stepsim.testing.Fabs;

/** No study moves or overwrites a file that it reads, even if an earlier study wrote that file. */
class InputsStayTest {
  private static final String ONE_PORT = "steppers.0.ports=1";

  @TempDir Path folder;
  private Path scenario;
  private Path lots;

  @BeforeEach
  void saveAStudy() {
    Stepsim.call("schedule", "scenarios/paper-example/scenario.yaml", "--json", "--out", folder)
        .json();
    scenario = folder.resolve("scenario.resolved.yaml");
    lots = folder.resolve("lots.resolved.csv");
  }

  @Test
  void aFittedScenarioIsNotSetAside() throws IOException {
    Stepsim.call("calibrate", "scenarios/logs/wafer-history.csv", "--out", folder);
    Path fitted = folder.resolve("scenario.yaml");
    String before = Files.readString(fitted);

    Stepsim.call("run", fitted, "--replications=1", "--json", "--out", folder).json();

    assertThat(fitted).hasContent(before);
    assertThat(folder.resolve("earlier.scenario.yaml")).doesNotExist();
  }

  @Test
  void aResolvedScenarioIsNotOverwrittenFromTheTerminal() throws IOException {
    String before = Files.readString(scenario);

    Stepsim call = Stepsim.call("run", scenario, "--set", ONE_PORT, "--out", folder);

    assertThat(call.err()).contains("scenario.resolved.yaml is an input of this study");
    assertThat(scenario).hasContent(before);
    assertThat(folder.resolve("scenario.resolved.2.yaml")).content().contains("ports: 1");
  }

  @Test
  void aResolvedScenarioIsNotOverwrittenFromJava() throws IOException {
    String before = Files.readString(scenario);
    Study study = Study.load(scenario, ONE_PORT);

    Study.save(study.run(), folder);
    study.ask("schedule").save(folder);

    assertThat(scenario).hasContent(before);
  }

  @Test
  void theListOfAScenarioStaysWhenAnotherListTakesItsPlace() throws IOException {
    String before = Files.readString(lots);
    Path other = Fabs.write(folder, "other.csv", "lot,wafers\nZ,3\n");

    Stepsim.call("schedule", scenario, "--lots", other, "--json", "--out", folder).json();

    assertThat(lots).hasContent(before);
  }

  @Test
  void anInputIsKnownThroughALink() throws IOException {
    String before = Files.readString(scenario);
    Path link = Files.createSymbolicLink(folder.resolve("link.yaml"), scenario);

    Stepsim.call("run", link, "--set", ONE_PORT, "--json", "--out", folder).json();

    assertThat(scenario).hasContent(before);
  }
}
