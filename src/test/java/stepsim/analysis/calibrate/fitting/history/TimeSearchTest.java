package stepsim.analysis.calibrate.fitting.history;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static stepsim.analysis.calibrate.fitting.history.InventedTool.A;
import static stepsim.analysis.calibrate.fitting.history.InventedTool.LONG_IN;
import static stepsim.analysis.calibrate.fitting.history.InventedTool.LONG_OUT;
import static stepsim.analysis.calibrate.fitting.history.InventedTool.SLOW;
import static stepsim.analysis.calibrate.fitting.history.InventedTool.USUAL_GAP;
import static stepsim.analysis.calibrate.fitting.history.InventedTool.delay;
import static stepsim.analysis.calibrate.fitting.history.InventedTool.seconds;

import java.util.Optional;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import stepsim.analysis.calibrate.fitting.FittedTool;
import stepsim.testing.Slow;

class TimeSearchTest {
  @ParameterizedTest
  @ValueSource(ints = {2, 4})
  void eachRecipeGetsItsDelayItsPaceAndItsPlaceAroundTheBottleneck(int ports) {
    FittedTool tool =
        new InventedTool(ports).mixedLots(200, USUAL_GAP, A, LONG_IN, LONG_OUT, SLOW).fit();

    double wayOut = seconds(tool, "A", Part.WAY_OUT);
    assertThat(delay(tool, "A")).isCloseTo(560, within(1.0));
    assertThat(delay(tool, "B")).isCloseTo(710, within(1.0));
    assertThat(delay(tool, "C")).isCloseTo(710, within(1.0));
    assertThat(seconds(tool, "B", Part.WAY_OUT) - wayOut).isCloseTo(150, within(1.0));
    assertThat(seconds(tool, "C", Part.WAY_OUT) - wayOut).isCloseTo(0, within(1.0));
    assertThat(seconds(tool, "A", Part.BOTTLENECK)).isCloseTo(40, within(0.1));
    assertThat(seconds(tool, "D", Part.BOTTLENECK)).isCloseTo(55, within(0.1));
    assertThat(tool.aligner().orElseThrow().maskChange()).isCloseTo(60_000, within(1_000.0));
  }

  @Test
  void lotsThatKeepTheMaskTellThePaceFromTheLossThoughAllAreFull() {
    InventedTool truth = new InventedTool(4);
    IntStream.range(0, 40).forEach(lot -> truth.add(A, 25, Optional.of("M" + lot / 2)));
    History history = History.of(truth.logged());

    double[] times = TimeSearch.best(history);

    assertThat(history.commonest().pace().at(times)).isCloseTo(40_000, within(50.0));
    assertThat(Recipe.LOSS.at(times)).isCloseTo(60_000, within(1_000.0));
  }

  @Test
  void aToolThatIsAlwaysBusyTakesItsDelayFromItsFirstLot() {
    History history = History.of(new InventedTool(4).lots(200, 0, lot -> 25, A).logged());
    Recipe recipe = history.commonest();

    double[] times = TimeSearch.best(history);

    assertThat(recipe.delay().plus(recipe.pace().times(25)).at(times))
        .isCloseTo(1_560_000, within(4_000.0));
  }

  @Test
  @Slow
  void aVeryLongLogIsFittedFromASampleButEachLotIsJudged() {
    FittedTool tool = new InventedTool(4).mixedLots(45_000, 0, A, SLOW).fit();

    assertThat(seconds(tool, "D", Part.BOTTLENECK)).isCloseTo(55, within(0.01));
    assertThat(tool.cameInTime().cardinality()).isEqualTo(44_999);
  }
}
