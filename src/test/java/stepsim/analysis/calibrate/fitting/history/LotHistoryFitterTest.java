package stepsim.analysis.calibrate.fitting.history;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static stepsim.analysis.calibrate.fitting.history.InventedTool.A;
import static stepsim.analysis.calibrate.fitting.history.InventedTool.USUAL_GAP;
import static stepsim.analysis.calibrate.fitting.history.InventedTool.delay;
import static stepsim.analysis.calibrate.fitting.history.InventedTool.seconds;

import java.io.IOException;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import stepsim.analysis.calibrate.fitting.FittedTime;
import stepsim.analysis.calibrate.fitting.FittedTool;
import stepsim.analysis.calibrate.log.Flaws;
import stepsim.analysis.calibrate.log.LoggedLot;
import stepsim.analysis.calibrate.log.ToolLog;
import stepsim.testing.Fabs;
import stepsim.testing.Logs;
import stepsim.testing.Slow;

class LotHistoryFitterTest {
  @Test
  void lotsThatWaitedForAPortCameInTimeAndShowTheDock() {
    FittedTool tool = new InventedTool(1).mixedLots(20, 0, A).mixedLots(10, 1e7, A).fit();

    // The 21st lot comes together with the first twenty, and the others come days apart.
    assertThat(tool.cameInTime().stream())
        .containsExactlyElementsOf(IntStream.rangeClosed(1, 20).boxed().toList());
    assertThat(tool.dock().orElseThrow().ports()).isEqualTo(1);
    assertThat(tool.dock().orElseThrow().turnaround()).isCloseTo(120_000, within(500.0));
  }

  @Test
  void oneTrackOutThatIsAnHourLateDoesNotHideTheDock() {
    List<LoggedLot> lots = new ArrayList<>(new InventedTool(3).mixedLots(60, 0, A).logged());
    LoggedLot lot = lots.get(30);
    lots.set(
        30,
        new LoggedLot(
            lot.name(),
            lot.wafers(),
            lot.needs(),
            lot.start(),
            lot.end() + 3_600_000,
            lot.release(),
            32));

    FittedTool.Dock dock = InventedTool.fit(lots, new Flaws()).dock().orElseThrow();

    assertThat(dock.ports()).isEqualTo(3);
    assertThat(dock.turnaround()).isCloseTo(120_000, within(500.0));
  }

  @Test
  void evenLotsWithSenselessTimesGiveTimesWithinTheirRanges() {
    Random random = new Random(1);
    for (int log = 0; log < 150; log++) {
      FittedTool tool = InventedTool.fit(senselessLots(random), new Flaws());

      List<FittedTime> times = new ArrayList<>();
      tool.stages().forEach(stage -> times.add(stage.time()));
      tool.layers().forEach(layer -> times.addAll(layer.times().values()));
      for (FittedTime time : times) {
        assertThat(time.range().high()).isFinite();
        assertThat(time.mean()).isBetween(time.range().low(), time.range().high());
      }
      assertThat(tool.bottleneck().noise()).isBetween(0.0, 1.0);
    }
  }

  private static List<LoggedLot> senselessLots(Random random) {
    int longestGap = 1 + (int) Math.pow(10, random.nextInt(-1, 6));
    int longestStay = 1 + (int) Math.pow(10, random.nextInt(-1, 6));
    int sizes = random.nextInt(1, 26);
    int recipes = random.nextInt(1, 8);
    List<LoggedLot> lots = new ArrayList<>();
    long start = 0;
    for (int left = random.nextInt(6, 60); left > 0; left--) {
      start += 1_000L * random.nextInt(longestGap);
      long end = start + 1_000L * random.nextInt(longestStay);
      Optional<String> recipe = Optional.of("R" + random.nextInt(recipes));
      LoggedLot.Needs needs = new LoggedLot.Needs(Optional.empty(), Optional.empty(), recipe);
      lots.add(
          new LoggedLot(
              "L" + left,
              1 + random.nextInt(sizes),
              needs,
              start,
              end,
              OptionalLong.empty(),
              left));
    }
    return lots;
  }

  @Test
  void aToolThatNeverRanOutOfPortsShowsNoDock() {
    assertThat(new InventedTool(50).mixedLots(200, USUAL_GAP, A).fit().dock()).isEmpty();
  }

  /** The truth is 40 s a wafer, 60 s between lots, and 600 s through the tool. */
  @ParameterizedTest
  @ValueSource(strings = {"full-lots.csv", "queue-taken-for-way.csv"})
  void queueingIsNotTakenForTheWayThroughTheTool(String file) throws IOException {
    FittedTool tool = fit("faults/logs/" + file);

    assertThat(fullLotFollowing(tool)).isCloseTo(1_060, withinPercentage(0.2));
    assertThat(way(tool) + 24 * pace(tool)).isCloseTo(1_560, withinPercentage(0.5));
    assertThat(way(tool)).isCloseTo(600, withinPercentage(5));
    assertThat(40_000.0)
        .isBetween(tool.bottleneck().time().range().low(), tool.bottleneck().time().range().high());
    assertThat(tool.dock().orElseThrow().ports()).isEqualTo(4);
  }

  /** The scanner takes 27 s and a transfer of 3 s, and changes its reticle in 45 s. */
  @Test
  void aBusyToolWithFullLotsHasItsRateAndItsDock() throws IOException {
    FittedTool tool = fit("faults/logs/busy-tool-mes.csv");

    assertThat(fullLotFollowing(tool)).isCloseTo(45 + 25 * 30, withinPercentage(0.2));
    assertThat(way(tool) + 24 * pace(tool)).isCloseTo(433 + 24 * 30, withinPercentage(0.2));
    assertThat(tool.dock().orElseThrow().ports()).isEqualTo(4);
    assertThat(tool.dock().orElseThrow().turnaround()).isCloseTo(120_000, within(500.0));
  }

  /** The ways are the sums of each recipe's steps, with 3 s for each transfer. */
  @Test
  @Slow
  void threeRecipesEachHaveTheirCapacityAndTheirWay() throws IOException {
    FittedTool tool = fit("faults/logs/recipes-mes.csv");

    double loss = tool.aligner().orElseThrow().maskChange() / 1e3;
    Map.of("A", 113.2, "B", 88.2, "C", 125.0)
        .forEach(
            (name, capacity) ->
                assertThat(25 * 3_600 / (loss + 25 * seconds(tool, name, Part.BOTTLENECK)))
                    .isCloseTo(capacity, withinPercentage(0.3)));
    Map.of("A", 433.0, "B", 633.0, "C", 424.0)
        .forEach(
            (name, way) ->
                assertThat(delay(tool, name) + seconds(tool, name, Part.BOTTLENECK))
                    .isCloseTo(way, withinPercentage(0.5)));
  }

  private static FittedTool fit(String file) throws IOException {
    ToolLog log = Logs.read(Files.readString(Fabs.shared(file))).tools().get(0);
    return LotHistoryFitter.fit(log, new Flaws());
  }

  private static double pace(FittedTool tool) {
    return tool.bottleneck().pace() / 1e3;
  }

  private static double way(FittedTool tool) {
    return tool.stages().stream().mapToDouble(stage -> stage.time().mean()).sum() / 1e3;
  }

  private static double fullLotFollowing(FittedTool tool) {
    return tool.aligner().orElseThrow().maskChange() / 1e3 + 25 * pace(tool);
  }
}
