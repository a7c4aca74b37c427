package stepsim.analysis.validate.cases;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import stepsim.input.InputFile;
import stepsim.scenario.ScenarioFile;
import stepsim.scenario.ScenarioReader;
import stepsim.scenario.lots.PlanFile;

/** The paper's example has five lots on four ports, of which the last is back after 92 min. */
class PlanDiagnosisTest {
  private static final Path PAPER = Path.of("scenarios", "paper-example");

  @ParameterizedTest
  @CsvSource({
    "88, takes the ports to be unlimited",
    "87, takes the ports to be unlimited",
    "92,",
    "60,"
  })
  void aMistakeIsNamedOnlyIfItBringsAFailingPlanWithinTheTolerance(int lastReturn, String mistake) {
    ScenarioFile file =
        ScenarioReader.read(
            InputFile.of(PAPER.resolve("scenario.yaml")),
            List.of(),
            Optional.empty(),
            notice -> {});
    String table = "stepper,lot,returned_min\n1,A,46\n1,B,54\n1,C,59\n1,D,63\n1,E," + lastReturn;
    PlanFile plan = file.plan(InputFile.ofText("plan.csv", table), true, notice -> {});

    Optional<String> words = PlanDiagnosis.inWords(file.scenario(), plan);

    assertThat(words.isPresent()).isEqualTo(mistake != null);
    words.ifPresent(found -> assertThat(found).contains(mistake));
  }
}
