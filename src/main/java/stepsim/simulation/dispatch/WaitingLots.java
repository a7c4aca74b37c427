package stepsim.simulation.dispatch;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.IntConsumer;
import stepsim.model.Lot;
import stepsim.model.Mask;
import stepsim.model.Stepper;
import stepsim.scheduler.DispatchRule;
import stepsim.simulation.dock.Dock;
import stepsim.simulation.dock.Fab;
import stepsim.simulation.tool.MaskShelf;
import stepsim.simulation.tool.MaskStore;

/** The lots in the stocker, kept in the rule's order for each stepper. */
final class WaitingLots {
  private final DispatchRule rule;
  private final List<Stepper> steppers;
  private final List<Stepper> oneOfEachKind = new ArrayList<>();
  private final List<QualifiedLots> byStepper = new ArrayList<>();
  private final Map<String, Waiting> byName = new HashMap<>();
  private final MaskStore masks;
  private final IntConsumer concerns;

  /** By mask that can be out of reach: the steppers that any of its lots were ever tied to. */
  private final Map<Mask, Set<Integer>> tiedByMask = new HashMap<>();

  private long arrivals;

  private record Listing(LotIndex index, LotIndex.Entry entry) {}

  private record Waiting(Lot lot, long admittedAt, List<Listing> listings) {}

  /** The consumer gets the number of each stepper that a change concerns apart from its kind. */
  WaitingLots(Fab fab, DispatchRule rule, IntConsumer concerns) {
    this.rule = rule;
    this.concerns = concerns;
    masks = fab.masks();
    steppers = fab.docks().stream().map(Dock::stepper).toList();
    Map<Integer, LotIndex> openByKind = new HashMap<>();
    for (Dock dock : fab.docks()) {
      Stepper stepper = dock.stepper();
      MaskShelf shelf = dock.line().masks();
      if (!openByKind.containsKey(stepper.kind())) {
        oneOfEachKind.add(stepper);
      }
      LotIndex open =
          openByKind.computeIfAbsent(stepper.kind(), kind -> new LotIndex(shelf::isFree));
      byStepper.add(new QualifiedLots(open, new LotIndex(shelf::isFree), shelf));
    }
  }

  int size() {
    return byName.size();
  }

  boolean isEmpty() {
    return byName.isEmpty();
  }

  QualifiedLots of(Stepper stepper) {
    return byStepper.get(stepper.number() - 1);
  }

  boolean contains(Lot lot) {
    Waiting waiting = byName.get(lot.name());
    return waiting != null && waiting.lot().equals(lot);
  }

  void add(Lot lot, long now) {
    arrivals++;
    List<Listing> listings = new ArrayList<>();
    if (lot.ticket().steppers().isEmpty()) {
      oneOfEachKind.forEach(stepper -> listings.add(list(lot, stepper, of(stepper).open())));
    }
    for (int number : lot.ticket().steppers()) {
      Stepper stepper = steppers.get(number - 1);
      listings.add(list(lot, stepper, of(stepper).tied()));
      if (lot.mask().shared() && of(stepper).masks().isLimited()) {
        tiedByMask.computeIfAbsent(lot.mask(), mask -> new TreeSet<>()).add(number);
      }
    }
    noteConcerned(lot);
    byName.put(lot.name(), new Waiting(lot, now, listings));
  }

  /** Returns when it was let into the stocker. */
  long remove(Lot lot) {
    Waiting waiting = requireNonNull(byName.remove(lot.name()));
    waiting.listings().forEach(listing -> listing.index().remove(listing.entry()));
    noteConcerned(lot);
    return waiting.admittedAt();
  }

  /** A copy of the mask has begun or ceased to be needed. */
  void recheck(Mask mask) {
    for (Stepper stepper : oneOfEachKind) {
      of(stepper).open().recheck(mask);
    }
    for (int number : tiedByMask.getOrDefault(mask, Set.of())) {
      byStepper.get(number - 1).tied().recheck(mask);
      concerns.accept(number);
    }
    masks.forEachPlaceOf(mask, concerns);
  }

  private void noteConcerned(Lot lot) {
    lot.ticket().steppers().forEach(concerns::accept);
    masks.forEachPlaceOf(lot.mask(), concerns);
  }

  private Listing list(Lot lot, Stepper stepper, LotIndex index) {
    LotIndex.Entry entry =
        new LotIndex.Entry(lot.ticket().priority(), rule.rank(lot, stepper), arrivals, lot);
    index.add(entry);
    return new Listing(index, entry);
  }
}
