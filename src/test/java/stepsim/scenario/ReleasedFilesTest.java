package stepsim.scenario;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import stepsim.input.InputFile;
import stepsim.model.Plan;
import stepsim.scenario.lots.PlanFile;
import stepsim.testing.Fabs;

/** Each folder has input as it was given to release 0.1.0, and as that release saved it. */
class ReleasedFilesTest {
  private static final Path SAVED = Path.of("src", "test", "resources", "saved-by-0.1.0");

  @ParameterizedTest
  @ValueSource(strings = {"every-effect", "dated-list"})
  void aSavedScenarioAndItsListOpenAsWhatWasGiven(String folder) {
    assertThat(read(folder, "scenario.resolved.yaml").scenario())
        .isEqualTo(read(folder, "given.yaml").scenario());
  }

  @Test
  void aSavedPlanOpensWithItsClaims() {
    PlanFile saved =
        read("dated-list", "scenario.resolved.yaml")
            .plan(InputFile.of(SAVED.resolve("dated-list/plan.resolved.csv")), true, notice -> {});

    assertThat(saved.plan().assignments())
        .containsExactly(
            new Plan.Assignment(1, "010"),
            new Plan.Assignment(2, "a;b"),
            new Plan.Assignment(1, "Müller"));
    assertThat(saved.claims())
        .isEqualTo(Map.of("010", Fabs.minutes(27), "Müller", Fabs.minutes(733.5)));
  }

  private static ScenarioFile read(String folder, String file) {
    return ScenarioReader.read(
        InputFile.of(SAVED.resolve(folder).resolve(file)),
        List.of(),
        Optional.empty(),
        notice -> {});
  }
}
