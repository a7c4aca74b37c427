package stepsim.simulation.dispatch;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.NavigableSet;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import stepsim.model.Stepper;
import stepsim.scheduler.DispatchRule;
import stepsim.simulation.dock.Dock;
import stepsim.simulation.dock.Fab;
import stepsim.simulation.event.Context;

/**
 * What the stocker offers to all the steppers, kept so that a decision need not look at each.
 *
 * <p>After a decision, no stepper with room has a lot in reach. The next lot therefore goes either
 * to a stepper that some event has <em>concerned</em> since, or, if the lot may run anywhere and
 * its mask is free, to the emptiest stepper of some kind.
 */
final class Offers {
  private static final Comparator<Held> EMPTIEST_FIRST =
      Comparator.comparingLong(Held::wafers).thenComparingInt(Held::stepper);

  private final WaitingLots waiting;
  private final List<DockOffer> offers = new ArrayList<>();
  private final Map<Integer, Kind> kinds = new TreeMap<>();
  private final List<Held> held = new ArrayList<>();
  private final BitSet concerned = new BitSet();
  private long lotsHeld;
  private int steppersWithRoom;

  /** What a stepper held when it last reported. */
  private record Held(int stepper, int lots, long wafers) {}

  /** The steppers of one kind, which share their index of the lots that may run anywhere. */
  private static final class Kind {
    final LotIndex open;
    final BitSet steppers = new BitSet();
    final NavigableSet<Held> withRoom = new TreeSet<>(EMPTIEST_FIRST);

    // These describe the index after the last decision.
    boolean wasEmpty = true;
    boolean hadFree;

    Kind(LotIndex open) {
      this.open = open;
    }
  }

  Offers(Context context, Fab fab, DispatchRule rule) {
    waiting = new WaitingLots(fab, rule, concerned::set);
    for (Dock dock : fab.docks()) {
      Stepper stepper = dock.stepper();
      QualifiedLots lots = waiting.of(stepper);
      offers.add(new DockOffer(context, dock, lots, this));
      kinds
          .computeIfAbsent(stepper.kind(), kind -> new Kind(lots.open()))
          .steppers
          .set(stepper.number());
      held.add(new Held(stepper.number(), 0, 0));
      noteChange(dock);
    }
  }

  WaitingLots waiting() {
    return waiting;
  }

  DockOffer to(int stepper) {
    return offers.get(stepper - 1);
  }

  long lotsHeld() {
    return lotsHeld;
  }

  boolean anyHasRoom() {
    return steppersWithRoom > 0;
  }

  /** Returns the offers to the steppers that have room, those with fewer wafers first. */
  Stream<DockOffer> withRoom() {
    return kinds.values().stream()
        .flatMap(kind -> kind.withRoom.stream())
        .sorted(EMPTIEST_FIRST)
        .map(one -> to(one.stepper()));
  }

  /** The stepper has taken or lost a lot, or has stopped or restarted. */
  void noteChange(Dock dock) {
    int stepper = dock.stepper().number();
    Set<Held> withRoom = requireNonNull(kinds.get(dock.stepper().kind())).withRoom;
    Held now = new Held(stepper, dock.lotsHeld(), dock.wafersHeld());
    Held before = held.set(stepper - 1, now);
    lotsHeld += now.lots() - before.lots();
    if (withRoom.remove(before)) {
      steppersWithRoom--;
    }
    if (dock.canSend()) {
      withRoom.add(now);
      steppersWithRoom++;
    }
    concerned.set(stepper);
  }

  /**
   * Returns the offer for the stepper to serve next, or null if there is none. Of the steppers that
   * have room and may take a waiting lot, the one that holds the fewest wafers goes first.
   */
  @Nullable DockOffer nextToServe() {
    if (waiting.isEmpty() || !anyHasRoom()) {
      return null;
    }
    Held next = null;
    for (Kind kind : kinds.values()) {
      if (kind.open.hasFree()
          && !kind.withRoom.isEmpty()
          && goesBefore(kind.withRoom.first(), next)) {
        next = kind.withRoom.first();
      }
    }
    for (int one = concerned.nextSetBit(0); one >= 0; one = concerned.nextSetBit(one + 1)) {
      if (goesBefore(held.get(one - 1), next) && to(one).dock().canSend() && to(one).hasLots()) {
        next = held.get(one - 1);
      }
    }
    return next == null ? null : to(next.stepper());
  }

  /** Call it once all that can be sent for at this instant has been. */
  void noteWhatWaits() {
    for (Kind kind : kinds.values()) {
      if (kind.wasEmpty != kind.open.isEmpty() || kind.hadFree != kind.open.hasFree()) {
        kind.wasEmpty = kind.open.isEmpty();
        kind.hadFree = kind.open.hasFree();
        concerned.or(kind.steppers);
      }
    }
    for (int one = concerned.nextSetBit(0); one >= 0; one = concerned.nextSetBit(one + 1)) {
      to(one).noteWhatWaits();
    }
    concerned.clear();
  }

  private static boolean goesBefore(Held one, @Nullable Held other) {
    return other == null || EMPTIEST_FIRST.compare(one, other) < 0;
  }
}
