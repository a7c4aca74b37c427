package stepsim.simulation;

import java.util.ArrayDeque;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Queue;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.ToLongFunction;
import java.util.stream.Stream;
import stepsim.model.Lot;
import stepsim.model.Stepper;
import stepsim.model.StepperState;

/** One stepper's ports, with the planned lots that wait for them and the moves to and fro. */
final class Dock implements Haltable {
  private final Context context;
  private final Clock clock;
  private final Stepper stepper;
  private final Services services;
  private final RunOrder order = new RunOrder();
  private final Line line;
  private final Upkeep upkeep;
  private final ToLongFunction<Lot> loadTimes;
  private final ToLongFunction<Lot> unloadTimes;
  private final Clock.Alarm nextRelease;
  private final Set<Carrier> onPorts = new LinkedHashSet<>();

  /** Since when each place in the queue had been filled, when its lots were last recalled. */
  private final Queue<Long> placesFilledSince = new ArrayDeque<>();

  private long recalledAt = -1;
  private int lotsPlanned;
  private int lotsWaiting;
  private long lastReadyAt;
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
    upkeep = new Upkeep(context, stepper, turn, this, line);
    loadTimes = context.draws().loadTimes(stepper.tool());
    unloadTimes = context.draws().unloadTimes(stepper.tool());
    nextRelease = clock.alarm(Clock.Turn.ORDINARY, this::dispatch);
  }

  Stepper stepper() {
    return stepper;
  }

  Line line() {
    return line;
  }

  /** Those that are planned and have no port yet. */
  int lotsWaiting() {
    return lotsWaiting;
  }

  List<Lot> waiting() {
    return order.withoutPort().stream().map(Carrier::lot).toList();
  }

  boolean isHalted() {
    return stops > 0;
  }

  boolean hasWork() {
    return !onPorts.isEmpty() || order.firstWithoutPort() != null;
  }

  /** Puts a newly planned lot behind all that were planned before. */
  void append(Lot lot, boolean topUp) {
    long now = clock.now();
    append(lot, new Carrier.Planning(++lotsPlanned, topUp, now, now, readyAt(lot), 0));
  }

  /** The same for a lot that was recalled, from this stepper or another. */
  void appendAgain(Carrier before) {
    long now = clock.now();
    long readyAt = readyAt(before.lot());
    append(
        before.lot(),
        new Carrier.Planning(
            ++lotsPlanned, false, before.plannedAt(), now, readyAt, before.replans() + 1));
  }

  /** Takes back the lots that have no port yet, in order. */
  List<Carrier> recall() {
    List<Carrier> recalled = order.withoutPort();
    line.forgetLotsWithoutPort();
    order.dropThoseWithoutPort();
    lotsPlanned -= recalled.size();
    lotsWaiting = 0;
    recalledAt = clock.now();
    placesFilledSince.clear();
    recalled.forEach(carrier -> placesFilledSince.add(carrier.readyAt()));
    return recalled;
  }

  StepperState observe() {
    return new StepperState(
        stepper,
        line.maskChanger().mask(),
        line.maskChanger().changeElapsed(),
        onPorts.stream().map(Carrier::observe).toList(),
        waiting(),
        upkeep.observe());
  }

  @Override
  public void halt() {
    if (stops++ == 0) {
      line.alarms().forEach(Clock.Alarm::hold);
      // Calls are withdrawn first, or they would get the vehicles that are given back.
      moves().sorted(Comparator.comparing(Move::isDriving)).toList().forEach(Move::interrupt);
    }
  }

  @Override
  public void resume() {
    if (--stops == 0) {
      line.alarms().forEach(Clock.Alarm::release);
      moves().toList().forEach(Move::callVehicle);
      dispatch();
    }
  }

  private Stream<Move> moves() {
    return onPorts.stream().flatMap(carrier -> carrier.move().stream());
  }

  /** Replanning changes which lot is in a place, but not how long a port has been wanted for it. */
  private long readyAt(Lot lot) {
    if (recalledAt == clock.now() && !placesFilledSince.isEmpty()) {
      return placesFilledSince.remove();
    }
    lastReadyAt = Math.max(lastReadyAt, Math.max(clock.now(), lot.release()));
    return lastReadyAt;
  }

  private void append(Lot lot, Carrier.Planning planning) {
    lotsWaiting++;
    order.append(new Carrier(lot, stepper, context.times(), planning, line.length()).round());
    line.serve();
    dispatch();
  }

  private boolean hasFreePort() {
    return onPorts.size() < stepper.tool().ports();
  }

  private void dispatch() {
    Round next = order.firstWithoutPort();
    for (; next != null && stops == 0 && hasFreePort(); next = order.firstWithoutPort()) {
      long untilRelease = next.carrier.lot().release() - clock.now();
      if (untilRelease > 0) {
        if (!nextRelease.isSet()) {
          nextRelease.setIn(untilRelease);
        }
        break;
      }
      order.gaveAPortTo(next);
      lotsWaiting--;
      load(next.carrier);
    }
    services.afterDispatch().accept(this);
  }

  private void load(Carrier carrier) {
    onPorts.add(carrier);
    Move move =
        new Move(context, services.vehicles(), carrier, () -> depart(carrier), () -> dock(carrier));
    carrier.takePort(clock.now(), move);
    move.begin(loadTimes.applyAsLong(carrier.lot()));
  }

  private void depart(Carrier carrier) {
    carrier.depart(clock.now());
    context.listener().departed(carrier);
    services.stocker().noteDeparture();
  }

  private void dock(Carrier carrier) {
    carrier.dock(clock.now());
    line.enter(carrier.round());
  }

  private void takeBack(Wafer wafer) {
    upkeep.countWafer();
    if (wafer.round.takeBack(wafer)) {
      int[] rejects = services.inspection().rejects(wafer.round);
      if (rejects.length == 0) {
        unload(wafer.carrier);
      } else {
        rework(wafer.carrier, rejects);
      }
    }
  }

  private void rework(Carrier carrier, int[] wafers) {
    Round round = carrier.goRoundAgain(wafers);
    Round next = order.firstWithoutPort();
    round.start(next == null ? clock.now() : next.carrier.readyAt(), clock.now());
    context.listener().reworked(clock.now(), carrier, wafers.length);
    // The ports are listed in the order of their lots' rounds.
    onPorts.remove(carrier);
    onPorts.add(carrier);
    line.forgetLotsWithoutPort();
    order.insertBeforeThoseWithoutPort(round);
    line.serve();
    line.enter(round);
  }

  private void unload(Carrier carrier) {
    Move move = new Move(context, services.vehicles(), carrier, () -> {}, () -> stow(carrier));
    carrier.undock(move);
    context.listener().finished(clock.now(), carrier);
    move.begin(unloadTimes.applyAsLong(carrier.lot()));
  }

  private void stow(Carrier carrier) {
    onPorts.remove(carrier);
    carrier.arriveInStocker(clock.now());
    context.listener().returned(carrier);
    dispatch();
  }
}
