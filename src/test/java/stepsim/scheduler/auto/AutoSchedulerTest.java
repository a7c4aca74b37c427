package stepsim.scheduler.auto;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import stepsim.model.EmulatorMode;
import stepsim.model.FabState;
import stepsim.model.Lot;
import stepsim.model.Scenario;
import stepsim.scheduler.Schedule;
import stepsim.scheduler.builtin.Schedulers;
import stepsim.testing.Fabs;

/** What the search finds within a budget, and when it stops. */
class AutoSchedulerTest {

  /** With one mask change for each mask, the aligner never waits: that is the stage bound. */
  @Test
  void lotsOfOneMaskAreBroughtTogether() {
    String rows =
        IntStream.range(0, 120)
            .mapToObj(i -> "L" + i + ",2,M" + i % 12 + "\n")
            .collect(Collectors.joining());
    Scenario scenario =
        Fabs.withLots(
            "steppers: [{mask-change: 5, stages: [{name: x, time: 1, mask: true}]}]",
            "lot,wafers,mask\n" + rows);

    Schedule schedule = plan(scenario, FabState.empty(scenario.fleet()), Fabs.lots(scenario));

    assertThat(schedule.predictedMakespan()).isEqualTo(Fabs.minutes(120 * 2 + 12 * 5));
  }

  @Test
  void theBoundCountsTheMaskChangeBehindWorkInHand() {
    Scenario scenario =
        Fabs.scenario(
            "{steppers: [{mask-change: 5, stages: [{name: x, time: 1, mask: true}]}], lots:"
                + " {per-shift: 1, wafers: 3}}");
    List<Lot> lots = Fabs.generated(scenario, 1, 12);

    Schedule schedule = plan(scenario, behind(lots.subList(0, 2), scenario), lots.subList(2, 12));

    assertThat(schedule.lowerBound())
        .isEqualTo(schedule.predictedMakespan())
        .isEqualTo(Fabs.minutes(12 * (5 + 3)));
  }

  @Test
  void aLongBacklogDoesNotExcuseABadPlan() {
    Scenario scenario =
        Fabs.baseline("steppers.0.count=1", "lots.yield=15%", "scheduler.stop-within=1%");
    List<Lot> lots = Fabs.generated(scenario, 1, 5_060);
    FabState state = behind(lots.subList(0, 5_000), scenario);
    List<Lot> batch = lots.subList(5_000, 5_060);
    Schedule fifo =
        Schedulers.of(Schedulers.withDefaultBudget("fifo"), EmulatorMode.TOOL)
            .schedule(state, batch, 1);

    Schedule auto = plan(scenario, state, batch);

    assertThat(fifo.predictedMakespan()).isLessThan((long) (1.01 * auto.lowerBound()));
    assertThat(auto.predictedMakespan()).isLessThan(fifo.predictedMakespan() - Fabs.minutes(10));
  }

  /** Without buffers the bound is loose, so it cannot be what ends the search. */
  @Test
  void aSearchThatHasStalledStopsOnlyIfItMay() {
    Scenario loose = Fabs.baseline("steppers.0.buffers=0", "scheduler.stop-within=0.2%");
    Scenario strict = Fabs.baseline("steppers.0.buffers=0");
    FabState empty = FabState.empty(loose.fleet());
    List<Lot> lots = Fabs.generated(loose, 1, 60);

    Schedule stopped = plan(loose, empty, lots);
    Schedule whole = plan(strict, empty, lots);

    assertThat(stopped.predictedMakespan())
        .isGreaterThan((long) (1.002 * stopped.lowerBound()))
        .isLessThan((long) (1.004 * whole.predictedMakespan()));
    assertThat(stopped.evaluations()).isLessThan(10_000);
    assertThat(whole.evaluations()).isEqualTo(20_000);
  }

  @Property(tries = 200, seed = "16")
  void noPlanBeatsTheBoundWhereEveryPortHasLotsAtBothEnds(@ForAll long seed) {
    Random random = new Random(seed);
    int steppers = 1 + random.nextInt(3);
    int ports = 2 + random.nextInt(3);
    Scenario scenario =
        Fabs.baseline(
            "steppers.0.count=" + steppers,
            "steppers.0.ports=" + ports,
            "steppers.0.load=" + random.nextInt(20),
            "steppers.0.mask-change=" + random.nextInt(4),
            "lots.yield=" + (1 + random.nextInt(15)) + "%",
            "seed=" + seed);
    List<Lot> lots = Fabs.generated(scenario, 1, 8 + (2 + random.nextInt(2)) * ports * steppers);
    FabState empty = FabState.empty(scenario.fleet());

    Schedule schedule = plan(scenario, empty, lots);

    assertThat(schedule.predictedMakespan()).isGreaterThanOrEqualTo(schedule.lowerBound());
  }

  private static Schedule plan(Scenario scenario, FabState state, List<Lot> lots) {
    return Schedulers.of(scenario.scheduler(), EmulatorMode.TOOL).schedule(state, lots, 1);
  }

  private static FabState behind(List<Lot> waiting, Scenario scenario) {
    return new FabState(0, List.of(Fabs.behind(scenario, waiting)));
  }
}
