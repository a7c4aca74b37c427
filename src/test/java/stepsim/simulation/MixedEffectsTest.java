package stepsim.simulation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import net.jqwik.api.Assume;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.lifecycle.AfterProperty;
import stepsim.analysis.shared.Effect;
import stepsim.experiment.replication.Replication;
import stepsim.experiment.task.Task;
import stepsim.experiment.task.TaskJson;
import stepsim.measure.Downtime;
import stepsim.measure.Spans;
import stepsim.measure.StepperUse;
import stepsim.measure.trace.SelfCheck;
import stepsim.model.Distribution;
import stepsim.model.Maintenance;
import stepsim.model.Millis;
import stepsim.model.Outage;
import stepsim.model.Scenario;
import stepsim.model.Stops;
import stepsim.scenario.ScenarioText;
import stepsim.scheduler.Scheduler;
import stepsim.scheduler.builtin.Schedulers;
import stepsim.simulation.event.Listener;
import stepsim.simulation.event.MaskChange;
import stepsim.simulation.event.MaskMove;
import stepsim.simulation.event.Stop;
import stepsim.simulation.event.Visit;
import stepsim.simulation.random.Streams;
import stepsim.simulation.random.WaferTimes;
import stepsim.study.Measure;
import stepsim.study.RunResult;
import stepsim.study.ShiftResult;
import stepsim.testing.Fabs;
import stepsim.testing.QuickSample;
import stepsim.testing.RandomEffects;
import stepsim.testing.RandomFab;

/** Random fabs with effects mixed at random. Each run ends, so none deadlocks. */
class MixedEffectsTest {
  private final Map<String, Integer> situationsMet = new HashMap<>();
  private List<String> situationsWanted = List.of();

  @Property(tries = 2500, seed = "16")
  void nothingIsLostOrOverfilledAndStatesAddUpToTheElapsedTime(@ForAll long seed) {
    situationsWanted =
        List.of(
            "in a mask change",
            "while blocked",
            "in maintenance",
            "at a boundary",
            "at work after overlap",
            "mask moved under a plan",
            "mask moved under dispatching");
    RandomFab fab = new RandomFab(seed);
    Scenario plain = seed % 4 == 0 ? fab.listed() : fab.overShifts(seed % 3 == 0 ? 0.3 : 0);
    Scenario scenario = new RandomEffects(seed).addTo(plain);
    SelfCheck check = new SelfCheck(scenario);
    Witness witness = new Witness(scenario);
    Scheduler builtIn = Schedulers.of(scenario);
    Scheduler checked =
        Schedulers.checked(
            "checked",
            (state, lots, own) -> builtIn.schedule(state, lots, own).plan(),
            scenario.emulator());

    Replication result =
        Replication.run(
            scenario,
            Schedulers.withRule(checked, builtIn::newDispatchRule),
            1,
            List.of(check, witness));

    check.atEnd();
    assertThat(result.stockerPeak()).isLessThanOrEqualTo(scenario.logistics().stockerPlaces());
    for (StepperUse use : result.steppers()) {
      assertThat(use.aligner().values()).allMatch(time -> time >= 0);
      assertThat(use.aligner().values().stream().mapToLong(Long::longValue).sum())
          .isEqualTo(result.measuredTime() * use.alignerChambers());
      checkEquipmentStates(result, use, witness, scenario);
    }
    witness.seen.forEach(situation -> situationsMet.merge(situation, 1, Integer::sum));
  }

  @Property(tries = 600, seed = "11")
  void withoutDisturbanceAReplannedShiftIsPredictedExactly(@ForAll long seed) {
    RunResult result = Fabs.run(RandomEffects.replanned(new RandomFab(seed).overShifts(0), 2));

    assertThat(result.shifts())
        .flatMap(shift -> shift.makespans().stream().toList())
        .allSatisfy(both -> assertThat(both.simulated()).isEqualTo(both.predicted()));
  }

  /** One long stop of fixed length: every plan that is made after it has begun is exact. */
  @Property(tries = 1000, seed = "12")
  void theEmulatorAllowsExactlyForAStopThatIsUnderWay(@ForAll long seed) {
    Scenario plain = new RandomFab(seed).overShifts(0);
    long start = 1 + Math.floorMod(seed, 2 * plain.shifts().length());
    Distribution length = new Distribution.Fixed(2 * plain.shifts().length());
    Stops once =
        new Stops(
            Optional.empty(),
            List.of(new Maintenance.ByCalendar(start, 999 * Millis.DAY, 0, length)));

    RunResult result = Fabs.run(plain.copy().eachTool(tool -> tool.withStops(once)).build());

    List<ShiftResult.Makespans> later =
        result.shifts().stream()
            .filter(shift -> (shift.number() - 1) * plain.shifts().length() >= start)
            .flatMap(shift -> shift.makespans().stream())
            .toList();
    Assume.that(!later.isEmpty());
    assertThat(later).allSatisfy(both -> assertThat(both.simulated()).isEqualTo(both.predicted()));
  }

  @Property(tries = 300, seed = "13")
  void withEveryEffectSwitchedOffThereIsNoError(@ForAll long seed) {
    Scenario scenario = new RandomEffects(seed).addTo(new RandomFab(seed).overShifts(0.3));

    RunResult result = Fabs.run(Effect.only(scenario, Set.of()));

    Assume.that(result.validation().shifts() > 0);
    assertThat(result.validation().maxAbsoluteError()).hasValue(0L);
  }

