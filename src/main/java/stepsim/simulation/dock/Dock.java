package stepsim.simulation.dock;

import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.ToLongFunction;
import java.util.stream.Stream;
import stepsim.model.Lot;
import stepsim.model.Stepper;
import stepsim.model.StepperState;
import stepsim.simulation.event.Clock;
import stepsim.simulation.event.Context;
import stepsim.simulation.stops.Haltable;
import stepsim.simulation.tool.Line;
import stepsim.simulation.tool.PlannedLot;
import stepsim.simulation.tool.Round;
import stepsim.simulation.tool.RunOrder;
import stepsim.simulation.tool.StepperStops;
import stepsim.simulation.tool.Wafer;

/** One stepper's ports, and the moves to and fro. */
public final class Dock implements Haltable {
  private final Context context;
  private final Clock clock;
  private final Stepper stepper;
  private final Services services;
  private final RunOrder order = new RunOrder();
  private final Line line;
  private final LotQueue queue;
  private final StepperStops stepperStops;
  private final ToLongFunction<Lot> loadTimes;
  private final ToLongFunction<Lot> unloadTimes;
  private final Clock.Alarm nextRelease;
  private final Set<PlannedLot> onPorts = new LinkedHashSet<>();
  private final Map<PlannedLot, Move> moves = new HashMap<>();
  private int stops;

  /** What all docks share. */
  record Services(
      Stocker stocker, Vehicles vehicles, Inspection inspection, Consumer<Dock> afterDispatch) {}

  /** The turn counts the steppers of its kind, from 0. */
  Dock(Context context, Stepper stepper, int turn, Services services) {
    this.context = context;
    clock = context.clock();
    this.stepper = stepper;
    this.services = services;
    line = new Line(context, stepper, order, this::takeBack);
    queue = new LotQueue(context, stepper, order, line, this::dispatch);
    stepperStops = new StepperStops(context, stepper, turn, this, line);
    loadTimes = context.draws().loadTimes(stepper.tool());
    unloadTimes = context.draws().unloadTimes(stepper.tool());
    nextRelease = clock.alarm(Clock.Turn.ORDINARY, this::dispatch);
  }

  public Stepper stepper() {
    return stepper;
  }

  public Line line() {
    return line;
  }

  public LotQueue queue() {
    return queue;
  }

  public boolean isHalted() {
    return stops > 0;
  }

  boolean hasWork() {
    return !onPorts.isEmpty() || order.firstWithoutPort() != null;
  }

  public StepperState observe() {
    return new StepperState(
        stepper,
        line.maskChanger().mask(),
        line.maskChanger().changeElapsed(),
        onPorts.stream().map(PlannedLot::observe).toList(),
        queue.lots(),
        stepperStops.observe());
  }

  @Override
  public void halt() {
    if (stops++ == 0) {
      queue.halt();
      line.alarms().forEach(Clock.Alarm::hold);
      // Calls are withdrawn first, or they would get the vehicles that are given back.
      moves().sorted(Comparator.comparing(Move::isDriving)).toList().forEach(Move::interrupt);
    }
  }

  @Override
  public void resume() {
    if (--stops == 0) {
      queue.resume();
      line.alarms().forEach(Clock.Alarm::release);
      moves().toList().forEach(Move::callVehicle);
      dispatch();
    }
  }

  private Stream<Move> moves() {
    return onPorts.stream().flatMap(planned -> Stream.ofNullable(moves.get(planned)));
  }

  private boolean hasFreePort() {
    return onPorts.size() < stepper.tool().ports();
  }

  private void dispatch() {
    Round next = order.firstWithoutPort();
    for (; next != null && stops == 0 && hasFreePort(); next = order.firstWithoutPort()) {
      long untilRelease = next.planned.lot().release() - clock.now();
      if (untilRelease > 0) {
        if (!nextRelease.isSet()) {
          nextRelease.setIn(untilRelease);
        }
        break;
      }
      queue.giveAPortTo(next);
      load(next.planned);
    }
    services.afterDispatch().accept(this);
  }

  private void load(PlannedLot planned) {
    onPorts.add(planned);
    Move move =
        new Move(context, services.vehicles(), planned, () -> depart(planned), () -> dock(planned));
    moves.put(planned, move);
    planned.takePort(clock.now(), move);
    move.begin(loadTimes.applyAsLong(planned.lot()));
  }

  private void depart(PlannedLot planned) {
    planned.depart(clock.now());
    context.listener().departed(planned);
    services.stocker().noteDeparture();
  }

  private void dock(PlannedLot planned) {
    moves.remove(planned);
    planned.dock(clock.now());
    if (stepper.tool().rules().chambersByArrival()) {
      onPorts.stream()
          .filter(other -> other.isLoading() && other.readyAt() < planned.readyAt())
          .min(Comparator.comparingLong(PlannedLot::readyAt))
          .ifPresent(planned::tradePlacesWith);
    }
    line.enter(planned.round());
  }

  private void takeBack(Wafer wafer) {
    stepperStops.countWafer();
    if (wafer.round.takeBack(wafer)) {
      int[] rejects = services.inspection().rejects(wafer.round);
      if (rejects.length == 0) {
        unload(wafer.planned);
      } else {
        rework(wafer.planned, rejects);
      }
    }
  }

  private void rework(PlannedLot planned, int[] wafers) {
    Round round = planned.goRoundAgain(wafers);
    Round next = order.firstWithoutPort();
    round.start(next == null ? clock.now() : next.planned.readyAt(), clock.now());
    context.listener().reworked(clock.now(), planned, wafers.length);
    // The ports are listed in the order of their lots' rounds.
    onPorts.remove(planned);
    onPorts.add(planned);
    line.forgetLotsWithoutPort();
    order.insertBeforeThoseWithoutPort(round);
    line.serve();
    line.enter(round);
  }

  private void unload(PlannedLot planned) {
    Move move = new Move(context, services.vehicles(), planned, () -> {}, () -> stow(planned));
    moves.put(planned, move);
    planned.undock(move);
    context.listener().finished(clock.now(), planned);
    move.begin(unloadTimes.applyAsLong(planned.lot()));
  }

  private void stow(PlannedLot planned) {
    onPorts.remove(planned);
    moves.remove(planned);
    planned.arriveInStocker(clock.now());
    context.listener().returned(planned);
    dispatch();
  }
}
