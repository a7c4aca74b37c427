package stepsim.simulation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import stepsim.analysis.run.RunReport;
import stepsim.model.Lot;
import stepsim.model.Scenario;
import stepsim.output.words.ResultWarning;
import stepsim.scheduler.Scheduler;
import stepsim.scheduler.builtin.Schedulers;
import stepsim.simulation.event.Listener;
import stepsim.simulation.event.Visit;
import stepsim.simulation.random.Streams;
import stepsim.simulation.random.WaferTimes;
import stepsim.study.AlignerState;
import stepsim.study.RunResult;
import stepsim.study.ShiftResult;
import stepsim.testing.Fabs;
import stepsim.testing.Samples;

class SupplyTest {
  private static final String TOOL =
      """
      steppers: [{count: 2, ports: 2, stages: [{name: coat, chambers: 2, time: 2}, {name: x, time: 0.5, mask: true}]}]
      lots: {saturate: true, wafers: 10}
      shifts: {count: 5, length: 100, warm-up: 1}
      scheduler: fifo
      replications: 1
      """;

  @Test
  void saturationReleasesTheFewestLotsThatMakeAShiftAndAHalfAtTheBottleneck() {
    RunResult result = Fabs.run(Fabs.scenario(TOOL));

    // A lot is 10 min of work at the coater, not the 5 of the aligner.
    assertThat(result.shifts())
        .extracting(ShiftResult::lotsPlanned)
        .containsExactly(30L, 20L, 20L, 20L, 20L);
    assertThat(result.fleet().wafersPerHour().mean()).isEqualTo(120);
    assertThat(RunReport.of(result).warnings())
        .extracting(ResultWarning::code)
        .containsExactly("saturated");
  }

  @ParameterizedTest
  @CsvSource({"3, 100", "3, 2", "unlimited, 100", "unlimited, 2"})
  void noSaturatedStepperRunsOutWhateverItsPortsSpeedOrShiftLength(String ports, int length) {
    String fleet =
        "[{ports: %s, load: 4, stages: [{name: x, time: 1, mask: true}]}, {ports: %s, load: 4,"
            + " stages: [{name: x, time: 5, mask: true}]}]";
    String shifts =
        "{count: %d, length: %d, warm-up: %d}".formatted(1000 / length, length, 100 / length);

    RunResult result =
        Fabs.run(
            Fabs.scenario(TOOL, "steppers=" + fleet.formatted(ports, ports), "shifts=" + shifts));

    assertThat(result.fleet().aligner(AlignerState.EXPOSING).mean()).isCloseTo(1, within(1e-12));
  }

  @Test
  void lotsThatAreFreeOnOneKindOfToolDoNotFloodASaturatedMixedFleet() {
    String fleet =
        "[{stages: [{name: x, time: {empirical: [0, 2]}}]}, {stages: [{name: x, time: {empirical:"
            + " [2, 0]}}]}]";

    RunResult result =
        Fabs.run(Fabs.scenario(TOOL, "steppers=" + fleet, "shifts={count: 1, length: 100}"));

    // Every lot is 20 min on one tool and none on the other, so 10 min on average.
    assertThat(result.shifts().get(0).makespans()).isPresent();
    assertThat(result.shifts().get(0).lotsPlanned()).isBetween(30L, 200L);
  }

  /** False-alarm rate 0.1% for each of the two checks. */
  @Test
  void arrivalsPerHourArePoissonInMeanAndVariance() {
    RunResult result =
        Fabs.run(
            Fabs.scenario(
                TOOL, "lots={per-hour: 3, wafers: 1}", "shifts={count: 10000, length: 2 h}"));

    // The first boundary finds no lots.
    double[] counts =
        result.shifts().stream().skip(1).mapToDouble(ShiftResult::lotsPlanned).toArray();
    Samples.assertMean(counts, 6, 0.02);
    Samples.assertMean(Arrays.stream(counts).map(n -> (n - 6) * (n - 6)).toArray(), 6, 0.06);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "steppers.0.ports=2",
        "scheduler=ga-tabu",
        "steppers.0.count=3",
        "lots.saturate=true",
        "lots.per-hour=30"
      })
  void lot17IsTheSameLotWithTheSameWaferTimesUnderAnotherDesign(String change) {
    List<String> usual = storyOfLot17("name=usual");

    assertThat(usual)
        .isNotEmpty()
        .isEqualTo(storyOfLot17(change))
        .isNotEqualTo(storyOfLot17("seed=2"));
  }

  private static List<String> storyOfLot17(String change) {
    Scenario scenario =
        Fabs.baseline(
            "lots.masks=5",
            "scheduler=fifo",
            "shifts={count: 2}",
            change,
            "scheduler.evaluations=200");
    List<String> story = new ArrayList<>();
    Listener watcher =
        new Listener() {
          @Override
          public void visited(Visit visit) {
            Lot lot = visit.journey().lot();
            if (lot.name().equals("L17")) {
              long time = visit.finishedAt() - visit.startedAt();
              story.add(
                  List.of(
                          lot.wafers(),
                          lot.mask(),
                          lot.recipes(),
                          visit.wafer(),
                          visit.stage(),
                          time)
                      .toString());
            }
          }
        };
    Streams streams = new Streams(scenario.seed(), 1);
    Scheduler scheduler = Schedulers.of(scenario);
    Simulation.runShifts(
        scenario, streams, scheduler, WaferTimes.drawn(scenario, streams), watcher);
    Collections.sort(story);
    return story;
  }
}
