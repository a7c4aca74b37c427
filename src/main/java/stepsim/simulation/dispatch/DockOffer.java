package stepsim.simulation.dispatch;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import stepsim.model.Lot;
import stepsim.model.Mask;
import stepsim.model.Stepper;
import stepsim.model.StepperState;
import stepsim.scheduler.Offer;
import stepsim.simulation.dock.Dock;
import stepsim.simulation.event.Clock;
import stepsim.simulation.event.Context;
import stepsim.simulation.event.Listener;
import stepsim.simulation.tool.MaskShelf;

/** What the stocker holds for one stepper, at whatever time it is asked. */
final class DockOffer implements Offer {
  private static final long NOT_NOW = -1;

  private final Clock clock;
  private final Listener listener;
  private final Dock dock;
  private final MaskShelf masks;

  private final QualifiedLots lots;
  private final Offers all;
  private @Nullable Lot lastSent;
  private long readySince = NOT_NOW;
  private long portWantedSince = NOT_NOW;
  private long maskLackingSince = NOT_NOW;

  DockOffer(Context context, Dock dock, QualifiedLots lots, Offers all) {
    clock = context.clock();
    listener = context.listener();
    this.dock = dock;
    this.all = all;
    masks = dock.line().masks();

    this.lots = lots;
  }

  Dock dock() {
    return dock;
  }

  boolean hasLots() {
    return lots.hasAnyInReach();
  }

  /** For a lot that is waiting. */
  boolean holds(Lot lot) {
    return dock.canSend()
        && lot.ticket().mayRunOn(stepper().number())
        && masks.canObtain(lot.mask())
        && isOfHighestPriority(lot);
  }

  void noteSent(Lot lot) {
    lastSent = lot;
  }

  /** Since when lots that the stepper is qualified for have been waiting, without a break. */
  long readySince() {
    return readySince == NOT_NOW ? clock.now() : readySince;
  }

  /** The same for lots whose masks it could get. */
  long portWantedSince() {
    return portWantedSince == NOT_NOW ? clock.now() : portWantedSince;
  }

  /** Call it once all that can be sent for at this instant has been. */
  void noteWhatWaits() {
    boolean isReady = !lots.isEmpty();
    readySince = isReady ? readySince() : NOT_NOW;
    portWantedSince = isReady && (!masks.isLimited() || hasLots()) ? portWantedSince() : NOT_NOW;
    boolean lacksMask = isReady && dock.canSend();
    if (lacksMask && maskLackingSince == NOT_NOW) {
      maskLackingSince = clock.now();
    } else if (!lacksMask && maskLackingSince != NOT_NOW) {
      listener.lackedMask(stepper().number(), maskLackingSince, clock.now());
      maskLackingSince = NOT_NOW;
    }
  }

  @Override
  public long time() {
    return clock.now();
  }

  @Override
  public Stepper stepper() {
    return dock.stepper();
  }

  @Override
  public StepperState state() {
    return dock.observe();
  }

  @Override
  public Optional<Lot> lastSent() {
    return Optional.ofNullable(lastSent);
  }

  @Override
  public Iterable<Lot> lots() {
    int highest = first().ticket().priority();
    return () ->
        lots.inOrder()
            .takeWhile(entry -> entry.priority() == highest)
            .map(LotIndex.Entry::lot)
            .iterator();
  }

  @Override
  public Lot first() {
    return requireNonNull(lots.first()).lot();
  }

  @Override
  public Optional<Lot> firstWith(Mask mask) {
    return Optional.ofNullable(lots.firstWith(mask)).map(LotIndex.Entry::lot).filter(this::holds);
  }

  @Override
  public Optional<Lot> firstWithoutSetupAfter(String family) {
    LotIndex.Entry first =
        LotIndex.Entry.first(
            lots.inFamily(Optional.of(family)).first(), lots.inFamily(Optional.empty()).first());
    return Optional.ofNullable(first).map(LotIndex.Entry::lot).filter(this::holds);
  }

  @Override
  public long maskMove(Lot lot) {
    return masks.moveTime(lot.mask());
  }

  @Override
  public List<Offer> rivalsFor(Lot lot) {
    return all.withRoom()
        .filter(other -> !other.equals(this) && other.holds(lot))
        .map(Offer.class::cast)
        .toList();
  }

  private boolean isOfHighestPriority(Lot lot) {
    return lot.ticket().priority() == first().ticket().priority();
  }
}
