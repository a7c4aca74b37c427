package stepsim.simulation.supply;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import stepsim.model.FabState;
import stepsim.model.Lot;
import stepsim.model.Plan;
import stepsim.simulation.dock.Dock;
import stepsim.simulation.dock.Fab;
import stepsim.simulation.event.Listener;
import stepsim.simulation.tool.PlannedLot;

/**
 * Plans the lots that are still in the stocker afresh at each boundary, together with the new ones.
 * A lot that has been replanned often enough is settled: only a hotter lot may still pass it, and
 * it keeps its stepper unless that is down.
 */
public final class Replanner {
  private final Fab fab;
  private final Planner planner;
  private final Listener listener;
  private final int mostReplans;

  // Of the boundary that is being planned.
  private final Map<String, PlannedLot> recalled = new LinkedHashMap<>();
  private final List<Plan.Assignment> queued = new ArrayList<>();

  public Replanner(Fab fab, Planner planner, Listener listener, int mostReplans) {
    this.fab = fab;
    this.planner = planner;
    this.listener = listener;
    this.mostReplans = mostReplans;
  }

  public void planShift(List<Lot> arrived) {
    recalled.clear();
    queued.clear();
    for (Dock dock : fab.docks()) {
      dock.queue().recall().forEach(planned -> recalled.put(planned.lot().name(), planned));
    }
    FabState cleared = fab.observe();
    List<Lot> all =
        Stream.concat(recalled.values().stream().map(PlannedLot::lot), arrived.stream())
            .sorted(Comparator.comparingLong(Lot::arrival))
            .toList();

    List<Lot> loose = new ArrayList<>(all.stream().filter(lot -> !isSettled(lot)).toList());
    settledHottestFirst()
        .forEach(
            (priority, settled) -> {
              Predicate<Lot> isHotter = lot -> lot.ticket().priority() > priority;
              plan(loose.stream().filter(isHotter).toList());
              loose.removeIf(isHotter);
              keep(settled, cleared);
            });
    plan(loose);
    if (!queued.isEmpty()) {
      listener.queued(cleared, all, new Plan(queued));
    }
  }

  private boolean isSettled(Lot lot) {
    PlannedLot before = recalled.get(lot.name());
    return before != null && before.replans() >= mostReplans;
  }

  private Map<Integer, List<PlannedLot>> settledHottestFirst() {
    return recalled.values().stream()
        .filter(planned -> isSettled(planned.lot()))
        .collect(
            Collectors.groupingBy(
                planned -> planned.lot().ticket().priority(), TreeMap::new, Collectors.toList()))
        .descendingMap();
  }

  /** Settled lots keep their order. The scheduler finds a stepper for those whose own is down. */
  private void keep(List<PlannedLot> settled, FabState state) {
    List<Lot> stranded = new ArrayList<>();
    for (PlannedLot planned : settled) {
      int stepper = planned.stepper().number();
      if (state.steppers().get(stepper - 1).impassableFor() > 0) {
        stranded.add(planned.lot());
      } else {
        append(stepper, planned.lot());
      }
    }
    if (!stranded.isEmpty()) {
      List<Lot> byArrival =
          stranded.stream().sorted(Comparator.comparingLong(Lot::arrival)).toList();
      Map<String, Integer> steppers =
          planner.planAtBoundary(fab.observe(), byArrival).assignments().stream()
              .collect(Collectors.toMap(Plan.Assignment::lot, Plan.Assignment::stepper));
      stranded.forEach(lot -> append(requireNonNull(steppers.get(lot.name())), lot));
    }
  }

  private void plan(List<Lot> lots) {
    if (!lots.isEmpty()) {
      Plan plan = planner.planAtBoundary(fab.observe(), lots);
      fab.append(plan, lots, (dock, lot) -> append(dock.stepper().number(), lot));
    }
  }

  private void append(int stepper, Lot lot) {
    queued.add(new Plan.Assignment(stepper, lot.name()));
    PlannedLot before = recalled.get(lot.name());
    if (before == null) {
      fab.dock(stepper).queue().append(lot, false);
    } else {
      fab.dock(stepper).queue().appendAgain(before);
    }
  }
}
