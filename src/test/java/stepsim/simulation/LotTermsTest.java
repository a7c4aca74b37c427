package stepsim.simulation;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import stepsim.model.Lot;
import stepsim.model.Millis;
import stepsim.model.Plan;
import stepsim.model.Scenario;
import stepsim.scheduler.CustomScheduler;
import stepsim.scheduler.Scheduler;
import stepsim.scheduler.builtin.Schedulers;
import stepsim.simulation.event.Journey;
import stepsim.simulation.event.Listener;
import stepsim.simulation.random.Disturbances;
import stepsim.simulation.random.Streams;
import stepsim.simulation.random.WaferTimes;
import stepsim.study.Measure;
import stepsim.study.RunResult;
import stepsim.study.ShiftResult;
import stepsim.testing.Fabs;
import stepsim.testing.Samples;
import stepsim.testing.Story;

/** Tiny stories of rework, priorities, due times and replanning. */
class LotTermsTest {
  private static final String ONE_PORT = "steppers: [{ports: 1, stages: [{name: x, time: 1}]}]";
  private static final String HOT_LOT_AT_TEN =
      "lot,wafers,release,priority,due\nA,12,0,0,12\nB,5,0,0,15\nH,1,10,1,14\n";

  @Test
  void aRejectedWaferGoesRoundAgainBeforeTheLotsThatHaveNoPort() {
    String tool =
        "{steppers: [{ports: 2, mask-change: 1, stages: [{name: x, time: 1, mask: true}, {name: y,"
            + " time: 2}]}], rework: 30%}";
    String lots = "lot,wafers\nA,2\nB,1\nC,1\n";
    long seed =
        LongStream.range(0, 999)
            .filter(one -> rejectsOnlyA1Once(Fabs.withLots(tool, lots), one))
            .findFirst()
            .orElseThrow();

    // The mask of C is mounted in vain from 5 to 6, when A1 comes back.
    assertThat(Story.stays(tool, lots, "seed=" + seed))
        .filteredOn(stay -> stay.contains("x"))
        .containsExactly("A0 x 1-2", "A1 x 2-3", "B0 x 4-5", "A1 x 7-8", "C0 x 9-10");
    RunResult result = Story.run(tool, lots, "seed=" + seed);
    assertThat(Story.returns(result)).containsExactly("B 8", "A 10", "C 12");
    assertThat(Story.measure(result, Measure.REWORK_SHARE)).isEqualTo(0.2);
    assertThat(Story.measure(result, Measure.OEE)).isEqualTo(4 * 2 / 12.0);
  }

  @Test
  void aHotLotDoesNotPassAnEarlierPlanAndItsTardinessIsReported() {
    RunResult result = Story.run(ONE_PORT, HOT_LOT_AT_TEN);

    assertThat(Story.returns(result)).containsExactly("A 12", "B 17", "H 18");
    assertThat(
            Stream.of(
                    Measure.LATE_SHARE,
                    Measure.TARDINESS_MIN,
                    Measure.MAX_TARDINESS_MIN,
                    Measure.HOT_CYCLE_TIME_MIN,
                    Measure.ORDINARY_CYCLE_TIME_MIN)
                .map(measure -> Story.measure(result, measure)))
        .containsExactly(2 / 3.0, 2.0, 4.0, 8.0, 14.5);
  }

  @Test
  void underReplanningItDoesAndAShiftIsHeldToTheLotsThatItStarted() {
    RunResult result = Story.run(ONE_PORT, HOT_LOT_AT_TEN, "shifts.replan=true");

    assertThat(Story.returns(result)).containsExactly("A 12", "H 13", "B 18");
    assertThat(result.shifts())
        .map(shift -> shift.makespans().orElseThrow())
        .containsExactly(
            new ShiftResult.Makespans(Fabs.minutes(12), Fabs.minutes(12)),
            new ShiftResult.Makespans(Fabs.minutes(8), Fabs.minutes(8)));
    assertThat(result.shifts()).extracting(ShiftResult::lotsPlanned).containsExactly(2L, 1L);
  }

