package stepsim.simulation.dispatch;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import org.jspecify.annotations.Nullable;
import stepsim.model.Lot;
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

/**
 * Starts lots as they come, without a shift plan. After the other events of an instant, it asks the
 * dispatch rule to choose a lot for each stepper that has room.
 */
public final class Dispatcher extends Clock.Alarm implements Dock.Demand {
  private final Stocker stocker;
  private final DispatchRule rule;
  private final String ruleName;
  private final WaitingLots waiting;
  private final List<DockOffer> offers = new ArrayList<>();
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
    waiting = new WaitingLots(scenario.fleet().steppers(), rule);
    fab.docks().forEach(dock -> offers.add(new DockOffer(context, dock, waiting, offers)));
    log = new ShiftLog(context, scenario.shifts(), fab);
    mixKeeper =
        scenario.demand().isSaturating()
            ? Optional.of(new MixKeeper(scenario.fleet()))
            : Optional.empty();
    end = scenario.shifts().measuredUntil();
    fab.reportTo(this);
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
          long inStock = (long) waiting.size() + stocker.unplannedLots();
          for (DockOffer offer : offers) {
            inStock += offer.dock().lotsHeld();
          }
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
    lookSoon();
  }

  @Override
  public OptionalLong portWantedSince(Dock dock) {
    return OptionalLong.of(offers.get(dock.stepper().number() - 1).portWantedSince());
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
    offers.forEach(DockOffer::noteWhatWaits);
  }

  private void lookSoon() {
    if (!isSet()) {
      setIn(0);
    }
  }

  /**
   * Returns the offer for the stepper to serve next, or null if there is none. Of the steppers that
   * have room and may take a waiting lot, the one that holds the fewest wafers goes first.
   */
  private @Nullable DockOffer nextToServe() {
    if (now() < end) {
      accept(stocker.takeUnplanned());
    }
    DockOffer next = null;
    for (int i = 0; i < offers.size() && !waiting.isEmpty(); i++) {
      DockOffer offer = offers.get(i);
      Dock dock = offer.dock();
      boolean holdsFewer = next == null || dock.wafersHeld() < next.dock().wafersHeld();
      if (holdsFewer && dock.canSend() && offer.hasLots()) {
        next = offer;
      }
    }
    return next;
  }

  private DockOffer placeFor(Lot lot, DockOffer offer) {
    Stepper stepper = rule.place(lot, offer);
    if (stepper != null && stepper.number() == offer.stepper().number()) {
      return offer;
    }
    return offers.stream()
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
  }

  private InvalidPlanException refusal(String fault) {
    return new InvalidPlanException("The dispatch rule " + ruleName + " " + fault + ".");
  }
}
