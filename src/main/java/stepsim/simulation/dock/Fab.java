package stepsim.simulation.dock;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.BiConsumer;
import stepsim.model.FabState;
import stepsim.model.Lot;
import stepsim.model.Plan;
import stepsim.model.Scenario;
import stepsim.model.Stepper;
import stepsim.model.StopCalendar;
import stepsim.simulation.event.Clock;
import stepsim.simulation.event.Context;
import stepsim.simulation.tool.Line;
import stepsim.simulation.tool.MaskStore;

/** All the steppers of one replication. */
public final class Fab {
  private final Clock clock;
  private final MaskStore masks;
  private final List<Dock> docks = new ArrayList<>();
  private Dock.Demand demand = dock -> {};

  public Fab(Context context, Scenario scenario, Stocker stocker) {
    clock = context.clock();
    masks = new MaskStore(clock, scenario.logistics().masks(), this::offerMasks);
    Dock.Services services =
        new Dock.Services(
            stocker,
            new Vehicles(scenario.logistics().vehicles()),
            new Inspection(context.draws(), scenario.rework()),
            new Line.Shared(masks, scenario.rework() > 0),
            () -> demand);

    for (Stepper stepper : scenario.fleet().steppers()) {
      StopCalendar known =
          scenario.scheduler().knowsMaintenance()
              ? StopCalendar.of(stepper, scenario.fleet())
              : StopCalendar.EMPTY;
      docks.add(new Dock(context, stepper, scenario.fleet().turnOf(stepper), known, services));
    }
  }

  public MaskStore masks() {
    return masks;
  }

  public List<Dock> docks() {
    return docks;
  }

  public Dock dock(int stepperNumber) {
    return docks.get(stepperNumber - 1);
  }

  public void reportTo(Dock.Demand source) {
    demand = source;
  }

  public boolean hasWork() {
    return docks.stream().anyMatch(Dock::hasWork);
  }

  public FabState observe() {
    return new FabState(clock.now(), docks.stream().map(Dock::observe).toList());
  }

  /** Adds a plan to the work in hand. Nothing is emptied or reset. */
  public void append(Plan plan, List<Lot> lots, BiConsumer<Dock, Lot> how) {
    int[] indices = plan.indicesIn(lots);
    for (int row = 0; row < indices.length; row++) {
      how.accept(dock(plan.assignments().get(row).stepper()), lots.get(indices[row]));
    }
  }

  /** A mask has come free. The stepper whose list has waited longest has the first chance. */
  private void offerMasks() {
    docks.stream()
        .filter(Dock::canSend)
        .sorted(Comparator.comparingLong(Dock::firstReadyAt))
        .toList()
        .forEach(Dock::sendForPlannedLots);
  }
}
