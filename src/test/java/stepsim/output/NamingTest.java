package stepsim.output;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import stepsim.analysis.sweep.FactorColumns;
import stepsim.study.Estimate;
import stepsim.testing.Fabs;

/** No column or folder takes the place of another. */
class NamingTest {
  private final DataTable<Estimate> rates =
      new DataTable<>(List.of(Estimate.of(1))).estimate("rate", rate -> rate);

  @TempDir Path runs;

  @Test
  void aFactorGivesWayToTheEndsOfAnIntervalAndToEarlierFactors() {
    List<String> keys = List.of("rate.low", "rate-low", "a.b", "A-b", "a.b.2");

    assertThat(FactorColumns.of(keys, rates.headings()))
        .containsExactly("factor_rate_low", "factor_rate_low_2", "a_b", "A_b_2", "a_b_2_2");
  }

  @Test
  void aTableRefusesASecondColumnOfOneName() {
    assertThatIllegalStateException().isThrownBy(() -> rates.number("rate_high", Estimate::mean));
  }

  @ParameterizedTest
  @ValueSource(strings = {"yield-20", "yield-20/sweep"})
  void namesThatComeDownToOneFolderDoNotShareIt(String saved) throws IOException {
    String result = Json.text(Json.document("run", Fabs.baseline("name=yield < 20%")));
    Fabs.write(Files.createDirectories(runs.resolve(saved)), "result.json", result);

    assertThat(FolderNames.under(runs, "yield < 20%")).isEqualTo(runs.resolve("yield-20"));
    assertThat(FolderNames.under(runs, "yield > 20%")).isEqualTo(runs.resolve("yield-20-2"));
  }
}
