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
 * The rule {@code auto}. It finds a good order for the first waiting lots with the emulator, and
 * starts the first of that order. They are the oldest, unless the objective ranks them. All of them
 * count in it, so the awkward ones are not left over.
 */
final class LookAhead implements DispatchRule {
  private final EmulatorMode mode;
  private final Objective objective;
  private final LookAheadParameters parameters;
  private final Map<String, Integer> timesPassed = new HashMap<>();

  /** By stepper: the family of the last lot that named one. */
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
      chosen = new TrialOrder(offer, lots, mode, objective, parameters.lotsDelayed()).goodOrder()[0];
    }
    lots.subList(0, chosen).forEach(lot -> timesPassed.merge(lot.name(), 1, Integer::sum));
    timesPassed.remove(lots.get(chosen).name());
    return lots.get(chosen);
  }

  @Override
  public long rank(Lot lot, Stepper stepper) {
    return objective.rank(lot, stepper);
  }

  /** Another stepper gets the lot if it is spared a change, or is of a kind that is quicker. */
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
   * The first lots, oldest first, and others that would spare the stepper a set-up or a mask
   * change.
   */
  private List<Lot> candidates(Offer offer) {
    List<Lot> lots = new ArrayList<>();
    Iterator<Lot> waiting = offer.lots().iterator();
    while (lots.size() < parameters.firstLots() && waiting.hasNext()) {
      lots.add(waiting.next());
    }
    // Lots of one size, one after the other, would be a poor start for the order.
    lots.sort(Comparator.comparingLong(Lot::release));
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

  private long cost(Lot lot, Offer offer) {
    long back =
        new TrialOrder(offer, List.of(lot), mode, Objectives.MAKESPAN, parameters.lotsDelayed())
            .returnOfFirst();
    return back + parameters.weightOfChanges() * changes(lot, offer);
  }

  /** The planned time of the mask move, the mask change and the set-up that the lot would need. */
  private long changes(Lot lot, Offer offer) {
    Tool tool = offer.stepper().tool();
    boolean sameMask = offer.lastSent().filter(last -> last.mask().equals(lot.mask())).isPresent();

    return offer.maskMove(lot)
        + (sameMask ? 0 : tool.maskChange())
        + (needsSetUp(lot, offer) ? tool.trackSetup() : 0);
  }
}
