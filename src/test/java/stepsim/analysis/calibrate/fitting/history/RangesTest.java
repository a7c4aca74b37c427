package stepsim.analysis.calibrate.fitting.history;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;
import static stepsim.analysis.calibrate.fitting.history.InventedTool.A;
import static stepsim.analysis.calibrate.fitting.history.InventedTool.USUAL_GAP;
import static stepsim.analysis.calibrate.fitting.history.InventedTool.delayRange;

import org.junit.jupiter.api.Test;
import stepsim.analysis.calibrate.fitting.FittedTool;
import stepsim.analysis.calibrate.fitting.Range;

class RangesTest {
  @Test
  void aLogWithManySizesAndBothKindsOfLotGivesNarrowRangesAroundTheTruth() {
    FittedTool tool = new InventedTool(4).mixedLots(200, USUAL_GAP, A).fit();

    assertHolds(tool.bottleneck().time().range(), 40, 0.2);
    assertHolds(tool.aligner().orElseThrow().range(), 60, 3);
    assertHolds(delayRange(tool), 560, 3);
  }

  @Test
  void lotsOfOneSizeLeaveThePaceAndTheLossOpen() {
    FittedTool tool = new InventedTool(4).lots(100, 1_500, lot -> 25, A).fit();

    // A lot that follows another takes 1,060 s, all of which could be pace or loss.
    assertUpTo(tool.bottleneck().time().range(), 1_060.0 / 25);
    assertUpTo(tool.aligner().orElseThrow().range(), 1_060);
  }

  @Test
  void aWayThatOnlyTheFirstLotShowsIsAnUpperLimit() {
    FittedTool tool = new InventedTool(6).mixedLots(100, 0, A).fit();

    assertUpTo(delayRange(tool), 560);
    assertHolds(tool.aligner().orElseThrow().range(), 60, 3);
  }

  @Test
  void onePortShowsThePaceButOnlyLimitsTheLoss() {
    FittedTool tool = new InventedTool(1).mixedLots(100, 0, A).fit();

    assertHolds(tool.bottleneck().time().range(), 40, 0.2);
    assertUpTo(tool.aligner().orElseThrow().range(), 560 + InventedTool.TURNAROUND);
  }

  @Test
  void anErrorThatComesWithEachLotOfASizeWidensTheRanges() {
    // Two chambers of 80 s take an odd lot as long as the next even one, so each lot is 20 s off
    // the straight line.
    InventedTool truth = new InventedTool(4);
    for (int lot = 0; lot < 600; lot++) {
      int wafers = 5 + lot * 7 % 20;
      double pace = 80.0 * ((wafers + 1) / 2) / wafers;
      truth.lots(1, USUAL_GAP, any -> wafers, new InventedTool.Times("A", 280, pace, 280));
    }

    Range delay = delayRange(truth.fit());

    assertThat(delay.low()).isLessThan(560_000);
    assertThat(delay.high()).isGreaterThan(600_000);
  }

  private static void assertHolds(Range range, double truth, double mostWidth) {
    assertThat(1e3 * truth).isBetween(range.low(), range.high());
    assertThat(range.high() - range.low()).isLessThan(1e3 * mostWidth);
  }

  private static void assertUpTo(Range range, double most) {
    assertThat(range.low()).isZero();
    assertThat(range.high()).isCloseTo(1e3 * most, withinPercentage(2));
  }
}
