package stepsim;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.lifecycle.AfterProperty;
import org.junit.jupiter.api.Test;
import stepsim.analysis.plan.PlanStudy;
import stepsim.emulator.Emulator;
import stepsim.experiment.replication.Replication;
import stepsim.model.EmulatorMode;
import stepsim.model.FabState;
import stepsim.model.LotBeside;
import stepsim.model.LotOnPort;
import stepsim.model.LotTimes;
import stepsim.model.Millis;
import stepsim.model.Plan;
import stepsim.model.Recipe;
import stepsim.model.Scenario;
import stepsim.model.Stage;
import stepsim.model.StepperState;
import stepsim.model.Tool;
import stepsim.model.WaferState;
import stepsim.scheduler.Schedule;
import stepsim.scheduler.Scheduler;
import stepsim.scheduler.builtin.Schedulers;
import stepsim.simulation.Simulation;
import stepsim.simulation.event.Journey;
import stepsim.simulation.event.Listener;
import stepsim.simulation.event.Visit;
import stepsim.simulation.random.Streams;
import stepsim.simulation.random.WaferTimes;
import stepsim.study.RunResult;
import stepsim.study.ShiftResult;
import stepsim.study.Validation;
import stepsim.testing.Fabs;
import stepsim.testing.QuickSample;
import stepsim.testing.RandomEffects;
import stepsim.testing.RandomFab;

/** The product's evidence: two programs that share no timing code give the same times. */
class AgreementTest {
  private final Map<String, Integer> situationsMet = new HashMap<>();
  private List<String> situationsWanted = List.of();

  @Property(tries = 3000, seed = "2014")
  void fromEmptyToolsEveryLotAgreesToTheMillisecond(@ForAll long seed) {
    agreeFromEmptyTools(new RandomFab(seed, false));
  }

  @Property(tries = 3000, seed = "2017")
  void withSidePlacesReturnTripsAndSetUpsTheyAgreeFromEmptyTools(@ForAll long seed) {
    agreeFromEmptyTools(new RandomFab(seed, true));
  }

  @Property(tries = 3000, seed = "2601")
  void withLayersAndSkipsTheyAgreeFromEmptyTools(@ForAll long seed) {
    agreeFromEmptyTools(RandomFab.withLayers(seed));
  }

  @Property(tries = 1000, seed = "2603")
  void thePapersEmulatorAgreesWithALineWhoseBuffersAreUnlimited(@ForAll long seed) {
    RandomFab fab = RandomFab.withLayers(seed);
    Scenario scenario = fab.listed();
    Plan plan = fab.plan(FabState.empty(scenario.fleet()), Fabs.lots(scenario));
    Scenario unlimited =
        scenario
            .copy()
            .eachTool(
                tool -> tool.withBuffers(Tool.UNLIMITED).withEachStage(Stage::withoutOwnBuffer))
            .build();

    Emulator paper =
        new Emulator(FabState.empty(scenario.fleet()), Fabs.lots(scenario), EmulatorMode.PAPER);

    assertThat(paper.timetable(plan)).isEqualTo(PlanStudy.simulate(unlimited, plan).lots());
  }

  private static void agreeFromEmptyTools(RandomFab fab) {
    Scenario scenario = fab.listed();
    Plan plan = fab.plan(FabState.empty(scenario.fleet()), Fabs.lots(scenario));

    assertThat(PlanStudy.simulate(scenario, plan).lots())
        .isEqualTo(PlanStudy.emulate(scenario, plan).lots());
  }

  @Property(tries = 3000, seed = "45")
  void acrossBoundariesWithABacklogEveryLotAgreesToTheMillisecond(@ForAll long seed) {
    situationsWanted =
        List.of(
            "backlog", "mask change", "LOADING", "UNLOADING", "PROCESSING", "BLOCKED", "overtaken");
    agreeAcrossBoundaries(new RandomFab(seed, false));
  }

