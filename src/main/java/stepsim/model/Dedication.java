package stepsim.model;

import java.util.Arrays;
import java.util.List;
import stepsim.support.Internal;

/** The chances with which a lot of a dedicated layer is bound to each stepper. */
@Internal
public final class Dedication {
  private final List<Stepper> steppers;
  private final List<Tool> tools;

  public Dedication(Fleet fleet) {
    steppers = fleet.steppers();
    tools = fleet.tools();
  }

  /**
   * Returns each stepper's chance, in the order of their numbers. The chances follow the steppers'
   * speeds at this lot, among the qualified steppers that are available at the given time. If none
   * is available yet, they go to those that will be first. Docks play no part in the speeds, so
   * designs with other docks bind each lot alike.
   */
  public double[] chances(LotTicket lot, long time) {
    long firstAvailable = Long.MAX_VALUE;
    for (Stepper stepper : steppers) {
      if (lot.mayRunOn(stepper.number())) {
        firstAvailable = Math.min(firstAvailable, stepper.availableFrom());
      }
    }
    double[] speeds = new double[tools.size()];
    Arrays.setAll(speeds, kind -> 1 / Math.max(1, MeanWork.of(tools.get(kind), lot).pace()));
    double[] chances = new double[steppers.size()];
    double total = 0;
    for (Stepper stepper : steppers) {
      if (lot.mayRunOn(stepper.number())
          && stepper.availableFrom() <= Math.max(time, firstAvailable)) {
        chances[stepper.number() - 1] = speeds[stepper.kind()];
        total += speeds[stepper.kind()];
      }
    }
    for (int index = 0; index < chances.length; index++) {
      chances[index] /= total;
    }
    return chances;
  }
}
