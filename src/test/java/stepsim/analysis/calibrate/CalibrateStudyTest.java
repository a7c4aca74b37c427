package stepsim.analysis.calibrate;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import java.util.Optional;
import java.util.function.LongUnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import stepsim.analysis.calibrate.fitting.FittedStage;
import stepsim.analysis.calibrate.fitting.FittedTool;
import stepsim.model.Millis;
import stepsim.model.Scenario;
import stepsim.model.Tool;
import stepsim.study.Verdict;
import stepsim.testing.Fabs;
import stepsim.testing.LogWriter;
import stepsim.testing.Logs;
import stepsim.testing.Slow;

/** Logs that stepsim writes of a tool whose truth is known. */
class CalibrateStudyTest {
  static final String TOOL =
      """
      steppers:
        - ports: 4
          load: 2
          unload: 2
          mask-change: 40 s
          buffers: 0
          stages:
            - {name: COAT, chambers: 3, time: 75 s}
            - {name: BAKE, chambers: 3, time: 80 s}
            - {name: SCAN, time: 32 s, mask: true}
            - {name: DEV, chambers: 4, time: {uniform: [100 s, 120 s]}}
      noise: 2%
      lots: {per-hour: 5, yield: 65%}
      dispatch: fifo
      shifts: {count: 2}
      """;

  private static final Scenario TRUTH = Fabs.scenario(TOOL);
  private static final LogWriter LOG = LogWriter.of(TRUTH, 3 * Millis.SECOND);

  @Test
  void processTimesAreToldFromTimeSpentBlocked() {
    double meanStay =
        LOG.rows().stream()
            .filter(row -> row.stage().equals("COAT"))
            .mapToLong(row -> row.out() - row.in())
            .average()
            .orElseThrow();

    for (String log : List.of(LOG.waferHistory(), LOG.eventLog())) {
      Calibration result = Logs.fit(log);

      FittedTool tool = result.tools().get(0);
      assertThat(meanStay).isGreaterThan(85_000);
      assertThat(tool.stages())
          .extracting(FittedStage::name)
          .containsExactly("COAT", "BAKE", "SCAN", "DEV");
      assertThat(tool.stages()).extracting(FittedStage::chambers).containsExactly(3, 3, 1, 4);
      assertThat(tool.stages())
          .extracting(FittedStage::variesByLot)
          .containsExactly(false, false, false, true);
      assertThat(tool.stages().get(0).time().mean()).isCloseTo(75_000, withinPercentage(1));
      assertThat(tool.stages().get(1).time().mean()).isCloseTo(80_000, withinPercentage(2));
      assertThat(tool.aligner().orElseThrow().maskChange()).isCloseTo(40_000, withinPercentage(2));
      assertThat(result.verdict()).isEqualTo(Verdict.PASS);
    }
  }

  @Test
  void aLotHistoryGivesTheWayThroughThePaceAndTheLoss() {
    FittedTool tool = Logs.fit(LOG.lotHistory()).tools().get(0);

    assertThat(tool.stages().stream().mapToDouble(stage -> stage.time().mean()).sum())
        .isCloseTo(297_000, withinPercentage(4));
    // A lot has 16.25 wafers on average. Sizes vary too little to split its time well.
    double meanLot = tool.aligner().orElseThrow().maskChange() + 16.25 * tool.bottleneck().pace();
    assertThat(meanLot).isCloseTo(40_000 + 16.25 * 32_000, withinPercentage(0.5));
    assertThat(tool.bottleneck().pace()).isCloseTo(32_000, withinPercentage(3));
  }

  @Test
  void aStopIsKeptOutOfTheTimesAndOutOfTheScore() {
    Scenario halting =
        Fabs.scenario(
            TOOL,
            "lots.saturate=true",
            "shifts.count=1",
            "steppers.0.maintenance=[{first: 3 h, every: 9 h, time: 50}]");

    Calibration result = Logs.fit(LogWriter.of(halting, 3 * Millis.SECOND).waferHistory());

    FittedTool tool = result.tools().get(0);
    assertThat(tool.halts().stops()).hasSize(3);
    assertThat(tool.halts().meanLength()).isCloseTo(50 * Millis.MINUTE, withinPercentage(1));
    assertThat(tool.bottleneck().time().mean()).isCloseTo(32_000, withinPercentage(0.5));
    assertThat(result.verdict()).isEqualTo(Verdict.PASS);
  }

