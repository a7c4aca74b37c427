package stepsim.analysis.ports;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import stepsim.experiment.task.TaskRunner;
import stepsim.model.Scenario;
import stepsim.study.Estimate;
import stepsim.study.SupplyLoad;
import stepsim.testing.ClosedNetwork;
import stepsim.testing.Fabs;
import stepsim.testing.Slow;

class PortStudyTest {
  private static final TaskRunner THREADS = TaskRunner.onThreads(2);

  /** Each port brings a wafer every 4 min, and the stage can take one a minute. */
  private static final String STEADY =
      """
      steppers: [{load: 3, stages: [{name: x, time: 1}]}]
      lots: {per-shift: 480, wafers: 1}
      shifts: {count: 3, warm-up: 1}
      scheduler: fifo
      """;

  @Test
  @Slow
  void capacityAndLossAreThoseOfMeanValueAnalysisForOneToSixPorts() {
    Scenario scenario =
        Fabs.scenario(ClosedNetwork.SCENARIO, "shifts={count: 21, warm-up: 1}", "replications=20");

    PortSizing.AtYield answer = size(scenario, 1, 6, 0.01, false);

    assertThat(answer.designs()).hasSize(6);
    for (PortSizing.Design design : answer.designs()) {
      double expected = ClosedNetwork.wafersPerHour(design.ports());
      assertCovers(design.capacity().wafersPerHour(), expected, 0.015 * expected);
      assertCovers(design.capacity().lossPercent(), 100 * ClosedNetwork.loss(design.ports()), 1);
      assertCovers(
          design.gainPercent(),
          100 * ClosedNetwork.wafersPerHour(design.ports() + 1) / expected - 100,
          1.5);
    }
    assertThat(answer.advice()).isEqualTo(new PortSizing.Advice(Optional.empty(), List.of()));
  }

  /** The limit lies a hair above the loss of 5 ports, a hair below it, or well clear of it. */
  @ParameterizedTest
  @CsvSource({
    "0.0001, 4, 5, 0, fifo",
    "-0.0001, 4, 6, 0, fifo",
    "0.025, 16, 5, 120, fifo",
    "-0.0001, 4, 6, 0, auto",
    "0.025, 16, 5, 120, auto"
  })
  @Slow
  void over200SeedsTheRecommendationIsWrongNoMoreOftenThanItClaims(
      double margin, int hours, int right, int leastRight, String scheduler) {
    Scenario scenario =
        Fabs.scenario(
            ClosedNetwork.SCENARIO,
            "shifts={count: 3, warm-up: 1}",
            "shifts.length=" + hours + " h",
            "scheduler={name: " + scheduler + ", evaluations: 100}",
            "replications=10");
    // Under auto, the study gives 2 ports a shorter search.
    int fewest = scheduler.equals("auto") ? 2 : 4;
    double limit = ClosedNetwork.loss(5) + margin;

    List<Integer> recommended =
        LongStream.rangeClosed(1, 200)
            .mapToObj(
                seed ->
                    size(scenario.copy().seed(seed).build(), fewest, 6, limit, true)
                        .advice()
                        .dock()
                        .map(DockSize::ports))
            .flatMap(Optional::stream)
            .toList();

    assertThat(recommended).filteredOn(ports -> ports != right).hasSizeLessThanOrEqualTo(10);
    assertThat(recommended)
        .filteredOn(ports -> ports == right)
        .hasSizeGreaterThanOrEqualTo(leastRight);
  }

  @Test
  @Slow
  void thePapersToolNeedsMorePortsAtLowYieldAndPairingAtLeastHalvesAnInterval() {
    PortSearch question =
        new PortSearch(
            List.of(2, 3, 4, 5, 6, 7),
            List.of(),
            List.of(0.15, 0.3, 0.9),
            0.01,
            true,
            Optional.empty());

    List<PortSizing.AtYield> answers =
        PortStudy.run(Fabs.baseline("scheduler.evaluations=100"), question, THREADS).yields();

    int surelyTooFew = answers.get(2).advice().enough().orElseThrow().ports();
    assertThat(answers.get(0).designs().get(surelyTooFew - 2).capacity().lossVerdict())
        .isEqualTo(PortSizing.LossVerdict.BEYOND);
    Estimate four = answers.get(1).designs().get(2).capacity().wafersPerHour();
    Estimate five = answers.get(1).designs().get(3).capacity().wafersPerHour();
    double independent = 100 * Math.hypot(halfWidth(four), halfWidth(five)) / four.mean();
    assertThat(halfWidth(answers.get(1).designs().get(2).gainPercent()))
        .isLessThan(independent / 2);
  }

