package stepsim.study;

import static java.util.Objects.requireNonNull;

import java.util.Arrays;
import java.util.Collections;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import stepsim.emulator.Emulator;
import stepsim.emulator.LowerBound;
import stepsim.model.FabState;
import stepsim.model.Fleet;
import stepsim.model.Lot;
import stepsim.model.LotTimes;
import stepsim.model.Plan;
import stepsim.model.Scenario;
import stepsim.model.Supply;
import stepsim.random.RecipeBook;
import stepsim.random.Streams;
import stepsim.random.WaferTimes;
import stepsim.scheduler.Schedule;
import stepsim.scheduler.Scheduler;
import stepsim.simulation.Journey;
import stepsim.simulation.Listener;
import stepsim.simulation.Simulation;
import stepsim.simulation.Visit;

/** One plan for a scenario's listed lots. Both methods see the recipes of replication 1. */
public final class PlanStudy {
  private PlanStudy() {}

  public static PlanResult emulate(Scenario scenario, Plan plan) {
    Emulator emulator =
        new Emulator(FabState.empty(scenario.fleet()), lots(scenario), scenario.emulator());
    return new PlanResult(scenario, PlanResult.Method.EMULATE, emulator.timetable(plan), List.of());
  }

  public static PlanResult simulate(Scenario scenario, Plan plan) {
    Recorder recorder = new Recorder(scenario.fleet());
    WaferTimes times = WaferTimes.drawn(scenario, streams(scenario));
    Simulation.runPlan(scenario, lots(scenario), plan, times, recorder);
    List<LotTimes> lots = plan.assignments().stream().map(recorder::timesOf).toList();
    return new PlanResult(scenario, PlanResult.Method.SIMULATE, lots, recorder.aligners());
  }

  public static ScheduleResult schedule(Scenario scenario, Scheduler scheduler) {
    FabState empty = FabState.empty(scenario.fleet());
    List<Lot> lots = lots(scenario);

    Schedule schedule = scheduler.schedule(empty, lots, streams(scenario).searchSeed(1));
    Emulator emulator = new Emulator(empty, lots, scenario.emulator());
    PlanResult times =
        new PlanResult(
            scenario, PlanResult.Method.SCHEDULE, emulator.timetable(schedule.plan()), List.of());
    long bound = schedule.lowerBound() > 0 ? schedule.lowerBound() : LowerBound.of(emulator);
    return new ScheduleResult(times, bound, schedule.evaluations());
  }

  private static List<Lot> lots(Scenario scenario) {
    if (!(scenario.supply() instanceof Supply.Listed list)) {
      throw new IllegalArgumentException("A plan needs a scenario whose lots are listed.");
    }
    return new RecipeBook(scenario.fleet(), streams(scenario)).lots(list.lots());
  }

  private static Streams streams(Scenario scenario) {
    return new Streams(scenario.seed(), 1);
  }

  private static final class Recorder implements Listener {
    private final StepperMeter[] meters;
    private final Map<String, LotTimes> returned = new HashMap<>();
    private long lastReturn;

    Recorder(Fleet fleet) {
      meters = StepperMeter.forEachOf(fleet, Window.WHOLE_RUN);
    }

    @Override
    public void visited(Visit visit) {
      meters[visit.stepper() - 1].visited(visit);
    }

    @Override
    public void returned(Journey journey) {
      lastReturn = journey.returnedAt();
      returned.put(journey.lot().name(), journey.times());
    }

    LotTimes timesOf(Plan.Assignment row) {
      return requireNonNull(returned.get(row.lot()), () -> "Lot " + row.lot() + " never returned");
    }

    List<PlanResult.AlignerTime> aligners() {
      Window closed = Window.WHOLE_RUN.closedAt(lastReturn);
      return Arrays.stream(meters).map(meter -> perChamber(meter.use(closed))).toList();
    }

    private static PlanResult.AlignerTime perChamber(StepperUse use) {
      Map<AlignerState, Double> millis = new EnumMap<>(AlignerState.class);
      use.aligner()
          .forEach((state, time) -> millis.put(state, (double) time / use.alignerChambers()));
      return new PlanResult.AlignerTime(
          use.stepper().number(), Collections.unmodifiableMap(millis));
    }
  }
}
