package stepsim.study;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.LongStream;
import stepsim.emulator.Emulator;
import stepsim.model.FabState;
import stepsim.model.Lot;
import stepsim.model.LotTicket;
import stepsim.model.LotTimes;
import stepsim.model.Plan;
import stepsim.model.Scenario;
import stepsim.scheduler.Schedule;
import stepsim.simulation.Journey;
import stepsim.simulation.Listener;

/** Listens to one replication of a run, and passes each event to the meters that it concerns. */
final class RunRecorder extends FleetMeter {
  private final Scenario scenario;
  private final Window window;
  private final ShiftLedger ledger;
  private final List<Gauge> gauges;
  private final LongStream.Builder cycleTimes = LongStream.builder();
  private final int lotsToKeep;
  private final List<LotTimes> firstLots = new ArrayList<>();

  /** Under replanning: when each lot should be back by its latest plan, from that boundary. */
  private final Map<String, Long> predictedReturns = new HashMap<>();

  /** When each lot that had to wait outside was let into the stocker, until it is back. */
  private final Map<String, Long> lateAdmissions = new HashMap<>();

  private final List<LotTicket> neverPlanned = new ArrayList<>();
  private double boundaryWait;
  private long lastReturn;

  RunRecorder(Scenario scenario, int lotsToKeep) {
    super(scenario.fleet(), Window.of(scenario.shifts()), LoadMeter.Lots.of(scenario));
    this.scenario = scenario;
    this.lotsToKeep = lotsToKeep;
    window = Window.of(scenario.shifts());
    ledger = new ShiftLedger(scenario.shifts());
    gauges = Gauge.neededBy(scenario, window);
  }

  /** Itself, its gauges, and any others who want to hear everything. */
  Listener with(List<Listener> others) {
    return Audience.of(this, others, gauges);
  }

  @Override
  public void arrived(Lot lot) {
    ledger.arrived(lot.release());
  }

  @Override
  public void neverPlanned(Lot lot) {
    neverPlanned.add(lot.ticket());
  }

  @Override
  public void admitted(long time, Lot lot) {
    ledger.changeStocker(time, 1);
    if (time > lot.release()) {
      lateAdmissions.put(lot.name(), time);
    }
  }

  @Override
  public void planned(long time, Schedule schedule) {
    if (!scenario.shifts().replans()) {
      ledger.predicted(time, schedule.predictedMakespan());
    }
  }

  /** A plan that may be torn up can be held only to those of its lots that it gets to start. */
  @Override
  public void queued(FabState state, List<Lot> lots, Plan plan) {
    if (scenario.shifts().replans()) {
      for (LotTimes lot : new Emulator(state, lots, scenario.emulator()).timetable(plan)) {
        predictedReturns.put(lot.lot().name(), lot.returned());
      }
    }
  }

  @Override
  public void departed(Journey journey) {
    ledger.changeStocker(journey.departedAt(), -1);
  }

  @Override
  public void returned(Journey journey) {
    lastReturn = journey.returnedAt();
    Long predicted = predictedReturns.remove(journey.lot().name());
    if (predicted != null) {
      ledger.predicted(journey.queuedAt(), predicted);
    }
    ledger.returned(journey);
    meter(journey.stepper().number()).returned(journey, ledger.isMeasuredOutput(journey));
    Long admitted = lateAdmissions.remove(journey.lot().name());
    // By when it was planned, not by when it returned, which would leave out the slowest lots.
    if (journey.plannedAt() >= window.from()) {
      cycleTimes.add(journey.returnedAt() - journey.lot().release());
      boundaryWait +=
          (double) (journey.plannedAt() - (admitted == null ? journey.lot().release() : admitted));
    }
    if (firstLots.size() < lotsToKeep) {
      firstLots.add(journey.times());
    }
  }

  Replication close(Timing timing) {
    Window closed = window.closedAt(lastReturn);
    List<ShiftResult> shiftResults = ledger.close(timing.replication(), closed.until());
    List<StepperUse> uses = closeMeters(closed);
    return new Replication(
        closed.length(),
        uses,
        shiftResults,
        ReplicationLoad.of(scenario, uses, shiftResults, neverPlanned, ledger.stockerPeak()),
        neverPlanned.size(),
        NeverPlanned.of(scenario, neverPlanned),
        CycleTimes.of(cycleTimes.build(), boundaryWait),
        ledger.stockerLotTimeAfterWarmUp() / closed.length(),
        ledger.stockerPeak(),
        gauges.stream().flatMap(gauge -> gauge.close(closed).stream()).toList(),
        List.copyOf(firstLots),
        timing,
        Optional.empty());
  }
}
