package stepsim.experiment.load;

import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import stepsim.measure.capacity.Capacity;
import stepsim.measure.capacity.CapacityModel;
import stepsim.model.Stepper;
import stepsim.model.Tool;
import stepsim.study.AlignerState;
import stepsim.study.Limit;

/**
 * Names what limits a fleet that falls short of its mean times. Mean times may say that the aligner
 * sets the pace, while in the simulation it often waits for a port or a mask. The planner then
 * needs to hear of the ports or the masks.
 */
public final class ObservedLimits {
  /**
   * A shortfall, and a wait that explains it, count from this share on. It was set by judgement.
   */
  private static final double NOTABLE = 0.05;

  private ObservedLimits() {}

  /**
   * Returns the limits of a simulated capacity.
   *
   * @param alignerShares the share of the aligners' time in each state, with lots always at hand
   */
  public static List<Limit> of(
      CapacityModel model, Capacity simulated, ToDoubleFunction<AlignerState> alignerShares) {
    double forPorts = alignerShares.applyAsDouble(AlignerState.PORT_STARVATION);
    double forMasks = alignerShares.applyAsDouble(AlignerState.WAITING_FOR_MASK);
    boolean fallsShort = simulated.lotsPerHour() < (1 - NOTABLE) * model.estimate().lotsPerHour();
    Limit first = simulated.limits().get(0);
    if (!fallsShort || Math.max(forPorts, forMasks) < NOTABLE || first.steppers().isEmpty()) {
      return simulated.limits();
    }
    if (forMasks > forPorts) {
      return List.of(new Limit(Limit.Resource.MASK, Optional.empty(), List.of(), false));
    }
    List<Stepper> all = model.scenario().fleet().steppers();
    List<Integer> withPorts =
        simulated.steppers().stream()
            .filter(number -> all.get(number - 1).tool().ports() != Tool.UNLIMITED)
            .toList();
    return withPorts.isEmpty()
        ? simulated.limits()
        : List.of(new Limit(Limit.Resource.PORTS, Optional.empty(), withPorts, first.tied()));
  }
}
