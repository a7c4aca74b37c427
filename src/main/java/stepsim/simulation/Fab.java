package stepsim.simulation;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import stepsim.model.FabState;
import stepsim.model.Fleet;
import stepsim.model.Lot;
import stepsim.model.Plan;
import stepsim.model.Stepper;
import stepsim.random.WaferTimes;

/** All the steppers of one replication. */
final class Fab {
  private final Clock clock;
  private final WaferTimes times;
  private final List<Dock> docks = new ArrayList<>();
  private Consumer<Dock> afterReturn = dock -> {};

  Fab(Clock clock, Fleet fleet, WaferTimes times, Listener listener) {
    this.clock = clock;
    this.times = times;
    for (Stepper stepper : fleet.steppers()) {
      docks.add(
          new Dock(clock, stepper, listener, () -> afterReturn.accept(dock(stepper.number()))));
    }
  }

  List<Dock> docks() {
    return docks;
  }

  void afterEachReturn(Consumer<Dock> action) {
    afterReturn = action;
  }

  FabState observe() {
    return new FabState(clock.now(), docks.stream().map(Dock::observe).toList());
  }

  /** Adds a plan to the work in hand. Nothing is emptied or reset. */
  void append(Plan plan, List<Lot> lots, boolean topUp) {
    int[] indices = plan.indicesIn(lots);
    for (int row = 0; row < indices.length; row++) {
      dock(plan.assignments().get(row).stepper()).append(lots.get(indices[row]), times, topUp);
    }
  }

  private Dock dock(int stepperNumber) {
    return docks.get(stepperNumber - 1);
  }
}