  @Test
  void aLogWhoseLaterPartRunsATenthSlowerFails() {
    long turn = LOG.rows().get(6 * LOG.rows().size() / 10).in();
    LongUnaryOperator slowed = time -> time + Math.max(0, time - turn) / 10;
    Stream<String> lines =
        LOG.rows().stream()
            .map(
                row ->
                    LogWriter.line(
                        row.over(slowed.applyAsLong(row.in()), slowed.applyAsLong(row.out())),
                        true));

    Calibration result = Logs.fit(LogWriter.waferHistory(lines));

    assertThat(result.verdict()).isEqualTo(Verdict.FAIL);
    assertThat(result.score().throughput().orElseThrow().error()).isCloseTo(10, within(1.5));
  }

  @Test
  void theTruthPassesAndAMissingChamberIsNamed() {
    CalibrateStudy study = new CalibrateStudy(Logs.read(LOG.waferHistory()), Optional.empty());

    Calibration right = study.scoreAgainst(TRUTH);
    Calibration wrong = study.scoreAgainst(Fabs.scenario(TOOL, "steppers.0.stages.DEV.chambers=3"));

    assertThat(right.verdict()).isEqualTo(Verdict.PASS);
    assertThat(right.disagreements()).isEmpty();
    assertThat(wrong.score().verdict()).isEqualTo(Verdict.FAIL);
    assertThat(new CalibrateWords(wrong).disagreements())
        .contains("DEV has 3 chambers in the scenario, but the log uses 4.");
  }

  @Test
  void eachToolOfALogGetsAStepper() {
    LogWriter slower = LogWriter.of(Fabs.scenario(TOOL, "steppers.0.stages.SCAN.time=36 s"), 0);
    String text =
        Stream.concat(
                LOG.rows().stream().map(row -> LogWriter.line(row, true) + ",A"),
                slower.rows().stream().map(row -> LogWriter.line(row, false) + ",B"))
            .collect(Collectors.joining("\n", "lot,slot,module,in,out,tool\n", "\n"));

    List<Tool> tools = Logs.fit(text).scenario().fleet().tools();

    assertThat(tools).hasSize(2);
    assertThat(tools.get(0).pace()).isCloseTo(32_000, withinPercentage(0.5));
    assertThat(tools.get(1).pace()).isCloseTo(36_000, withinPercentage(0.5));
  }

  @ParameterizedTest
  @ValueSource(strings = {"wafer-history.csv", "lot-history.csv"})
  @Slow
  void designsThatTheLogNeverRanArePredictedWithinOnePercent(String file) throws IOException {
    Calibration result = Logs.fit(Files.readString(Fabs.shared("logs/" + file)));

    assertThat(result.score().throughput().orElseThrow().error()).isCloseTo(0, within(0.5));
    assertThat(result.score().residencyError()).isLessThan(3);
    for (String line :
        Files.readAllLines(Fabs.shared("logs/capacities.csv")).stream().skip(1).toList()) {
      double[] row = Stream.of(line.split(",", -1)).mapToDouble(Double::parseDouble).toArray();
      double capacity =
          Logs.capacity(result.scenario(), (int) row[0], (int) row[1], 2 * Millis.MINUTE);
      System.out.println(file + " " + line + " " + capacity);
      assertThat(capacity).isCloseTo(row[2], withinPercentage(1));
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"full-lots", "queue-taken-for-way", "busy-tool-mes", "recipes-mes"})
  @Slow
  void theLotHistoryOfABusyToolPasses(String name) throws IOException {
    Calibration result = Logs.fit(Files.readString(Fabs.shared("faults/logs/" + name + ".csv")));

    assertThat(result.verdict()).isEqualTo(Verdict.PASS);
    assertThat(result.score().throughput().orElseThrow().error()).isCloseTo(0, within(0.5));
  }
}
