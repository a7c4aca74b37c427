package stepsim.analysis.calibrate.fitting;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.OptionalInt;
import java.util.Random;
import java.util.function.DoubleSupplier;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import stepsim.testing.Logs;

/** Each step of the fit of a wafer log, on logs whose truth is set by hand. */
class FittingStepsTest {
  private final HandMadeLog log = new HandMadeLog();

  private WaferHistory history() {
    return new WaferHistory(log.read(), true);
  }

  @Test
  void theClockCountsSecondsThoughFixedTimesKeepToACoarserStep() {
    log.transfer = 0;
    log.maskChange = 60;
    log.times = lot -> new double[] {60, 60, 120};
    log.release = lot -> 1200 * lot;

    assertThat(history().tick).isEqualTo(1000);
  }

  @Test
  void chambersAreCountedFromTheModules() {
    Chambers chambers = new Chambers(history());

    assertThat(IntStream.range(0, 3).map(chambers::atOnce)).containsExactly(2, 1, 3);
    assertThat(chambers.sharingWith(0)).isEmpty();
  }

  @Test
  void theTransferAndTheReloadAreTheShortestGapAndEmptyTime() {
    List<Entrance> entrances = Entrance.ofAll(history(), log.chambers);

    assertThat(entrances).allMatch(one -> one.transfer == 3000 && one.reload == 3000);
  }

  @Test
  void aBufferIsSizedByTheCountAtWhichItHoldsUpTheStageBefore() {
    log.buffer = 4;

    assertThat(log.fit().stages().get(1).places()).isEqualTo(new FittedStage.Places(4, true, 4));
  }

  @Test
  void theAlignerIsTheStageWithAPauseBeforeEachLot() {
    FittedTool.Aligner aligner = log.fit().aligner().orElseThrow();

    assertThat(aligner.stage()).isEqualTo(1);
    assertThat(aligner.maskChange()).isEqualTo(45_000);
  }

  @Test
  void blockedStaysDoNotLengthenTheProcessTime() {
    FittedStage coat = log.fit().stages().get(0);

    // Behind the aligner's pace of 30 s, a wafer stays in one of the two coaters for 57 s.
    assertThat(coat.time().mean()).isCloseTo(43_000, within(1.0));
    assertThat(coat.evidence().unblocked()).isLessThan(5);
  }

  @Test
  void likeTimesArePooledAndOthersAreEachLayersOwn() {
    log.release = lot -> 900 * lot;
    log.recipe = lot -> lot % 3 == 0 ? "B" : "A";
    log.times = lot -> new double[] {40, lot % 3 == 0 ? 36 : 27, 70};
    List<FittedLayer> layers = log.fit().layers();

    assertThat(layers).extracting(FittedLayer::name).containsExactly("A", "B");
    assertThat(layers)
        .extracting(layer -> Math.round(layer.times().get("EXP").mean()))
        .containsExactly(30_000L, 39_000L);
    assertThat(layers.get(1).times().get("DEV").isSameAs(layers.get(0).times().get("DEV")))
        .isTrue();
  }

  @Test
  void aRareRecipeBorrowsATimeThatItsBlockedStaysDoNotShow() {
    log.release = lot -> lot < 10 ? 900 * lot : 9000;
    log.recipe = lot -> lot == 20 ? "rare" : "A";
    FittedLayer rare = log.fit().layers().get(1);

    assertThat(rare.borrowed()).containsExactly("COAT");
    assertThat(rare.times().get("COAT").mean()).isCloseTo(43_000, within(1.0));
    assertThat(rare.times().get("COAT").range().low()).isLessThan(10_000);
  }

  @Test
  void unnamedRecipesAreToldApartByTheirTimesButALastingChangeIsNot() {
    log.times = lot -> new double[] {40, lot % 3 == 0 ? 36 : 27, 70};
    assertThat(layersByTimes()).containsExactly("EXP 36 s", "EXP 27 s");

    log.times = lot -> new double[] {40, lot < 20 ? 36 : 27, 70};
    assertThat(layersByTimes()).isEmpty();
  }

