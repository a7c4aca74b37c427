package stepsim.simulation.dock;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Queue;
import java.util.function.Predicate;
import java.util.stream.Stream;
import stepsim.model.Fleet;
import stepsim.model.Lot;
import stepsim.model.LotTicket;
import stepsim.model.Scenario;
import stepsim.simulation.event.Context;

/** Where lots wait for a plan and a port. Once it is full, arrivals queue outside, unplanned. */
public final class Stocker {
  private final Context context;
  private final int places;
  private final List<Lot> unplanned = new ArrayList<>();

  /**
   * These lots keep their places to the end, since no stepper that may run them arrives in time.
   */
  private final List<Lot> withoutStepper = new ArrayList<>();

  private final Predicate<Lot> hasStepper;
  private final Queue<Lot> outside = new ArrayDeque<>();
  private int level;
  private Runnable afterAdmission = () -> {};

  public Stocker(Context context, Scenario scenario) {
    this.context = context;
    places = scenario.logistics().stockerPlaces();
    long end = Math.min(scenario.shifts().measuredUntil(), Fleet.NEVER);
    Predicate<LotTicket> canStart = scenario.fleet().canStartBefore(end);
    hasStepper = lot -> canStart.test(lot.ticket());
  }

  public void afterEachAdmission(Runnable action) {
    afterAdmission = action;
  }

  public void receive(Lot lot) {
    context.listener().arrived(lot);
    if (level >= places) {
      context.listener().keptOutside(lot);
    }
    outside.add(lot);
    admit();
  }

  void noteDeparture() {
    level--;
    admit();
  }

  /** In order of arrival. */
  public List<Lot> takeUnplanned() {
    if (unplanned.isEmpty()) {
      return List.of();
    }
    List<Lot> lots = List.copyOf(unplanned);
    unplanned.clear();
    return lots;
  }

  /** Takes back lots that cannot be planned yet. They are older than any that came meanwhile. */
  public void putBack(List<Lot> lots) {
    unplanned.addAll(0, lots);
  }

  /** In it and outside. */
  public int unplannedLots() {
    return withoutStepper.size() + unplanned.size() + outside.size();
  }

  /** Returns the lots that {@link #unplannedLots} counts. */
  public Stream<Lot> lotsWithoutPlan() {
    return Stream.of(withoutStepper, unplanned, outside).flatMap(Collection::stream);
  }

  /** Says whether some lot that has come may still get a plan. */
  public boolean hasLotsToPlan() {
    return !unplanned.isEmpty() || (!outside.isEmpty() && withoutStepper.size() < places);
  }

  public void close() {
    lotsWithoutPlan().forEach(context.listener()::neverPlanned);
  }

  private void admit() {
    while (level < places && !outside.isEmpty()) {
      Lot lot = outside.remove();
      level++;
      (hasStepper.test(lot) ? unplanned : withoutStepper).add(lot);
      context.listener().admitted(context.clock().now(), lot);
      afterAdmission.run();
    }
  }
}