  @Test
  void aSteadyToolHasItsWorkedLossesAndKeepsUpFromThreePorts() {
    PortSizing.AtYield answer = size(Fabs.scenario(STEADY), 1, 5, 0.01, true);

    assertThat(answer.advice().dock()).contains(DockSize.of(4));
    assertThat(answer.designs())
        .extracting(
            one -> Math.round(one.capacity().lossPercent().mean()),
            one -> Math.round(one.gainPercent().mean()),
            one -> Math.round(100 * one.starvation().mean()),
            one -> one.demand().orElseThrow().load().standing(),
            PortSizing.Design::replications)
        .containsExactly(
            tuple(75L, 100L, 75L, SupplyLoad.Standing.OVERLOADED, 3),
            tuple(50L, 50L, 50L, SupplyLoad.Standing.OVERLOADED, 3),
            tuple(25L, 33L, 25L, SupplyLoad.Standing.KEEPS_UP, 3),
            tuple(0L, 0L, 0L, SupplyLoad.Standing.KEEPS_UP, 5),
            tuple(0L, 0L, 0L, SupplyLoad.Standing.KEEPS_UP, 3));
    // With four ports, lot n of the 480 is back after n + 3 min.
    assertThat(answer.designs().get(3).demand().orElseThrow().cycleTime().orElseThrow().mean())
        .isEqualTo(243.5);
  }

  @Test
  @Slow
  void aDesignThatIsInDoubtGoesOnWhileTheClearOnesStop() {
    Scenario scenario =
        Fabs.scenario(ClosedNetwork.SCENARIO, "shifts={count: 81, warm-up: 1}", "replications=20");

    PortSizing.AtYield answer = size(scenario, 1, 2, ClosedNetwork.loss(2), true);

    assertThat(answer.designs()).extracting(PortSizing.Design::replications).containsExactly(3, 20);
    assertThat(answer.advice().inDoubt()).containsExactly(DockSize.of(2));
  }

  @Test
  void costsGiveTheMostProfitableCountAndItsPayback() {
    Scenario scenario =
        Fabs.scenario(
            STEADY,
            "costs={port: {price: 100000, per-year: 10000}, stepper: {price: 1000000}, wafer-value:"
                + " 1}");

    PortSizing.AtYield answer = size(scenario, 1, 5, 0.01, false);

    // A port adds 15 wafers an hour, or 131,400 a year. It costs 30,000 a year, and the stepper
    // 200,000.
    assertThat(answer.bestBuy())
        .contains(
            new PortSizing.BestBuy(
                DockSize.of(4),
                List.of(),
                false,
                Optional.of(100_000 / 121_400.0),
                Optional.of(DockSize.of(3)),
                DockSize.of(4)));
    PortSizing.Earnings four = answer.designs().get(3).earnings().orElseThrow();
    assertThat(four.profitPerYear().mean()).isCloseTo(4 * 101_400 - 200_000, within(1e-6));
    assertThat(four.costPerWafer()).contains(320_000 / 525_600.0);
    assertThat(answer.designs().get(4).earnings().orElseThrow().paybackYears()).isEmpty();
  }

  /** The price of the third port is just what it earns, so that two and three ports are level. */
  @Test
  @Slow
  void docksThatRivalTheMostProfitableGoOnWhileThoseThatEarnFarLessStop() {
    double gain = 8760 * (ClosedNetwork.wafersPerHour(3) - ClosedNetwork.wafersPerHour(2));
    Scenario scenario =
        Fabs.scenario(
            ClosedNetwork.SCENARIO,
            "shifts={count: 81, warm-up: 1}",
            "replications=10",
            "costs={port: {price: 0, per-year: " + Math.round(gain) + "}, wafer-value: 1}");

    PortSizing.AtYield answer = size(scenario, 2, 8, 0.5, true);

    PortSizing.BestBuy best = answer.bestBuy().orElseThrow();
    assertThat(Stream.concat(Stream.of(best.dock()), best.rivals().stream()))
        .containsExactlyInAnyOrder(DockSize.of(2), DockSize.of(3));
    assertThat(answer.designs())
        .extracting(PortSizing.Design::replications)
        .startsWith(10, 10)
        .endsWith(3);
  }

  @Test
  @Slow
  void theYieldAtWhichTheAnswerChangesIsNarrowedDown() {
    // A port brings 25 Y wafers in 200 + 25 Y min. At 50% yield, that is 30,918 a year.
    Scenario scenario =
        Fabs.scenario(
            STEADY,
            "steppers.0.load=200",
            "shifts.count=200",
            "lots.saturate=true",
            "costs={port: {price: 0, per-year: 30918}, wafer-value: 1}");
    PortSearch question =
        new PortSearch(List.of(1, 2), List.of(), List.of(0.2, 0.9), 0.01, false, Optional.empty());

    List<PortSizing.Change> changes =
        PortStudy.run(scenario.copy().replications(2).build(), question, THREADS).changes();

    assertThat(changes)
        .extracting(change -> change.below().ports(), change -> change.above().ports())
        .containsExactly(tuple(1, 2));
    assertThat(List.of(changes.get(0).fromYield(), changes.get(0).toYield()))
        .allSatisfy(end -> assertThat(end).isBetween(0.47, 0.53));
  }