  @Property(tries = 200, seed = "14")
  void aResolvedScenarioReadsBackWithAllItsEffects(@ForAll long seed) throws IOException {
    Scenario scenario = new RandomEffects(seed).addTo(new RandomFab(seed).overShifts(0.1));

    assertThat(new ScenarioText.Writer().of(scenario).read()).isEqualTo(scenario);
  }

  @Property(tries = 100, seed = "15")
  void aReplicationIsTheSameAfterBeingSavedAndRead(@ForAll long seed) {
    Scenario scenario = new RandomEffects(seed).addTo(new RandomFab(seed).overShifts(0.1));
    Replication replication = new Task<>(Replication.WHOLE, scenario, 1).run();

    assertThat(TaskJson.read(TaskJson.write(replication), Replication.WHOLE))
        .isEqualTo(replication);
  }

  @AfterProperty
  void theFabsReachedEverySituationThatThePropertyIsAbout() {
    assertThat(situationsWanted)
        .allSatisfy(
            one ->
                assertThat(situationsMet.get(one))
                    .as(one)
                    .isGreaterThan(QuickSample.IN_FULL ? 30 : 0));
  }

  private static void checkEquipmentStates(
      Replication result, StepperUse use, Witness witness, Scenario scenario) {
    Map<Measure, Double> shares = new EnumMap<>(Measure.class);
    result.readings().stream()
        .filter(reading -> reading.stepper().equals(OptionalInt.of(use.stepper())))
        .forEach(reading -> shares.put(reading.measure(), reading.value()));
    if (shares.containsKey(Measure.AVAILABILITY)) {
      double down =
          shares.get(Measure.SCHEDULED_DOWNTIME_SHARE)
              + shares.get(Measure.UNSCHEDULED_DOWNTIME_SHARE);
      long from = scenario.shifts().measuredFrom();
      long halted =
          witness.downtime(use.stepper()).ofStepper().overlap(from, from + result.measuredTime());
      assertThat(down + shares.get(Measure.PRODUCTIVE_SHARE) + shares.get(Measure.STANDBY_SHARE))
          .isCloseTo(1, within(1e-12));
      assertThat(down + 1e-12).isGreaterThanOrEqualTo((double) halted / result.measuredTime());
    }
  }

  /** Holds each process to its drawn time, whatever stops come, and notes when failures strike. */
  private static final class Witness implements Listener {
    private final Scenario scenario;
    private final WaferTimes times;
    private final List<Downtime> downtimes;
    private final int[] maintenance;
    private final Set<Integer> hadOverlap = new HashSet<>();
    private final Set<String> seen = new HashSet<>();

    Witness(Scenario scenario) {
      this.scenario = scenario;
      times = WaferTimes.drawn(scenario, new Streams(scenario.seed(), 1));
      downtimes = scenario.fleet().steppers().stream().map(Downtime::new).toList();
      maintenance = new int[downtimes.size() + 1];
    }

    Downtime downtime(int stepper) {
      return downtimes.get(stepper - 1);
    }

    @Override
    public void stopped(long time, Stop stop) {
      assertThat(time)
          .as("the time, which only a deadlock would let grow")
          .isLessThan(400 * Millis.DAY);
      downtime(stop.stepper()).stopped(time, stop);
      if (stop.kind() == Outage.Kind.MAINTENANCE) {
        maintenance[stop.stepper()]++;
      } else if (maintenance[stop.stepper()] > 0) {
        seen.add("in maintenance");
        hadOverlap.add(stop.stepper());
      } else if (time % scenario.shifts().length() == 0
          && time < scenario.shifts().measuredUntil()) {
        seen.add("at a boundary");
      }
    }

    @Override
    public void restarted(long time, Stop stop) {
      downtime(stop.stepper()).restarted(time, stop);
      maintenance[stop.stepper()] -= stop.kind() == Outage.Kind.MAINTENANCE ? 1 : 0;
    }

    @Override
    public void maskChanged(MaskChange change) {
      if (downtime(change.stepper()).ofStepper().overlap(change.startedAt(), change.endedAt())
          > 0) {
        seen.add("in a mask change");
      }
    }

    @Override
    public void maskMoved(MaskMove move) {
      seen.add(scenario.dispatches() ? "mask moved under dispatching" : "mask moved under a plan");
    }

    @Override
    public void visited(Visit visit) {
      if (visit.isBufferPlace()) {
        return;
      }
      Spans down = downtime(visit.stepper()).ofChamber(visit.stage(), visit.chamber());
      long drawn =
          times.of(visit.journey().lot(), visit.journey().stepper())[visit.wafer()][visit.stage()];
      if (down.without(visit.startedAt(), visit.finishedAt()) != drawn) {
        throw new AssertionError("A process did not run for its drawn time.");
      }
      if (down.overlap(visit.finishedAt(), visit.leftAt()) > 0) {
        seen.add("while blocked");
      }
      if (hadOverlap.contains(visit.stepper())) {
        seen.add("at work after overlap");
      }
    }
  }
}
