package stepsim.study;

import java.util.Map;
import java.util.Set;

/**
 * Which steppers may run one layer of one product, and how its lots were shared among them.
 *
 * @param product the product's name, or an empty text if the layer belongs to none
 * @param qualified the numbers of the steppers that may run some of its lots; empty if all may
 * @param lotsByStepper the lots that were planned after the warm-up in all replications together,
 *     by the number of the stepper that ran them. A stepper that ran none is left out
 */
public record LayerSharing(
    String layer, String product, Set<Integer> qualified, Map<Integer, Long> lotsByStepper) {

  public boolean mayRunOn(int stepper) {
    return qualified.isEmpty() || qualified.contains(stepper);
  }

  public long lotsOn(int stepper) {
    return lotsByStepper.getOrDefault(stepper, 0L);
  }

  /** Returns the lots on all steppers together. */
  public long lots() {
    return lotsByStepper.values().stream().mapToLong(Long::longValue).sum();
  }
}