  @ParameterizedTest
  @CsvSource({"0, A H1 H2 B H3", "1, A H1 H2 H3 H4"})
  void aLotThatWasReplannedOftenIsPassedOnlyByHotterOnes(int priority, String order) {
    String others =
        IntStream.rangeClosed(1, 9)
            .mapToObj(i -> "H" + i + ",10," + 10 * i + "," + priority + "\n")
            .collect(Collectors.joining());
    Scenario scenario =
        Fabs.withLots(
            ONE_PORT,
            "lot,wafers,release,priority\nA,12,0,0\nB,1,0,0\n" + others,
            "shifts={length: 10, replan: true, max-replans: 2}");
    CustomScheduler largestFirst =
        (state, lots, seed) ->
            new Plan(
                lots.stream()
                    .sorted(Comparator.comparing(Lot::wafers).reversed())
                    .map(lot -> new Plan.Assignment(1, lot.name()))
                    .toList());

    List<String> returned = new ArrayList<>();
    Listener listener =
        new Listener() {
          @Override
          public void returned(Journey journey) {
            returned.add(journey.lot().name());
          }
        };
    Streams streams = new Streams(1, 1);
    Scheduler scheduler = Schedulers.checked("largest-first", largestFirst, scenario.emulator());
    Simulation.runShifts(
        scenario, streams, scheduler, WaferTimes.drawn(scenario, streams), listener);

    assertThat(returned).startsWith(order.split(" "));
  }

  @Test
  void aStopOutranksTheLimitOnReplans() {
    String fleet =
        """
        steppers:
          - {ports: 1, maintenance: {every: 1 d, first: 25, time: 600}, stages: [{name: x, time: 2}]}
          - {ports: 1, stages: [{name: x, time: 2}]}
        """;
    String lots = "lot,wafers\nA,20\nB,20\nC,1\n";

    RunResult result = Story.run(fleet, lots, "shifts.replan=true", "shifts.max-replans=1");

    assertThat(Story.returns(result)).containsExactly("B 40", "C 42", "A 640");
  }

  @Test
  void replanningTakesWaitingLotsFromAStepperThatHasGoneDown() {
    String fleet =
        """
        steppers:
          - {ports: 1, maintenance: {every: 1 d, first: 1, time: 60}, stages: [{name: x, time: 2}]}
          - {ports: 1, stages: [{name: x, time: 2}]}
        """;
    String lots = "lot,wafers\nA,1\nB,1\nC,1\n";

    assertThat(Story.returns(Story.run(fleet, lots))).containsExactly("B 2", "A 62", "C 64");
    assertThat(Story.returns(Story.run(fleet, lots, "shifts.replan=true")))
        .containsExactly("B 2", "C 12", "A 62");
  }

  @Test
  void generatedLotsAreHotAndQualifiedInTheirSharesAndOtherwiseTheSame() {
    List<Lot> plain = Fabs.generated(Fabs.baseline(), 1, 20_000);
    List<Lot> lots =
        Fabs.generated(
            Fabs.baseline(
                "lots.hot=10%",
                "lots.due=2 h",
                "lots.qualified=[{share: 20%, steppers: 1}, {share: 30%, steppers: [2]}]"),
            1,
            20_000);

    Samples.assertMean(
        lots.stream().mapToDouble(lot -> lot.ticket().priority()).toArray(), 0.1, 0.1);
    Samples.assertMean(
        lots.stream().mapToDouble(lot -> lot.ticket().mayRunOn(1) ? 1 : 0).toArray(), 0.7, 0.03);
    assertThat(lots).allMatch(lot -> lot.ticket().due().getAsLong() == 2 * Millis.HOUR);
    assertThat(lots.stream().map(Lot::recipes).toList())
        .isEqualTo(plain.stream().map(Lot::recipes).toList());
  }

  private static boolean rejectsOnlyA1Once(Scenario scenario, long seed) {
    Disturbances draws = new Disturbances(new Streams(seed, 1));
    List<Lot> lots = Fabs.lots(scenario);
    double[] first = draws.inspect(lots.get(0), 0);
    DoubleStream others =
        DoubleStream.of(
            first[0],
            draws.inspect(lots.get(0), 1)[1],
            draws.inspect(lots.get(1), 0)[0],
            draws.inspect(lots.get(2), 0)[0]);
    return first[1] < 0.3 && others.allMatch(draw -> draw >= 0.3);
  }
}
