package stepsim.emulator;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.statistics.Statistics;
import stepsim.analysis.plan.PlanStudy;
import stepsim.model.EmulatorMode;
import stepsim.model.FabState;
import stepsim.model.LotTimes;
import stepsim.model.Plan;
import stepsim.model.Scenario;
import stepsim.model.StepperState;
import stepsim.scheduler.Schedule;
import stepsim.scheduler.Scheduler;
import stepsim.simulation.Simulation;
import stepsim.simulation.event.Journey;
import stepsim.simulation.event.Listener;
import stepsim.simulation.random.Streams;
import stepsim.simulation.random.WaferTimes;
import stepsim.testing.Fabs;
import stepsim.testing.RandomCalendars;
import stepsim.testing.RandomEffects;
import stepsim.testing.RandomFab;

/** The emulator against the simulation, to the millisecond, through maintenance of fixed length. */
class KnownStopsAgreementTest {
  @Property(tries = 3000, seed = "2501")
  void aPlanFromEmptyToolsHasTheSimulatedTimes(@ForAll long seed) {
    RandomFab fab = new RandomFab(seed);
    Scenario plain = fab.listed();
    Scenario scenario = RandomCalendars.addTo(plain, seed);
    Plan plan = fab.plan(FabState.empty(scenario.fleet()), Fabs.lots(scenario));

    List<LotTimes> emulated = PlanStudy.emulate(scenario, plan).lots();

    assertThat(emulated).isEqualTo(PlanStudy.simulate(scenario, plan).lots());
    cover("a stop delays a lot", !emulated.equals(PlanStudy.emulate(plain, plan).lots()), 70);
  }

  @Property(tries = 3000, seed = "2502")
  void aPlanBehindWorkInHandHasTheSimulatedTimes(@ForAll long seed) {
    RandomFab fab = new RandomFab(seed);
    Scenario scenario = RandomCalendars.addTo(fab.overShifts(0), seed);
    Map<String, List<Long>> emulated = new HashMap<>();
    Map<String, List<Long>> simulated = new HashMap<>();
    List<StepperState> seen = new ArrayList<>();
    Scheduler anyPlan =
        (state, lots, unused) -> {
          Plan plan = fab.plan(state, lots);
          for (LotTimes lot : new Emulator(state, lots, EmulatorMode.TOOL).timetable(plan)) {
            emulated.put(
                lot.lot().name(),
                List.of(state.time() + lot.docked(), state.time() + lot.returned()));
          }
          seen.addAll(state.steppers());
          return new Schedule(plan, 0, 0, 1);
        };
    Listener recorder =
        new Listener() {
          @Override
          public void returned(Journey journey) {
            simulated.put(
                journey.lot().name(), List.of(journey.times().docked(), journey.returnedAt()));
          }
        };
    Streams streams = new Streams(seed, 1);

    Simulation.runShifts(scenario, streams, anyPlan, WaferTimes.drawn(scenario, streams), recorder);

    assertThat(emulated).isEqualTo(simulated);
    cover(
        "a boundary falls inside a stop, with lots on the ports",
        seen.stream().anyMatch(one -> one.downFor() > 0 && !one.onPorts().isEmpty()),
        30);
  }

  @Property(tries = 600, seed = "2503")
  void runFindsNoErrorUnderAnySchedulerOrRuleThatKnowsTheStops(@ForAll long seed) {
    Scenario planned = RandomCalendars.addTo(new RandomFab(seed).overShifts(0), seed);
    for (Scenario scenario :
        List.of(
            planned,
            RandomEffects.replanned(planned, 2),
            RandomEffects.dispatched(planned, seed))) {
      assertThat(
              Fabs.run(scenario).validation().worstShift().stream()
                  .flatMap(shift -> shift.makespans().stream()))
          .as(scenario.control().toString())
          .allSatisfy(both -> assertThat(both.predicted()).isEqualTo(both.simulated()));
    }
  }

  /** Fails the property if too few of its fabs have the case, since it would then prove little. */
  private static void cover(String label, boolean isMet, double leastPercent) {
    Statistics.label(label)
        .collect(isMet)
        .coverage(cases -> cases.check(true).percentage(share -> share >= leastPercent));
  }
}
