package stepsim.study;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.LongStream;
import stepsim.model.Lot;
import stepsim.model.LotTimes;
import stepsim.model.Scenario;
import stepsim.model.Shifts;
import stepsim.scheduler.Schedule;
import stepsim.simulation.Journey;
import stepsim.simulation.Listener;
import stepsim.simulation.Visit;

/** Listens to one replication of a run, and passes each event to the meters that it concerns. */
final class RunRecorder implements Listener {

  private final Window window;
  private final StepperMeter[] meters;
  private final ShiftLedger ledger;
  private final LongStream.Builder cycleTimes = LongStream.builder();
  private final int lotsToKeep;
  private final List<LotTimes> firstLots = new ArrayList<>();
  private long lastReturn;

  RunRecorder(Scenario scenario, int lotsToKeep) {
    this.lotsToKeep = lotsToKeep;
    Shifts shifts = scenario.shifts();
    window = new Window(shifts.measuredFrom(), shifts.measuredUntil());
    meters = StepperMeter.forEachOf(scenario.fleet(), window);
    ledger = new ShiftLedger(shifts);
  }

  @Override
  public void arrived(Lot lot) {
    ledger.changeStocker(lot.release(), 1);
  }

  @Override
  public void planned(long time, Schedule schedule) {
    ledger.planned(time, schedule.predictedMakespan());
  }

  @Override
  public void departed(Journey journey) {
    ledger.changeStocker(journey.departedAt(), -1);
  }

  @Override
  public void visited(Visit visit) {
    meters[visit.stepper() - 1].visited(visit);
  }

  @Override
  public void returned(Journey journey) {
    lastReturn = journey.returnedAt();
    ledger.returned(journey);
    meters[journey.stepper().number() - 1].returned(journey, ledger.isMeasuredOutput(journey));
    // By when it was planned, not by when it returned, which would leave out the slowest lots.
    if (journey.plannedAt() >= window.from()) {
      cycleTimes.add(journey.returnedAt() - journey.lot().release());
    }
    if (firstLots.size() < lotsToKeep) {
      firstLots.add(journey.times());
    }
  }

  Replication close(Timing timing) {
    // A list that takes no time at all still needs a length to divide by.
    Window closed = window.closedAt(Math.max(1, lastReturn));
    List<ShiftResult> shiftResults = ledger.close(timing.replication(), closed.until());
    return new Replication(
        closed.length(),
        Arrays.stream(meters).map(meter -> meter.use(closed)).toList(),
        shiftResults,
        CycleTimes.of(cycleTimes.build()),
        ledger.stockerLotTimeAfterWarmUp() / closed.length(),
        ledger.stockerPeak(),
        List.copyOf(firstLots),
        timing);
  }
}