  private List<String> layersByTimes() {
    return LineFitter.withRecipesByTimes(log.read(), OptionalInt.empty()).lots().stream()
        .flatMap(lot -> lot.needs().layer().stream())
        .distinct()
        .toList();
  }

  @Test
  void onlyLotsThatFoundTheToolFullCountAsWaiting() {
    log.release = lot -> 1800 * (lot / 2);

    assertThat(log.fit().cameInTime().stream()).hasSize(15).allMatch(lot -> lot % 2 == 1);
  }

  @Test
  void theSlowestStageGetsItsReloadAndTheOthersTheRestOfTheTransfers() {
    double[] added =
        TransferSharing.of(
            List.of(
                new TransferSharing.Step(40_000, 2, 3000, 3000),
                new TransferSharing.Step(27_000, 1, 3000, 8000),
                new TransferSharing.Step(70_000, 3, 3000, 3000)),
            1000);

    assertThat(added).containsExactly(3000, 8000, -2000);
  }

  @Test
  void roundingIsTakenOffTheSpread() {
    Random random = new Random(3);
    double[] stays =
        DoubleStream.generate(
                () -> 1000 * Math.floor(14.5 + 0.5 * random.nextGaussian() + random.nextDouble()))
            .limit(5000)
            .toArray();
    FittedTime time =
        DistributionFit.of(new ProcessTimes(stays, List.of(), 1000), stays.length, 0, 1000);

    assertThat(time.parameters().get(1)).isCloseTo(500, within(30.0));
  }

  @Test
  void smallNormalSamplesSeldomPassForUniformAndLargeUniformOnesDo() {
    Random random = new Random(4);

    assertThat(shareCalledUniform(20, () -> 60_000 + 3000 * random.nextGaussian()))
        .isLessThan(0.15);
    assertThat(shareCalledUniform(100, () -> 60_000 + 9000 * random.nextDouble()))
        .isGreaterThan(0.9);
  }

  private static double shareCalledUniform(int size, DoubleSupplier time) {
    return Stream.generate(() -> DoubleStream.generate(time).limit(size).toArray())
        .limit(200)
        .map(sample -> DistributionFit.of(new ProcessTimes(sample, List.of(), 1), size, 0, 1))
        .mapToInt(fit -> fit.family() == FittedTime.Family.UNIFORM ? 1 : 0)
        .average()
        .orElseThrow();
  }

  @Test
  void stagesThatCompeteForModulesDivideThem() {
    StringBuilder rows = new StringBuilder("lot,wafer,module,in (s),out (s)\n");
    for (int lot = 0; lot < 12; lot++) {
      for (int wafer = 0; wafer < 2; wafer++) {
        int start = 1000 * lot + wafer;
        int plate = 1 + (wafer + lot) % 2;
        rows.append("L%d,%d,CPL%d,%d,%d\n".formatted(lot, wafer, plate, start, start + 50));
        rows.append(
            "L%d,%d,COT%d,%d,%d\n".formatted(lot, wafer, 1 + wafer, start + 52, start + 150));
        rows.append(
            "L%d,%d,CPL%d,%d,%d\n".formatted(lot, wafer, 1 + wafer, start + 152, start + 200));
      }
    }
    Chambers chambers =
        new Chambers(new WaferHistory(Logs.read(rows.toString()).tools().get(0), true));
    int[] atOnce = IntStream.range(0, 3).map(chambers::atOnce).toArray();

    assertThat(atOnce).containsExactly(2, 2, 2);
    assertThat(chambers.sharingWith(0)).containsExactly(2);
    assertThat(IntStream.range(0, 3).map(stage -> chambers.inModel(stage, atOnce)))
        .containsExactly(1, 2, 1);
  }
}
