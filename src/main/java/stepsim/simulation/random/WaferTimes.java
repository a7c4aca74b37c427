package stepsim.simulation.random;

import stepsim.model.Lot;
import stepsim.model.Scenario;
import stepsim.model.Stepper;

/** How long wafers really take. Only the simulation may ask; schedulers know the recipes alone. */
public interface WaferTimes {
  /** The lot's times on this stepper, by wafer and then by stage. Wafers may share a row. */
  long[][] of(Lot lot, Stepper stepper);

  /** The scenario's per-wafer draws and noise. The result is not thread-safe. */
  static WaferTimes drawn(Scenario scenario, Streams streams) {
    return new DrawnWaferTimes(scenario, streams);
  }
}