  @Property(tries = 3000, seed = "46")
  void withSidePlacesReturnTripsAndSetUpsTheyAgreeAcrossBoundaries(@ForAll long seed) {
    situationsWanted = List.of("set-up", "beside", "on its way to the side", "FROM_SIDE_PLACE");
    agreeAcrossBoundaries(new RandomFab(seed, true));
  }

  @Property(tries = 3000, seed = "2602")
  void withLayersAndSkipsTheyAgreeAcrossBoundaries(@ForAll long seed) {
    situationsWanted =
        List.of("backlog", "set-up", "beside", "blocked before a skip", "first stage skipped");
    agreeAcrossBoundaries(RandomFab.withLayers(seed));
  }

  @Property(tries = 3000, seed = "47")
  void underDispatchingWithoutEffectsEveryShiftAgrees(@ForAll long seed) {
    situationsWanted = List.of("several shifts");
    Scenario scenario =
        RandomEffects.dispatched(new RandomFab(seed, seed % 2 == 0).overShifts(0), seed);

    List<ShiftResult.Makespans> shifts =
        Replication.run(scenario, Schedulers.of(scenario), 1).shifts().stream()
            .flatMap(shift -> shift.makespans().stream())
            .toList();

    assertThat(shifts).allSatisfy(both -> assertThat(both.simulated()).isEqualTo(both.predicted()));
    if (shifts.size() > 3) {
      count("several shifts");
    }
  }

  private void agreeAcrossBoundaries(RandomFab fab) {
    Scenario scenario = fab.overShifts(0);
    Map<String, List<Long>> predicted = new HashMap<>();
    Map<String, List<Long>> simulated = new HashMap<>();
    Set<String> seen = new HashSet<>();
    Scheduler anyPlan =
        (state, lots, unused) -> {
          Plan plan = fab.plan(state, lots);
          for (LotTimes lot : new Emulator(state, lots, EmulatorMode.TOOL).timetable(plan)) {
            predicted.put(
                lot.lot().name(),
                List.of(state.time() + lot.docked(), state.time() + lot.returned()));
          }
          state.steppers().forEach(stepper -> noteSituations(stepper, seen));
          return new Schedule(plan, 0, 0, 1);
        };
    Listener recorder =
        new Listener() {
          @Override
          public void returned(Journey journey) {
            simulated.put(journey.lot().name(), List.of(journey.dockedAt(), journey.returnedAt()));
          }
        };

    Streams streams = new Streams(scenario.seed(), 1);
    Simulation.runShifts(scenario, streams, anyPlan, WaferTimes.drawn(scenario, streams), recorder);

    assertThat(simulated).isEqualTo(predicted);
    seen.forEach(this::count);
  }

  @Property(tries = 300, seed = "384")
  void withoutNoiseARunReportsNoErrorUnderAnyScheduler(@ForAll long seed) {
    RunResult result = Fabs.run(new RandomFab(seed).overShifts(0));

    assertThat(result.shifts())
        .flatMap(shift -> shift.makespans().stream().toList())
        .allSatisfy(both -> assertThat(both.simulated()).isEqualTo(both.predicted()));
  }

  @Test
  void withNoiseTheErrorIsNotZero() {
    Validation validation = Fabs.run(Fabs.baseline("scheduler=fifo")).validation();

    assertThat(validation.shifts()).isEqualTo(10 * 12);
    assertThat(validation.errorPercent().orElseThrow().interval().orElseThrow().low()).isPositive();
    assertThat(validation.maxAbsoluteError().orElseThrow()).isPositive();
  }

