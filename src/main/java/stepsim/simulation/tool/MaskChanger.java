package stepsim.simulation.tool;

import static java.util.Objects.requireNonNull;

import java.util.Optional;
import java.util.OptionalLong;
import java.util.function.ToLongFunction;
import org.jspecify.annotations.Nullable;
import stepsim.model.Lot;
import stepsim.model.Mask;
import stepsim.model.Stepper;
import stepsim.simulation.event.Clock;
import stepsim.simulation.event.Context;
import stepsim.simulation.event.Listener;
import stepsim.simulation.event.MaskChange;

/** Mounts masks on the aligner. A change that has begun is always finished. */
public final class MaskChanger extends Clock.Alarm {
  private final Listener listener;
  private final int stepper;
  private final ToLongFunction<Lot> changeTimes;
  private final MaskShelf shelf;
  private @Nullable Lot mountedFor;
  private long wantedSince;
  private long since;
  private @Nullable Request request;

  private record Request(Lot lot, Runnable then, long madeAt) {}

  MaskChanger(Context context, Stepper stepper, MaskShelf shelf) {
    super(context.clock(), Clock.Turn.ORDINARY);
    listener = context.listener();
    this.shelf = shelf;
    this.stepper = stepper.number();
    changeTimes = context.draws().maskChangeTimes(stepper.tool());
  }

  /** The emulator's rule: the change starts as soon as the aligner is reserved for the lot. */
  Preparation onReservation() {
    return new Preparation() {
      @Override
      public void prepare(Chamber aligner) {
        Lot lot = aligner.occupant().planned.lot();
        if (isMountedFor(lot)) {
          request = null;
          aligner.open();
        } else {
          mount(lot, aligner::open);
        }
      }

      @Override
      public void cancel() {
        request = null;
      }
    };
  }

  /** The change starts when the wafer stands in front of the empty aligner. */
  Handover onArrival(Handover then) {
    return aligner -> mount(aligner.journey().lot(), () -> then.bringWaferTo(aligner));
  }

  /** Replaces any request that is still waiting. */
  void mount(Lot lot, Runnable then) {
    if (isMountedFor(lot)) {
      request = null;
      then.run();
      return;
    }
    request = new Request(lot, then, now());
    startIfMaskIsHere();
  }

  @SuppressWarnings("ReferenceEquality")
  private boolean isMountedFor(Lot lot) {
    return !isSet()
        && mountedFor != null
        && (lot == mountedFor || lot.mask().equals(mountedFor.mask()));
  }

  void startIfMaskIsHere() {
    if (request != null && !isSet() && shelf.takeForChange(request.lot().mask())) {
      mountedFor = request.lot();
      wantedSince = request.madeAt();
      since = now();
      setIn(changeTimes.applyAsLong(mountedFor));
    }
  }

  /** Says whether the mask was mounted. */
  boolean unmount(Mask mask) {
    boolean wasMounted = mountedFor != null && mountedFor.mask().equals(mask);
    mountedFor = wasMounted ? null : mountedFor;
    return wasMounted;
  }

  @Override
  public void ring() {
    Lot lot = requireNonNull(mountedFor);
    listener.maskChanged(new MaskChange(stepper, lot, wantedSince, since, now()));
    shelf.release(lot.mask());
    Request waiting = request;
    request = null;
    if (waiting != null) {
      mount(waiting.lot(), waiting.then());
    }
  }

  /** The mask that is mounted or being mounted. */
  public Optional<Mask> mask() {
    return Optional.ofNullable(mountedFor).map(Lot::mask);
  }

  public OptionalLong changeElapsed() {
    return isSet() ? OptionalLong.of(elapsed()) : OptionalLong.empty();
  }
}
