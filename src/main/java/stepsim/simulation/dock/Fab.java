package stepsim.simulation.dock;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import stepsim.model.FabState;
import stepsim.model.Lot;
import stepsim.model.Plan;
import stepsim.model.Scenario;
import stepsim.model.Stepper;
import stepsim.simulation.event.Clock;
import stepsim.simulation.event.Context;

/** All the steppers of one replication. */
public final class Fab {
  private final Clock clock;
  private final List<Dock> docks = new ArrayList<>();
  private Consumer<Dock> afterDispatch = dock -> {};

  public Fab(Context context, Scenario scenario, Stocker stocker) {
    clock = context.clock();
    Dock.Services services =
        new Dock.Services(
            stocker,
            new Vehicles(scenario.logistics().vehicles()),
            new Inspection(context.draws(), scenario.rework()),
            dock -> afterDispatch.accept(dock));

    for (Stepper stepper : scenario.fleet().steppers()) {
      docks.add(new Dock(context, stepper, scenario.fleet().turnOf(stepper), services));
    }
  }

  public List<Dock> docks() {
    return docks;
  }

  public Dock dock(int stepperNumber) {
    return docks.get(stepperNumber - 1);
  }

  /** Hears whenever a dock may have used up a lot: at each return, plan and end of a stop. */
  public void afterEachDispatch(Consumer<Dock> action) {
    afterDispatch = action;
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
}
