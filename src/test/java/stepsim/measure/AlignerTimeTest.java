package stepsim.measure;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import net.jqwik.api.Assume;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import stepsim.analysis.plan.PlanStudy;
import stepsim.experiment.replication.Replication;
import stepsim.model.Fleet;
import stepsim.model.Lot;
import stepsim.model.Millis;
import stepsim.model.Scenario;
import stepsim.model.Tool;
import stepsim.scheduler.builtin.Schedulers;
import stepsim.simulation.Simulation;
import stepsim.simulation.event.Listener;
import stepsim.simulation.event.Visit;
import stepsim.simulation.random.Streams;
import stepsim.simulation.random.WaferTimes;
import stepsim.study.AlignerState;
import stepsim.study.Performance;
import stepsim.study.PlanResult;
import stepsim.testing.Fabs;
import stepsim.testing.RandomFab;

class AlignerTimeTest {
  @Test
  void behindASlowUpstreamStageThePortsAreNotToBlame() {
    String tool =
        "steppers: [{ports: 2, stages: [{name: coat, time: 3}, {name: x, time: 1, mask: true}]}]";

    // C and D wait for a port, but the coater never idles.
    assertThat(split(tool, "lot,wafers\nA,4\nB,4\nC,4\nD,4\n"))
        .isEqualTo(Map.of(AlignerState.EXPOSING, 16.0, AlignerState.WAITING_UPSTREAM, 33.0));
  }

  @Test
  void everyStateHasItsMinutesInOneStory() {
    String tool =
        """
        steppers:
          - {ports: 1, load: 4, unload: 1, mask-change: 2, buffers: 0, stages: [
              {name: x, time: 1, mask: true}, {name: bake, time: 3}]}
        """;

    // A: change 0-2, wait 2-4, expose 4-5 and 5-6, blocked 6-8, back at 12.
    // B: change 8-10, released at 11, port at 12, docked at 16, exposed 16-17, back at 21.
    assertThat(split(tool, "lot,wafers,release\nA,2,0\nB,1,11\n"))
        .isEqualTo(
            Map.of(
                AlignerState.EXPOSING, 3.0,
                AlignerState.CHANGING_MASK, 4.0,
                AlignerState.BLOCKED, 2.0,
                AlignerState.WAITING_UPSTREAM, 2.0 + 4,
                AlignerState.PORT_STARVATION, 1.0,
                AlignerState.NO_WORK, 1.0 + 4));
  }

  @Test
  void anIdleSpellIsCutAtTheEndOfTheWarmUpAndOfTheRun() {
    String yaml =
        """
        steppers: [{ports: 1, load: 6, stages: [{name: x, time: 2, mask: true}]}]
        lots: {per-shift: 2, wafers: 1}
        shifts: {count: 2, length: 10, warm-up: 1}
        replications: 1
        """;

    // Exposures start at 6, 14, 22 and 30, so 10-20 holds one of them and starves for the rest.
    Performance fleet = Fabs.run(Fabs.scenario(yaml)).fleet();

    assertThat(fleet.aligner(AlignerState.EXPOSING).mean()).isEqualTo(0.2);
    assertThat(fleet.aligner(AlignerState.PORT_STARVATION).mean()).isEqualTo(0.8);
  }

  /**
   * The definition itself: give the one lot that waits a port of its own, and see what it gains.
   */
  @Property(tries = 1000, seed = "52")
  void starvationIsHowMuchSoonerAPortWouldHaveLetTheLotBeExposed(@ForAll long seed) {
    Scenario any = new RandomFab(seed).listed();
    int lots = Fabs.tickets(any).size();
    Tool tool = any.fleet().groups().get(0).tool();
    Assume.that(
        lots > 1
            && Fabs.lots(any).stream()
                .noneMatch(lot -> lot.recipes().get(0).skips(tool.aligner())));
    Scenario onePortShort = withPorts(any, lots - 1);

    double starved =
        PlanStudy.simulate(onePortShort, Fabs.inListOrder(any))
            .alignerTime(AlignerState.PORT_STARVATION);

    long gain = firstExposureOfLastLot(onePortShort) - firstExposureOfLastLot(withPorts(any, lots));
    assertThat(starved * tool.stages().get(tool.aligner()).chambers())
        .isCloseTo(gain, within(1e-6));
  }

  @Property(tries = 500, seed = "56")
  void thePartsAddUpToTheElapsedTimeExactly(@ForAll long seed) {
    Scenario scenario = new RandomFab(seed).overShifts(0.2);
    long elapsed = (8 - scenario.shifts().warmUp()) * scenario.shifts().length();

    for (StepperUse use : Replication.run(scenario, Schedulers.of(scenario), 1).steppers()) {
      long parts = use.aligner().values().stream().mapToLong(Long::longValue).sum();
      assertThat(parts).isEqualTo(elapsed * use.alignerChambers());
    }
  }

  /** The states that took any time, in minutes. */
  private static Map<AlignerState, Double> split(String tool, String lots) {
    Scenario scenario = Fabs.withLots(tool, lots);
    PlanResult result = PlanStudy.simulate(scenario, Fabs.inListOrder(scenario));
    return Stream.of(AlignerState.values())
        .filter(state -> result.alignerTime(state) != 0)
        .collect(
            Collectors.toMap(state -> state, state -> Millis.toMinutes(result.alignerTime(state))));
  }

  private static Scenario withPorts(Scenario s, int ports) {
    Tool tool = s.fleet().groups().get(0).tool();
    Tool changed =
        new Tool(
                ports, tool.load(), tool.unload(), tool.maskChange(), tool.buffers(), tool.stages())
            .withName(tool.name());
    Fleet fleet = new Fleet(List.of(new Fleet.Group(1, changed)));
    return s.copy().fleet(fleet).noise(0.1).build();
  }

  private static long firstExposureOfLastLot(Scenario scenario) {
    List<Lot> lots = Fabs.lots(scenario);
    List<Long> starts = new ArrayList<>();
    Listener watcher =
        new Listener() {
          @Override
          public void visited(Visit visit) {
            boolean aligner =
                visit.stage() == visit.journey().stepper().tool().aligner()
                    && !visit.isBufferPlace();
            if (aligner && visit.wafer() == 0 && visit.journey().position() == lots.size()) {
              starts.add(visit.startedAt());
            }
          }
        };
    WaferTimes times = WaferTimes.drawn(scenario, new Streams(scenario.seed(), 1));
    Simulation.runPlan(
        scenario, new Streams(1, 1), lots, Fabs.inListOrder(scenario), times, watcher);
    return starts.get(0);
  }
}
