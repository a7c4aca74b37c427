package stepsim.experiment.replication;

import java.util.List;
import java.util.Optional;
import stepsim.experiment.load.CapacityTrial;
import stepsim.experiment.load.RunLoad;
import stepsim.experiment.task.TaskKind;
import stepsim.measure.LayerTotals;
import stepsim.measure.NeverPlanned;
import stepsim.measure.Reading;
import stepsim.measure.StepperUse;
import stepsim.measure.Window;
import stepsim.measure.period.PeriodTotals;
import stepsim.measure.trace.GanttRecorder;
import stepsim.model.LotTimes;
import stepsim.model.Scenario;
import stepsim.model.Shifts;
import stepsim.scheduler.Scheduler;
import stepsim.simulation.Simulation;
import stepsim.simulation.event.Listener;
import stepsim.simulation.random.Streams;
import stepsim.simulation.random.WaferTimes;
import stepsim.study.Gantt;
import stepsim.study.RunResult;
import stepsim.study.ShiftResult;
import stepsim.study.StopCoverage;
import stepsim.study.Timing;

/**
 * What one replication measured.
 *
 * @param measuredTime from the end of the warm-up to the end of the last shift
 * @param lotsWaiting without a plan at the end
 * @param cycleTimes of the lots planned after the warm-up, whenever they returned
 * @param layers of the layers that had lots, and of the lots without a layer
 * @param firstLots in order of return, as {@link KeptLots} shortens them; kept for the first
 *     replication only
 */
public record Replication(
    long measuredTime,
    List<StepperUse> steppers,
    List<ShiftResult> shifts,
    RunLoad load,
    StopCoverage stops,
    long lotsWaiting,
    NeverPlanned neverPlanned,
    Optional<CycleTimes> cycleTimes,
    List<LayerTotals> layers,
    List<PeriodTotals> periods,
    double stockerLots,
    long stockerPeak,
    List<Reading> readings,
    List<LotTimes> firstLots,
    Timing timing,
    Optional<Gantt> gantt) {

  public static final TaskKind<Replication> WHOLE =
      new TaskKind<>("whole", Replication.class, Replication::run);
  public static final TaskKind<Replication> OF_OUTPUT =
      new TaskKind<>("replication-of-output", Replication.class, Replication::ofOutput);

  public static final TaskKind<Replication> WITH_GANTT =
      new TaskKind<>("with-gantt", Replication.class, Replication::withGantt);

  /** The first replication also keeps a Gantt chart of its first shift after the warm-up. */
  static Replication withGantt(Scenario scenario, Scheduler untimed, int number) {
    if (number > 1) {
      return run(scenario, untimed, number);
    }
    Shifts shifts = scenario.shifts();
    Window shift = new Window(shifts.measuredFrom(), shifts.measuredFrom() + shifts.length());
    GanttRecorder recorder = new GanttRecorder(scenario.fleet(), shift);
    Replication all = run(scenario, untimed, number, List.of(recorder));
    Gantt gantt = recorder.close(shift.from() + all.measuredTime, false);
    return new Replication(
        all.measuredTime,
        all.steppers,
        all.shifts,
        all.load,
        all.stops,
        all.lotsWaiting,
        all.neverPlanned,
        all.cycleTimes,
        all.layers,
        all.periods,
        all.stockerLots,
        all.stockerPeak,
        all.readings,
        all.firstLots,
        all.timing,
        Optional.of(gantt));
  }

  /** Simulates the replication with the given number, from 1. */
  public static Replication run(Scenario scenario, Scheduler untimed, int number) {
    return run(scenario, untimed, number, List.of());
  }

  public static Replication run(
      Scenario scenario, Scheduler untimed, int number, List<Listener> others) {
    return run(scenario, untimed, number, Detail.EVERYTHING, others);
  }

  /** Measures only output, cycle times, the aligners' time and stops, which takes less time. */
  public static Replication ofOutput(Scenario scenario, Scheduler untimed, int number) {
    return run(scenario, untimed, number, Detail.OUTPUT, List.of());
  }

  static Replication run(
      Scenario scenario, Scheduler untimed, int number, Detail detail, List<Listener> others) {
    Streams streams = new Streams(scenario.seed(), number);
    TimedScheduler scheduler = new TimedScheduler(untimed);
    boolean keepsLots = number == 1 && detail == Detail.EVERYTHING;
    RunMeter recorder = new RunMeter(scenario, detail, keepsLots ? RunResult.MAX_LOTS_KEPT : 0);
    Simulation.runShifts(
        scenario, streams, scheduler, WaferTimes.drawn(scenario, streams), recorder.with(others));
    Timing timing = scheduler.timing(number);
    return recorder.close(timing, new CapacityTrial(untimed, streams, detail != Detail.OUTPUT));
  }
}
