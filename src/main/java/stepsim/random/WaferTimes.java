package stepsim.random;

import stepsim.model.Lot;
import stepsim.model.Scenario;
import stepsim.model.Stepper;

/** How long wafers really take. Only the simulation may ask; schedulers know the recipes alone. */
public interface WaferTimes {
  /** The times of one lot's wafers on one stepper. */
  interface OfLot {
    long time(int wafer, int stage);
  }

  OfLot of(Lot lot, Stepper stepper);

  /** The scenario's per-wafer draws and noise. The result is not thread-safe. */
  static WaferTimes drawn(Scenario scenario, Streams streams) {
    return new DrawnWaferTimes(scenario, streams);
  }
}
