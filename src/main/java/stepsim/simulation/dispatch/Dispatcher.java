package stepsim.simulation.dispatch;

import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import org.jspecify.annotations.Nullable;
import stepsim.model.Lot;
import stepsim.model.Mask;
import stepsim.model.Scenario;
import stepsim.model.Stepper;
import stepsim.scheduler.DispatchRule;
import stepsim.scheduler.InvalidPlanException;
import stepsim.simulation.dock.Dock;
import stepsim.simulation.dock.Fab;
import stepsim.simulation.dock.Stocker;
import stepsim.simulation.event.Clock;
import stepsim.simulation.event.Context;
import stepsim.simulation.random.LotSequence;
import stepsim.simulation.tool.MaskStore;

/**
 * Starts lots as they come, without a shift plan. After the other events of an instant, it asks the
 * dispatch rule to choose a lot for each stepper that has room.
 */
public final class Dispatcher extends Clock.Alarm implements Dock.Demand, MaskStore.Watcher {
  private final Stocker stocker;
  private final DispatchRule rule;
  private final String ruleName;
  private final WaitingLots waiting;
  private final Offers offers;
  private final ShiftLog log;

  /** Only a saturating supply has one. */
  private final Optional<MixKeeper> mixKeeper;

  private final long end;
  private Runnable beforeEachDecision = () -> {};

  public Dispatcher(
      Context context, Scenario scenario, Fab fab, Stocker stocker, DispatchRule rule) {
    super(context.clock(), Clock.Turn.DISPATCH);
    this.stocker = stocker;
    this.rule = rule;
    ruleName = scenario.control().name();
    offers = new Offers(context, fab, rule);
    waiting = offers.waiting();
    log = new ShiftLog(context, scenario.shifts(), fab);
    mixKeeper =
        scenario.demand().isSaturating()
            ? Optional.of(new MixKeeper(scenario.fleet()))
            : Optional.empty();
    end = scenario.shifts().measuredUntil();
    fab.reportTo(this);
    fab.masks().reportTo(this);
    stocker.afterEachAdmission(this::lookSoon);
    log.setIn(0);
  }

  /**
   * Makes the supply saturating. Until the last shift ends, new lots are added before each
   * decision, so that the given number are waiting or held by the steppers.
   */
  public void keepInStock(SaturatingStock stock, LotSequence sequence) {
    beforeEachDecision =
        () -> {
          long inStock = offers.lotsHeld() + waiting.size() + stocker.unplannedLots();
          long lots = stock.lotsAt(now());
          for (; inStock < lots && now() < end; inStock++) {
            stocker.receive(sequence.next(now()));
          }
        };
    lookSoon();
  }

  /** Adds lots that have just entered the stocker to the lots that the rule may choose from. */
  public void accept(List<Lot> lots) {
    for (Lot lot : lots) {
      waiting.add(lot, now());
      mixKeeper.ifPresent(keeper -> keeper.noteArrived(lot));
    }
  }

  public boolean hasWaitingLots() {
    return !waiting.isEmpty();
  }

  @Override
  public void served(Dock dock) {
    offers.noteChange(dock);
    lookSoon();
  }

  @Override
  public void halted(Dock dock) {
    offers.noteChange(dock);
  }

  @Override
  public void useChanged(Mask mask) {
    waiting.recheck(mask);
  }

  @Override
  public void afterRelease() {
    if (offers.anyHasRoom()) {
      lookSoon();
    }
  }

  @Override
  public OptionalLong portWantedSince(Dock dock) {
    return OptionalLong.of(offers.to(dock.stepper().number()).portWantedSince());
  }

  @Override
  public void ring() {
    beforeEachDecision.run();
    for (DockOffer offer = nextToServe(); offer != null; offer = nextToServe()) {
      Lot lot = rule.choose(offer);
      if (lot == null || !waiting.contains(lot) || !offer.holds(lot)) {
        throw refusal("chose a lot that was not on offer to stepper " + offer.stepper().label());
      }
      if (mixKeeper.isPresent()) {
        lot = mixKeeper.get().approve(lot, offer::holds);
        mixKeeper.get().noteSent(lot);
      }
      send(lot, placeFor(lot, offer));
    }
    offers.noteWhatWaits();
  }

  private void lookSoon() {
    if (!isSet()) {
      setIn(0);
    }
  }

  private @Nullable DockOffer nextToServe() {
    if (now() < end) {
      accept(stocker.takeUnplanned());
    }
    return offers.nextToServe();
  }

  private DockOffer placeFor(Lot lot, DockOffer offer) {
    Stepper stepper = rule.place(lot, offer);
    if (stepper != null && stepper.number() == offer.stepper().number()) {
      return offer;
    }
    return offers
        .withRoom()
        .filter(other -> other.stepper().equals(stepper) && other.holds(lot))
        .findAny()
        .orElseThrow(
            () -> refusal("placed lot " + lot.name() + " on a stepper that may not take it"));
  }

  private void send(Lot lot, DockOffer offer) {
    long readyAt = offer.readySince();
    long portWantedAt = offer.portWantedSince();
    long admittedAt = waiting.remove(lot);
    offer.noteSent(lot);
    // A saturating supply releases a lot when another leaves, which would tell the emulator too
    // much.
    log.noteSent(offer.stepper(), lot, mixKeeper.isPresent() ? readyAt : admittedAt);
    offer.dock().sendFor(lot, admittedAt, readyAt, portWantedAt);
    offers.noteChange(offer.dock());
  }

  private InvalidPlanException refusal(String fault) {
    return new InvalidPlanException("The dispatch rule " + ruleName + " " + fault + ".");
  }
}