  @Test
  void theWarmUpThatIsFoundSuitsUnlimitedPortsToo() {
    Scenario scenario =
        Fabs.scenario(
            "{steppers: [{stages: [{name: x, time: 1}, {name: y, chambers: 200, time: 100}]}],"
                + " lots: {saturate: true, wafers: 5}}",
            "shifts.warm-up=auto",
            "scheduler=fifo",
            "replications=1");

    assertThat(size(scenario, 1, 1, 0.01, true).unlimited().mean()).isEqualTo(60);
  }

  @ParameterizedTest
  @CsvSource({"true, 6, 25", "false, 100, 100"})
  void onlyADockThatIsFarTooSmallMayGetAShorterSearch(
      boolean stopsEarly, long withHalfLost, long withQuarterLost) {
    Scenario scenario =
        Fabs.scenario(STEADY, "scheduler={name: auto, evaluations: 100}", "replications=1");

    assertThat(size(scenario, 2, 5, 0.01, stopsEarly).designs())
        .extracting(design -> design.runs().scenario().scheduler().evaluations())
        .containsExactly(withHalfLost, withQuarterLost, 100L, 100L);
  }

  @Test
  void aBetterScheduleSavesPorts() {
    // In the order of the list, the small lots come together and starve the stage.
    String lots =
        IntStream.range(0, 40)
            .mapToObj(i -> "L" + i + (i < 20 ? ",1\n" : ",25\n"))
            .collect(Collectors.joining());
    Scenario scenario =
        Fabs.withLots(
            "steppers: [{load: 1, unload: 6, stages: [{name: x, time: 1}]}]",
            "lot,wafers\n" + lots);

    PortSizing.AtYield answer = size(scenario, 2, 8, 0, true);

    // Eight small lots cover the 7 min of moves. So does a full lot between each two.
    assertThat(answer.underFifo().orElseThrow().dock()).contains(DockSize.of(8));
    assertThat(answer.advice().dock()).contains(DockSize.of(3));
  }

  /** A lot is held for 4 min and docked for 1, so any dock with room for four is enough. */
  @ParameterizedTest
  @CsvSource({"10000, 2, 2", "150000, 4, 0"})
  @Slow
  void theCheapestDockThatIsEnoughIsNamed(int sidePrice, int ports, int places) {
    Scenario scenario =
        Fabs.scenario(
            STEADY,
            "costs={port: {price: 100000}, side-place: {price: "
                + sidePrice
                + "}, wafer-value: 5}");
    PortSearch question =
        new PortSearch(
            List.of(1, 2, 3, 4), List.of(0, 1, 2), List.of(), 0.01, false, Optional.empty());

    PortSizing.AtYield answer = PortStudy.run(scenario, question, THREADS).yields().get(0);

    DockSize expected = new DockSize(ports, OptionalInt.of(places));
    assertThat(answer.advice().dock()).contains(expected);
    assertThat(answer.bestBuy().orElseThrow().dock()).isEqualTo(expected);
    for (PortSizing.Design design : answer.designs()) {
      int room = design.ports() + design.dock().sidePlaces().orElseThrow();
      assertThat(design.capacity().wafersPerHour().mean())
          .isCloseTo(15 * Math.min(4, room), within(1e-9));
    }
  }

  /** Unlimited ports run the lots as they come, and so change the mask for every other lot. */
  @Test
  void whereARuleNeedsAChoiceLossesAreAgainstTheBestDock() {
    Scenario scenario =
        Fabs.scenario(
            """
            steppers: [{load: 3, mask-change: 2, stages: [{name: x, time: 1, mask: true}]}]
            lots: {saturate: true, wafers: 1, masks: 2}
            shifts: {count: 4, warm-up: 1}
            dispatch: same-mask
            replications: 5
            """);

    PortSizing.AtYield answer = size(scenario, 2, 5, 0.02, false);

    assertThat(answer.unlimited().mean()).isCloseTo(30, within(1.5));
    assertThat(answer.bestDock()).isPresent();
    assertThat(answer.advice().dock()).contains(DockSize.of(4));
  }

  private static PortSizing.AtYield size(
      Scenario scenario, int fewest, int most, double maxLoss, boolean stopsEarly) {
    List<Integer> ports = IntStream.rangeClosed(fewest, most).boxed().toList();
    return PortStudy.run(
            scenario,
            new PortSearch(ports, List.of(), List.of(), maxLoss, stopsEarly, Optional.empty()),
            THREADS)
        .yields()
        .get(0);
  }

  /** Of 20 replications, widened from 95% to 99.9%, and no wider than is given. */
  private static void assertCovers(Estimate estimate, double expected, double widest) {
    double margin = halfWidth(estimate) * 3.883 / 2.093;
    assertThat(margin).isLessThan(widest);
    assertThat(estimate.mean()).isCloseTo(expected, within(margin));
  }

  private static double halfWidth(Estimate estimate) {
    return estimate.interval().orElseThrow().halfWidth();
  }
}
