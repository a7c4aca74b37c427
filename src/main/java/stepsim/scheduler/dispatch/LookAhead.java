package stepsim.scheduler.dispatch;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import stepsim.model.EmulatorMode;
import stepsim.model.Lot;
import stepsim.model.Stepper;
import stepsim.model.Tool;
import stepsim.scheduler.DispatchRule;
import stepsim.scheduler.Objective;
import stepsim.scheduler.Offer;
import stepsim.scheduler.cost.Objectives;

/**
 * The dispatch rule {@code auto}. It uses the emulator to find a good order for the lots at the
 * front of the queue, and starts the first lot of that order. The front of the queue holds the
 * oldest lots, unless the objective ranks them otherwise. Ordering all these lots, rather than
 * picking the best single lot, keeps the awkward lots from being left until last.
 */
final class LookAhead implements DispatchRule {
  private final EmulatorMode mode;
  private final Objective objective;
  private final LookAheadParameters parameters;

  /** This counts, by lot name, how often a later candidate was chosen ahead of the lot. */
  private final Map<String, Integer> timesPassed = new HashMap<>();

  /**
   * This gives, by stepper number, the family of the last lot with a family that the stepper got.
   */
  private final Map<Integer, String> families = new HashMap<>();

  LookAhead(EmulatorMode mode, Objective objective) {
    this(mode, objective, LookAheadParameters.DEFAULT);
  }

  LookAhead(EmulatorMode mode, Objective objective, LookAheadParameters parameters) {
    this.parameters = parameters;
    this.objective = objective;
    this.mode = mode;
  }

  @Override
  public Lot choose(Offer offer) {
    List<Lot> lots = candidates(offer);
    int chosen = 0;
    if (lots.size() > 1
        && timesPassed.getOrDefault(lots.get(0).name(), 0) < parameters.mostPasses()) {
      chosen =
          new TrialOrder(offer, lots, mode, objective, parameters.lotsDelayed()).goodOrder()[0];
    }
    lots.subList(0, chosen).forEach(lot -> timesPassed.merge(lot.name(), 1, Integer::sum));
    timesPassed.remove(lots.get(chosen).name());
    return lots.get(chosen);
  }

  @Override
  public long rank(Lot lot, Stepper stepper) {
    return objective.rank(lot, stepper);
  }

  /**
   * Chooses the stepper for a lot. Another stepper is considered only if it is of another kind or
   * needs less time for changes, and it gets the lot if its {@link #cost} is lower.
   */
  @Override
  public Stepper place(Lot lot, Offer offer) {
    List<Offer> rivals =
        offer.rivalsFor(lot).stream()
            .filter(
                rival ->
                    rival.stepper().kind() != offer.stepper().kind()
                        || changes(lot, rival) < changes(lot, offer))
            .sorted(Comparator.comparingLong(rival -> changes(lot, rival)))
            .limit(parameters.mostRivals())
            .toList();
    Offer best = offer;
    long least = rivals.isEmpty() ? 0 : cost(lot, offer);
    for (Offer rival : rivals) {
      long cost = cost(lot, rival);
      if (cost < least) {
        best = rival;
        least = cost;
      }
    }
    int number = best.stepper().number();
    lot.setup().ifPresent(family -> families.put(number, family));
    return best.stepper();
  }

  /**
   * Returns the lots at the front of the queue, oldest first. Up to two more lots follow: one that
   * needs no set-up, and one that needs no mask change.
   */
  private List<Lot> candidates(Offer offer) {
    List<Lot> lots = new ArrayList<>();
    Iterator<Lot> waiting = offer.lots().iterator();
    while (lots.size() < parameters.firstLots() && waiting.hasNext()) {
      lots.add(waiting.next());
    }
    // A ranking by work puts lots of one size together, which would be a poor order to start from.
    lots.sort(Comparator.comparingLong(Lot::arrival));
    if (offer.stepper().tool().needsSetups()) {
      for (int read = 0; read < parameters.readForFamily() && waiting.hasNext(); read++) {
        Lot lot = waiting.next();
        if (!needsSetUp(lot, offer)) {
          lots.add(lot);
          break;
        }
      }
    }
    DispatchRules.withLastMask(offer).filter(lot -> !lots.contains(lot)).ifPresent(lots::add);
    return lots;
  }

  private boolean needsSetUp(Lot lot, Offer offer) {
    String family = families.get(offer.stepper().number());
    return family != null && !lot.setup().orElse(family).equals(family);
  }

  /**
   * Returns when the lot would be back from the stepper, plus a penalty for the changes it needs.
   */
  private long cost(Lot lot, Offer offer) {
    long back =
        new TrialOrder(offer, List.of(lot), mode, Objectives.MAKESPAN, parameters.lotsDelayed())
            .returnOfFirst();
    return back + parameters.weightOfChanges() * changes(lot, offer);
  }

  /** Returns the planned time of the mask move, mask change and set-up that the lot would need. */
  private long changes(Lot lot, Offer offer) {
    Tool tool = offer.stepper().tool();
    boolean sameMask = offer.lastSent().filter(last -> last.mask().equals(lot.mask())).isPresent();

    return offer.maskMove(lot)
        + (sameMask ? 0 : tool.maskChange())
        + (needsSetUp(lot, offer) ? tool.trackSetup() : 0);
  }
}
