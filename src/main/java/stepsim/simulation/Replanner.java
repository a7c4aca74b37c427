package stepsim.simulation;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import stepsim.model.FabState;
import stepsim.model.Lot;
import stepsim.model.Plan;

/**
 * Plans the lots that are still in the stocker afresh at each boundary, together with the new ones.
 * A lot that has been replanned often enough keeps its stepper and goes ahead of all that have not,
 * so none is put off for ever.
 */
final class Replanner {
  private final Fab fab;
  private final Planner planner;
  private final Listener listener;
  private final int mostReplans;

  Replanner(Fab fab, Planner planner, Listener listener, int mostReplans) {
    this.fab = fab;
    this.planner = planner;
    this.listener = listener;
    this.mostReplans = mostReplans;
  }

  void planShift(List<Lot> arrived) {
    List<Carrier> recalled = fab.docks().stream().flatMap(dock -> dock.recall().stream()).toList();
    FabState cleared = fab.observe();
    List<Plan.Assignment> queued = new ArrayList<>();
    Map<String, Carrier> loose = new LinkedHashMap<>();
    for (Carrier carrier : recalled) {
      if (carrier.replans() < mostReplans) {
        loose.put(carrier.lot().name(), carrier);
      } else {
        queued.add(new Plan.Assignment(carrier.stepper().number(), carrier.lot().name()));
        fab.dock(carrier.stepper().number()).appendAgain(carrier);
      }
    }
    List<Lot> lots = inOrderOfArrival(loose.values(), arrived);
    Plan plan = lots.isEmpty() ? new Plan(List.of()) : planner.planAtBoundary(fab.observe(), lots);
    queued.addAll(plan.assignments());
    if (!queued.isEmpty()) {
      listener.queued(cleared, inOrderOfArrival(recalled, arrived), new Plan(queued));
    }
    fab.append(plan, lots, (dock, lot) -> append(dock, lot, loose.get(lot.name())));
  }

  private static void append(Dock dock, Lot lot, @Nullable Carrier before) {
    if (before == null) {
      dock.append(lot, false);
    } else {
      dock.appendAgain(before);
    }
  }

  private static List<Lot> inOrderOfArrival(Collection<Carrier> recalled, List<Lot> arrived) {
    return Stream.concat(recalled.stream().map(Carrier::lot), arrived.stream())
        .sorted(Comparator.comparingLong(Lot::release))
        .toList();
  }
}
