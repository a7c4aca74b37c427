package stepsim.analysis.choose;

import java.util.Optional;
import java.util.function.ToIntFunction;
import stepsim.model.Costs;
import stepsim.model.Fleet;
import stepsim.model.Tool;

/** The things in a fleet that {@code costs} can price. Unlimited ports count as none. */
record Hardware(long steppers, long ports, long sidePlaces) {
  static Hardware of(Fleet fleet) {
    return new Hardware(
        fleet.size(),
        count(fleet, tool -> tool.ports() == Tool.UNLIMITED ? 0 : tool.ports()),
        count(fleet, tool -> tool.sideBuffer().places()));
  }

  /**
   * Returns what this has more than the other. What it has less saves nothing, since that was paid
   * for.
   */
  Hardware addedTo(Hardware other) {
    return new Hardware(
        Math.max(0, steppers - other.steppers),
        Math.max(0, ports - other.ports),
        Math.max(0, sidePlaces - other.sidePlaces));
  }

  double costPerYear(Costs costs) {
    return steppers * costs.yearly(costs.stepper())
        + ports * costs.yearly(costs.port())
        + sidePlaces * costs.sidePlace().map(costs::yearly).orElse(0.0);
  }

  /**
   * Returns the key of {@code costs} that would be needed to price this, if that has no price. A
   * stepper's price may include its dock.
   */
  Optional<String> unpriced(Costs costs) {
    if (steppers > 0) {
      return Optional.of("stepper").filter(key -> costs.yearly(costs.stepper()) == 0);
    }
    if (ports > 0 && costs.yearly(costs.port()) == 0) {
      return Optional.of("port");
    }
    return Optional.of("side-place").filter(key -> sidePlaces > 0 && costs.sidePlace().isEmpty());
  }

  boolean isNothing() {
    return steppers + ports + sidePlaces == 0;
  }

  private static long count(Fleet fleet, ToIntFunction<Tool> ofTool) {
    return fleet.groups().stream()
        .mapToLong(group -> (long) group.count() * ofTool.applyAsInt(group.tool()))
        .sum();
  }
}
