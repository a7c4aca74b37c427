package stepsim;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Random;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.apache.commons.rng.core.source64.SplitMix64;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import stepsim.analysis.plan.PlanStudy;
import stepsim.model.Millis;
import stepsim.model.Scenario;
import stepsim.model.Stepper;
import stepsim.study.Estimate;
import stepsim.study.Measure;
import stepsim.study.Performance;
import stepsim.study.RunResult;
import stepsim.testing.ClosedNetwork;
import stepsim.testing.Fabs;
import stepsim.testing.RandomEffects;
import stepsim.testing.RandomFab;
import stepsim.testing.Samples;
import stepsim.testing.Slow;

/**
 * Results that owe nothing to this code. Each statistical check is seeded, and is a t test on 20
 * independent replications with a false-alarm rate of 0.1%.
 */
class QueueingTheoryTest {
  private static final int REPLICATIONS = 20;
  private static final double ARRIVALS_PER_MINUTE = 0.6;

  @Test
  @Slow
  void aFixedTimeGivesTheWaitOfAnMd1Queue() {
    // Pollaczek-Khinchine with a service time of 1: rho / (2 (1 - rho)).
    double expected = ARRIVALS_PER_MINUTE / (2 * (1 - ARRIVALS_PER_MINUTE));

    Samples.assertMean(replicate(seed -> meanWait("time: 1", seed)), expected, 0.06);
  }

  @ParameterizedTest
  @ValueSource(strings = {"lot", "wafer"})
  @Slow
  void anExponentialTimeGivesTheWaitOfAnMm1Queue(String per) {
    double expected = ARRIVALS_PER_MINUTE / (1 - ARRIVALS_PER_MINUTE);

    Samples.assertMean(
        replicate(seed -> meanWait("time: {exponential: 1}, per: " + per, seed)), expected, 0.06);
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 2, 3, 4, 5, 6})
  @Slow
  void saturatedPortsGiveTheThroughputOfMeanValueAnalysis(int ports) {
    assertClosedNetwork(ports, "{count: 11, length: 12 h, warm-up: 1}");
  }

  @Test
  void twoSaturatedPortsGiveTheThroughputOfMeanValueAnalysis() {
    saturatedPortsGiveTheThroughputOfMeanValueAnalysis(2);
  }

  /** Here a boundary releases fewer lots than there are ports, so top-ups do the work. */
  @Test
  @Slow
  void topUpsKeepTheNetworkClosedWhenShiftsAreShort() {
    assertClosedNetwork(6, "{count: 2000, length: 3, warm-up: 100}");
  }

  @Test
  @Slow
  void littlesLawHoldsInTheSteadyState() {
    double[] ratios =
        replicate(
            seed ->
                littlesRatio(
                    Fabs.baseline(
                        "lots.per-hour=10",
                        "shifts={count: 110, length: 2 h, warm-up: 10}",
                        "scheduler=fifo",
                        "replications=1",
                        "seed=" + seed)));

    Samples.assertMean(ratios, 1, 0.01);
  }

  /** From empty to empty the law is an identity, so there is nothing statistical to allow for. */
  @Property(tries = 200, seed = "1961")
  void littlesLawIsExactForAListThatRunsToItsEnd(@ForAll long seed) {
    Scenario listed = new RandomFab(seed).listed();
    Scenario scenario = seed % 2 == 0 ? listed : RandomEffects.dispatched(listed, seed);
    RunResult result = Fabs.run(scenario);

    assertThat(lotsInSystem(result)).isCloseTo(rateTimesCycle(result), within(1e-9));
  }

  private static void assertClosedNetwork(int ports, String shifts) {
    double[] throughputs =
        replicate(
            seed -> {
              Scenario scenario =
                  Fabs.scenario(
                      ClosedNetwork.SCENARIO,
                      "steppers.0.ports=" + ports,
                      "shifts=" + shifts,
                      "seed=" + seed);
              Performance fleet = Fabs.run(scenario).fleet();
              assertThat(fleet.portOccupancy().orElseThrow().mean()).isCloseTo(1, within(1e-12));
              return fleet.wafersPerHour().mean();
            });

    Samples.assertMean(throughputs, ClosedNetwork.wafersPerHour(ports), 0.015);
  }

  /** With one port, a lot waits in the stocker for exactly as long as it would in the queue. */
  private static double meanWait(String time, int seed) {
    Random random = new Random(new SplitMix64((long) seed).nextLong());
    StringBuilder lots = new StringBuilder("lot,wafers,release (ms)\n");
    double release = 0;
    for (int lot = 0; lot < 20_000; lot++) {
      release += random.nextExponential() / ARRIVALS_PER_MINUTE;
      lots.append(lot).append(",1,").append(Fabs.minutes(release)).append('\n');
    }
    String tool = "steppers: [{ports: 1, stages: [{name: server, " + time + "}]}]";
    Scenario scenario = Fabs.withLots(tool, lots.toString(), "seed=" + seed);
    return PlanStudy.simulate(scenario, Fabs.inListOrder(scenario)).lots().stream()
        .skip(200)
        .mapToDouble(lot -> Millis.toMinutes(lot.docked() - lot.lot().release()))
        .average()
        .orElseThrow();
  }

  private static double littlesRatio(Scenario scenario) {
    RunResult result = Fabs.run(scenario);
    return lotsInSystem(result) / rateTimesCycle(result);
  }

  private static double lotsInSystem(RunResult result) {
    double onPorts = result.scenario().fleet().size() * result.fleet().portsInUse().mean();
    return result.flow().stockerLots().mean()
        + onPorts
        + lotsBeside(result)
        + lotsReturning(result);
  }

  private static double lotsBeside(RunResult result) {
    int places =
        result.scenario().fleet().steppers().stream()
            .filter(one -> one.tool().usesSidePlaces())
            .mapToInt(one -> one.tool().sideBuffer().places())
            .sum();
    Estimate occupancy = result.fleet().measures().get(Measure.SIDE_PLACE_OCCUPANCY);
    return occupancy == null ? 0 : places * occupancy.mean();
  }

  private static double lotsReturning(RunResult result) {
    double lots = 0;
    for (Stepper stepper : result.scenario().fleet().steppers()) {
      double lotsPerHour = result.steppers().get(stepper.number() - 1).lotsPerHour().mean();
      lots += lotsPerHour * Millis.toHours((double) stepper.tool().returnTrip());
    }
    return lots;
  }

  private static double rateTimesCycle(RunResult result) {
    return result.fleet().lotsPerHour().mean()
        / 60
        * result.flow().cycleTime().orElseThrow().mean();
  }

  private static double[] replicate(IntToDoubleFunction measure) {
    return IntStream.rangeClosed(1, REPLICATIONS).mapToDouble(measure).toArray();
  }
}
