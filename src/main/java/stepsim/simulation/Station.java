package stepsim.simulation;

import java.util.ArrayDeque;
import java.util.Queue;
import org.jspecify.annotations.Nullable;

/** The chambers of one stage, or the places of one finite buffer. */
final class Station {
  private final Line line;
  private final int position;
  private final Spec spec;
  private final Listener listener;

  private final Queue<Chamber> unreserved = new ArrayDeque<>();
  private final Queue<Carrier> lotsWithoutChambers = new ArrayDeque<>();
  private @Nullable Wafer nextOfSameLot;
  private long wafersToCome;

  /**
   * What kind of station this is.
   *
   * @param blocksUpstream whether a wafer must stay where it is until it has a chamber here
   */
  record Spec(
      int stepper,
      int stage,
      boolean buffer,
      int chambers,
      boolean blocksUpstream,
      Preparation preparation) {}

  Station(Clock clock, Line line, int position, Spec spec, Listener listener) {
    this.line = line;
    this.position = position;
    this.spec = spec;
    this.listener = listener;
    for (int i = 0; i < spec.chambers(); i++) {
      unreserved.add(new Chamber(clock, this, spec, i));
    }
  }

  int stage() {
    return spec.stage();
  }

  boolean isBuffer() {
    return spec.buffer();
  }

  /** Planned wafers that have not started here. */
  long wafersToCome() {
    return wafersToCome;
  }

  /** A plan names the lot, so its wafers join the order in which chambers are reserved. */
  void expect(Carrier carrier) {
    lotsWithoutChambers.add(carrier);
    wafersToCome += carrier.lot().wafers();
    while (!unreserved.isEmpty() && someWaferLacksAChamber()) {
      reserve(unreserved.remove());
    }
  }

  void arrive(Wafer wafer) {
    Chamber ready = wafer.readyChambers[position];
    if (ready != null) {
      enter(ready);
      return;
    }
    wafer.waitsFor = this;
    if (!spec.blocksUpstream()) {
      leaveChamber(wafer);
    }
  }

  /** The chamber has become ready for the wafer that it is reserved for. */
  void offer(Chamber chamber) {
    Wafer wafer = chamber.occupant();
    if (wafer.waitsFor == this) {
      enter(chamber);
    } else {
      wafer.readyChambers[position] = chamber;
    }
  }

  /** The chamber's wafer has finished. */
  void passOn(Chamber chamber) {
    Wafer wafer = chamber.occupant();
    if (position + 1 < line.length()) {
      line.station(position + 1).arrive(wafer);
    } else {
      leaveChamber(wafer);
      line.exit(wafer);
    }
  }

  /** The chamber's wafer has left. */
  void takeBack(Chamber chamber) {
    listener.visited(chamber);
    if (someWaferLacksAChamber()) {
      reserve(chamber);
    } else {
      unreserved.add(chamber);
    }
  }

  private boolean someWaferLacksAChamber() {
    return nextOfSameLot != null || !lotsWithoutChambers.isEmpty();
  }

  // Reserved in wafer order, not on arrival: this is what makes equation 1 hold event by event.
  private void reserve(Chamber chamber) {
    Wafer wafer =
        nextOfSameLot != null
            ? nextOfSameLot
            : lotsWithoutChambers.remove().firstWafer(line.length());
    nextOfSameLot = wafer.follower;
    chamber.reserveFor(wafer);
    spec.preparation().prepare(chamber);
  }

  private void enter(Chamber chamber) {
    Wafer wafer = chamber.occupant();
    wafer.waitsFor = null;
    leaveChamber(wafer);
    wafer.chamber = chamber;
    wafersToCome--;
    chamber.process(spec.buffer() ? 0 : wafer.times[spec.stage()]);
  }

  private static void leaveChamber(Wafer wafer) {
    Chamber behind = wafer.chamber;
    if (behind != null) {
      wafer.chamber = null;
      behind.vacate();
    }
  }
}
