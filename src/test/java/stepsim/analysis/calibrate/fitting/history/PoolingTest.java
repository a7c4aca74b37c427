package stepsim.analysis.calibrate.fitting.history;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static stepsim.analysis.calibrate.fitting.history.InventedTool.A;
import static stepsim.analysis.calibrate.fitting.history.InventedTool.LONG_OUT;
import static stepsim.analysis.calibrate.fitting.history.InventedTool.SLOW;
import static stepsim.analysis.calibrate.fitting.history.InventedTool.USUAL_GAP;
import static stepsim.analysis.calibrate.fitting.history.InventedTool.delay;
import static stepsim.analysis.calibrate.fitting.history.InventedTool.delayRange;
import static stepsim.analysis.calibrate.fitting.history.InventedTool.layer;
import static stepsim.analysis.calibrate.fitting.history.InventedTool.seconds;
import static stepsim.analysis.calibrate.fitting.history.InventedTool.time;

import java.util.List;
import org.junit.jupiter.api.Test;
import stepsim.analysis.calibrate.fitting.FittedTool;
import stepsim.analysis.calibrate.log.Flaws;
import stepsim.analysis.calibrate.log.LoggedLot;

class PoolingTest {
  @Test
  void recipesShareJustTheTimesInWhichTheyAreAlike() {
    FittedTool tool = new InventedTool(4).mixedLots(150, USUAL_GAP, A, LONG_OUT, SLOW).fit();

    assertThat(sameAsA(tool, "B")).containsExactly(Part.WAY_IN, Part.BOTTLENECK);
    assertThat(sameAsA(tool, "D")).containsExactly(Part.WAY_IN, Part.WAY_OUT);
    assertThat(tool.layers()).allMatch(layer -> layer.borrowed().isEmpty());
  }

  @Test
  void aRareRecipeBorrowsAndIsMarked() {
    InventedTool.Times rare = new InventedTool.Times("rare", 280, 40, 280);

    FittedTool tool = new InventedTool(4).mixedLots(60, USUAL_GAP, A).mixedLots(1, 0, rare).fit();

    assertThat(layer(tool, "rare").lots()).isEqualTo(1);
    assertThat(sameAsA(tool, "rare")).containsExactly(Part.values());
    assertThat(layer(tool, "rare").borrowed()).containsExactly("way-in", "bottleneck", "way-out");
    assertThat(layer(tool, "A").borrowed()).isEmpty();
  }

  @Test
  void aRareRecipeThatIsClearlySlowerIsNoStop() {
    InventedTool.Times rare = new InventedTool.Times("rare", 280, 90, 280);

    FittedTool tool =
        new InventedTool(4)
            .mixedLots(30, 0, A)
            .lots(2, 0, lot -> 20, rare)
            .mixedLots(30, 0, A)
            .fit();

    assertThat(tool.halts().stops()).isEmpty();
    assertThat(seconds(tool, "rare", Part.BOTTLENECK)).isCloseTo(90, within(0.5));
  }

  @Test
  void recipesThatEachRanOnceAreFittedAsOne() {
    InventedTool truth = new InventedTool(4);
    for (int lot = 0; lot < 100; lot++) {
      truth.mixedLots(1, USUAL_GAP, new InventedTool.Times("R" + lot, 280, 40, 280));
    }

    FittedTool tool = truth.fit();

    assertThat(tool.layers()).hasSize(100).allMatch(layer -> layer.borrowed().size() == 3);
    assertThat(seconds(tool, "R7", Part.BOTTLENECK)).isCloseTo(40, within(0.1));
    assertThat(time(tool, "R7", Part.BOTTLENECK).range().low()).isZero();
  }

  @Test
  void aRecipeThatAlwaysQueuedBorrowsItsWayIn() {
    FittedTool tool =
        new InventedTool(4)
            .lots(1, 0, lot -> 25, A)
            .lots(90, 0, lot -> 20 + lot % 6, A, SLOW, SLOW)
            .fit();

    assertThat(delay(tool, "D")).isCloseTo(560, within(5.0));
    assertThat(layer(tool, "D").borrowed()).containsExactly("way-in");
  }

  @Test
  void aLogThatWasCutFromABusyStretchDoesNotTakeTheQueueForTheWay() {
    List<LoggedLot> lots = new InventedTool(4).lots(100, 0, lot -> 25, A).logged();

    FittedTool tool = InventedTool.fit(lots.subList(20, 100), new Flaws());

    // Each lot spends four turns of 1,060 s in the tool, less the turnaround of 120 s. Of those
    // 4,120 s, its wafers need about 1,020 s at the bottleneck.
    assertThat(delayRange(tool).low()).isZero();
    assertThat(delayRange(tool).high()).isGreaterThan(3_100_000);
    assertThat(delay(tool, "A")).isCloseTo(3_100 / 2.0, within(20.0));
    assertThat(tool.stages().get(0).evidence().unblocked()).isZero();
  }

  @Test
  void aLossThatLotsOfOneSizeHideIsAssumedToBeOneWafersTime() {
    FittedTool tool = new InventedTool(4).lots(60, USUAL_GAP, lot -> 9, A).fit();

    // A lot that follows another takes 60 + 9 * 40 s, which is ten times 42 s.
    assertThat(seconds(tool, "A", Part.BOTTLENECK)).isCloseTo(42, within(0.1));
    assertThat(tool.aligner().orElseThrow().maskChange()).isCloseTo(42_000, within(100.0));
    assertThat(tool.aligner().orElseThrow().changesSeen()).isZero();
  }

  @Test
  void singleWafersAreAssumedToLoseNothing() {
    FittedTool tool = new InventedTool(20).lots(60, 150, lot -> 1, A).fit();

    assertThat(seconds(tool, "A", Part.BOTTLENECK)).isCloseTo(100, within(1.0));
  }

  private static List<Part> sameAsA(FittedTool tool, String name) {
    return List.of(Part.values()).stream()
        .filter(part -> time(tool, name, part).isSameAs(time(tool, "A", part)))
        .toList();
  }
}
