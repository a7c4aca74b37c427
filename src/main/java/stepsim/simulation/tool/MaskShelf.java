package stepsim.simulation.tool;

import static java.util.Objects.requireNonNull;

import java.util.LinkedHashSet;
import java.util.Set;
import java.util.function.ToLongFunction;
import org.jspecify.annotations.Nullable;
import stepsim.model.Lot;
import stepsim.model.Mask;
import stepsim.model.Stepper;
import stepsim.simulation.event.Clock;
import stepsim.simulation.event.Context;
import stepsim.simulation.event.MaskMove;

/** The masks at one stepper, and how it gets those that are elsewhere. */
public final class MaskShelf implements WaferCounter {
  private final Context context;
  private final int stepper;
  private final MaskStore store;
  private final boolean limited;
  private final boolean mayRework;
  private final Aligner aligner;
  private final long plannedMove;
  private final ToLongFunction<Lot> moveTimes;
  private final Set<Mask> inUse = new LinkedHashSet<>();

  /** What a shelf tells the stepper that it belongs to. */
  interface Aligner {
    void maskArrived();

    void maskTakenAway(Mask mask);
  }

  MaskShelf(Context context, Stepper stepper, Line.Shared shared, Aligner aligner) {
    this.context = context;
    this.stepper = stepper.number();
    this.aligner = aligner;
    store = shared.masks();
    mayRework = shared.mayRework();
    limited = store.limit().isPresent() && stepper.tool().maskStage().isPresent();
    plannedMove = store.limit().map(masks -> masks.move().planned()).orElse(0L);
    moveTimes = store.limit().map(context.draws()::maskMoveTimes).orElse(lot -> 0);
  }

  /** Whether any mask can be out of this stepper's reach. */
  public boolean isLimited() {
    return limited;
  }

  /** Whether a copy is here, or is needed nowhere else. */
  public boolean canObtain(Mask mask) {
    return isFree(mask) || inUse.contains(mask);
  }

  /** Whether any stepper of this kind could get the mask, since some copy is needed nowhere. */
  public boolean isFree(Mask mask) {
    return !isScarce(mask) || store.hasUnused(mask) || store.longestFree(mask) != null;
  }

  /** Returns the masks whose copies are needed here, and so are out of other steppers' reach. */
  public Set<Mask> inUse() {
    return inUse;
  }

  void noteInUse(Mask mask, boolean isInUse) {
    if (isInUse) {
      inUse.add(mask);
    } else {
      inUse.remove(mask);
    }
  }

  int stepper() {
    return stepper;
  }

  /** For a mask that it can obtain: since when that has been so. */
  public long obtainableSince(Mask mask) {
    if (!isScarce(mask)) {
      return 0;
    }
    MaskStore.Copy here = store.copyAt(mask, this);
    if (here != null) {
      return here.obtainableSince;
    }
    return store.hasUnused(mask) ? 0 : requireNonNull(store.longestFree(mask)).freeSince;
  }

  /** The planned time that the mask would take to get here. */
  public long moveTime(Mask mask) {
    return isAtHand(mask) ? 0 : plannedMove;
  }

  /** The lot is sent for, so its mask must come here and stay. */
  public void reserveFor(Lot lot) {
    if (isScarce(lot.mask())) {
      MaskStore.Copy copy = withoutMove(lot.mask());
      store.use(copy == null ? moveHere(lot) : copy);
      aligner.maskArrived();
    }
  }

  @Override
  public void finished(Wafer wafer) {
    if (!mayRework && ++wafer.round.exposed == wafer.round.size()) {
      release(wafer.planned.lot().mask());
    }
  }

  /** A lot that may be reworked needs its mask until it has passed inspection. */
  public void passedInspection(Lot lot) {
    if (mayRework) {
      release(lot.mask());
    }
  }

  /** Keeps the mask here until it is released, if it is here now. */
  boolean takeForChange(Mask mask) {
    if (!isScarce(mask)) {
      return true;
    }
    MaskStore.Copy copy = withoutMove(mask);
    if (copy == null || copy.arrivesAt > context.clock().now()) {
      return false;
    }
    store.use(copy);
    return true;
  }

  void release(Mask mask) {
    if (isScarce(mask)) {
      store.release(requireNonNull(store.copyAt(mask, this)));
    }
  }

  private boolean isScarce(Mask mask) {
    return limited && mask.shared();
  }

  private boolean isAtHand(Mask mask) {
    return !isScarce(mask) || store.hasUnused(mask) || store.copyAt(mask, this) != null;
  }

  private MaskStore.@Nullable Copy withoutMove(Mask mask) {
    MaskStore.Copy here = store.copyAt(mask, this);
    return here == null && store.hasUnused(mask) ? store.takeUnused(mask, this) : here;
  }

  private MaskStore.Copy moveHere(Lot lot) {
    MaskStore.Copy copy = requireNonNull(store.longestFree(lot.mask()));
    MaskShelf from = copy.place;
    long now = context.clock().now();
    copy.place = this;
    copy.obtainableSince = copy.freeSince;
    copy.arrivesAt = now + moveTimes.applyAsLong(lot);
    context.listener().maskMoved(new MaskMove(lot, from.stepper, stepper, now, copy.arrivesAt));
    context.clock().alarm(Clock.Turn.ORDINARY, aligner::maskArrived).setIn(copy.arrivesAt - now);
    from.aligner.maskTakenAway(lot.mask());
    return copy;
  }
}