  @Property(tries = 1000, seed = "398")
  void stretchingDrawsThatHaveNotFinishedLeavesThePredictionUnchanged(@ForAll long seed) {
    situationsWanted = List.of("in process");
    Scenario scenario = new RandomFab(seed).overShifts(0.3);
    long boundary = 3 * scenario.shifts().length();
    WaferTimes drawn = WaferTimes.drawn(scenario, new Streams(scenario.seed(), 1));
    History original = History.of(scenario, drawn, boundary);
    WaferTimes stretched =
        (lot, stepper) -> {
          long[][] times = drawn.of(lot, stepper);
          for (Draw draw : original.unfinished) {
            // After the boundary, a lot may be sent to a kind of tool with fewer stages.
            if (draw.lot().equals(lot.name()) && draw.stage() < times[0].length) {
              times[draw.wafer()] = times[draw.wafer()].clone();
              times[draw.wafer()][draw.stage()] += Millis.HOUR;
            }
          }
          return times;
        };

    History changed = History.of(scenario, stretched, boundary);

    assertThat(changed.schedules).isEqualTo(original.schedules);
    if (!original.unfinished.isEmpty()) {
      assertThat(changed.sumOfReturns).isNotEqualTo(original.sumOfReturns);
    }
    if (original.plannedAtBoundary && original.inProcessAtBoundary) {
      count("in process");
    }
  }

  private void count(String situation) {
    situationsMet.merge(situation, 1, Integer::sum);
  }

  /** A property proves nothing about situations that its random fabs never reach. */
  @AfterProperty
  void theFabsReachedEverySituationThatThePropertyIsAbout() {
    assertThat(situationsWanted)
        .allSatisfy(
            one ->
                assertThat(situationsMet.get(one))
                    .as(one)
                    .isGreaterThan(QuickSample.IN_FULL ? 100 : 0));
  }

  private static void noteSituations(StepperState stepper, Set<String> seen) {
    if (!stepper.waiting().isEmpty()) {
      seen.add("backlog");
    }
    stepper.maskChangeElapsed().ifPresent(elapsed -> seen.add("mask change"));
    stepper.track().setUpElapsed().ifPresent(elapsed -> seen.add("set-up"));
    for (LotBeside lot : stepper.beside()) {
      seen.add(lot.onItsWayFor().isPresent() ? "on its way to the side" : "beside");
    }
    int stageOfWaferAhead = Integer.MAX_VALUE;
    for (LotOnPort lot : stepper.onPorts()) {
      seen.add(lot.phase().name());
      seen.add(lot.leg().name());
      Recipe recipe = lot.lot().recipeOn(stepper.stepper());
      if (recipe.skips(0) && lot.wafers().contains(WaferState.IN_CARRIER)) {
        seen.add("first stage skipped");
      }
      for (WaferState wafer : lot.wafers()) {
        if (wafer.step() == WaferState.Step.BLOCKED && recipe.skips(wafer.stage() + 1)) {
          seen.add("blocked before a skip");
        }
        seen.add(wafer.step().name());
        if (wafer.stage() > stageOfWaferAhead) {
          seen.add("overtaken");
        }
        stageOfWaferAhead = wafer.stage();
      }
    }
  }

  private record Draw(String lot, int wafer, int stage) {}

  /** The schedules made up to a boundary, and the draws that finished after it. */
  private static final class History implements Listener {
    private final long boundary;
    private final List<Schedule> schedules = new ArrayList<>();
    private final Set<Draw> unfinished = new HashSet<>();
    private boolean plannedAtBoundary;
    private boolean inProcessAtBoundary;
    private long sumOfReturns;

    private History(long boundary) {
      this.boundary = boundary;
    }

    static History of(Scenario scenario, WaferTimes times, long boundary) {
      History history = new History(boundary);
      Scheduler scheduler = Schedulers.of(scenario);
      Simulation.runShifts(scenario, new Streams(scenario.seed(), 1), scheduler, times, history);
      return history;
    }

    @Override
    public void planned(long time, Schedule schedule) {
      if (time <= boundary) {
        schedules.add(schedule);
        plannedAtBoundary = time == boundary;
      }
    }

    @Override
    public void visited(Visit visit) {
      if (!visit.isBufferPlace() && visit.finishedAt() > boundary) {
        unfinished.add(new Draw(visit.journey().lot().name(), visit.wafer(), visit.stage()));
        inProcessAtBoundary |= visit.startedAt() < boundary;
      }
    }

    @Override
    public void returned(Journey journey) {
      sumOfReturns += journey.returnedAt();
    }
  }
}
