package stepsim.analysis.replay;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Consumer;
import stepsim.emulator.Emulator;
import stepsim.measure.Window;
import stepsim.measure.trace.GanttRecorder;
import stepsim.measure.trace.SelfCheck;
import stepsim.measure.trace.TraceEvent;
import stepsim.measure.trace.Tracer;
import stepsim.model.FabState;
import stepsim.model.Lot;
import stepsim.model.LotTicket;
import stepsim.model.LotTimes;
import stepsim.model.Outage;
import stepsim.model.Plan;
import stepsim.model.Scenario;
import stepsim.simulation.event.Journey;
import stepsim.simulation.event.Listener;

/** Keeps what one shift's plan predicted, what became of it, and the events in between. */
final class ReplayRecorder implements Listener {
  private final Scenario scenario;
  private final int replication;
  private final int shift;
  private final long opening;

  /**
   * Lots can join the shift until this time. A plan names all its lots at the opening, whereas a
   * dispatch rule sends for lots until the shift ends.
   */
  private final long lotsJoinUntil;

  private final Map<Integer, List<Outage>> down = new TreeMap<>();
  private final Map<String, LotTimes> predicted = new LinkedHashMap<>();
  private final Map<String, Long> returns = new HashMap<>();
  private final List<TraceEvent> events = new ArrayList<>();
  private final GanttRecorder gantt;
  private long lastReturn;

  ReplayRecorder(Scenario scenario, int replication, int shift) {
    this.scenario = scenario;
    this.replication = replication;
    this.shift = shift;
    opening = (shift - 1) * scenario.shifts().length();
    lotsJoinUntil = opening + (scenario.control().dispatches() ? scenario.shifts().length() : 0);
    gantt = new GanttRecorder(scenario.fleet(), new Window(opening, Long.MAX_VALUE));
  }

  /** Tells the Gantt chart in advance which lots will come, for a plan from empty tools. */
  ReplayRecorder expecting(List<LotTicket> lots) {
    gantt.expect(lots);
    return this;
  }

  /** Records a replay. The given code must run the simulation to its end with the listeners. */
  Replay record(Consumer<List<Listener>> simulation) {
    SelfCheck check = new SelfCheck(scenario);
    simulation.accept(List.of(this, new Tracer(scenario.fleet(), this::keep), gantt, check));
    check.atEnd();
    List<Replay.Outcome> lots =
        predicted.values().stream()
            .map(lot -> new Replay.Outcome(lot, requireNonNull(returns.get(lot.lot().name()))))
            .toList();
    List<TraceEvent> trace =
        events.stream()
            .filter(event -> event.time() <= lastReturn)
            .sorted(Comparator.comparingLong(TraceEvent::time))
            .toList();
    return new Replay(
        scenario,
        replication,
        shift,
        opening,
        down,
        lots,
        trace,
        gantt.close(Math.max(opening, lastReturn), false));
  }

  @Override
  public void queued(FabState state, List<Lot> lots, Plan plan) {
    if (state.time() == opening) {
      predict(state, new Emulator(state, lots, scenario.emulator()), plan);
    } else {
      // A lot that another plan takes over no longer belongs to this shift's plan.
      lots.forEach(lot -> predicted.remove(lot.name()));
    }
  }

  @Override
  public void dispatched(FabState atStart, List<Lot> lots) {
    if (atStart.time() == opening) {
      int stepper = atStart.steppers().get(0).stepper().number();
      Plan plan =
          new Plan(lots.stream().map(lot -> new Plan.Assignment(stepper, lot.name())).toList());
      predict(atStart, Emulator.dispatching(atStart, lots, scenario.emulator()), plan);
    }
  }

  @Override
  public void returned(Journey journey) {
    // A dispatched shift is predicted only once it is over, so a lot that returns earlier is
    // recognized by the time at which it was sent for.
    boolean sentInShift = journey.sentAt() >= opening && journey.sentAt() < lotsJoinUntil;
    if (sentInShift || predicted.containsKey(journey.lot().name())) {
      lastReturn = journey.returnedAt();
      returns.put(journey.lot().name(), lastReturn - opening);
    }
  }

  private void predict(FabState state, Emulator emulator, Plan plan) {
    emulator.timetable(plan).forEach(lot -> predicted.put(lot.lot().name(), lot));
    state.steppers().stream()
        .filter(one -> !one.outages().isEmpty())
        .forEach(one -> down.put(one.stepper().number(), one.outages()));
  }

  /**
   * Keeps an event unless it comes before the shift or is known to come after the shift's last
   * return, so that a long run needs no more memory than a short one.
   */
  private void keep(TraceEvent event) {
    boolean open = returns.size() < predicted.size();
    if (event.time() >= opening && (open || event.time() <= Math.max(lotsJoinUntil, lastReturn))) {
      events.add(event);
    }
  }
}
