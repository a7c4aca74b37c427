package stepsim.study;

import java.util.List;

/**
 * A set of steppers that some lots are confined to, and how full those lots make it. Lots that may
 * also run elsewhere do not count.
 *
 * @param steppers their numbers, in order
 * @param layers the names of the layers that can run only on these steppers
 * @param load the work of the confined lots as a share of these steppers' capacity
 */
public record GroupLoad(List<Integer> steppers, List<String> layers, Estimate load) {
  public GroupLoad {
    steppers = List.copyOf(steppers);
    layers = List.copyOf(layers);
  }
}
