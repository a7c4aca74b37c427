package stepsim.model;

import java.util.Optional;
import stepsim.support.Internal;

/**
 * A change of the rate at which lots arrive. It holds until a later step for the same lots.
 *
 * @param from the milliseconds from the start at which the level begins
 * @param level the rate as a share of the supply, where 1 leaves the supply as it is
 * @param product the product that it holds for; empty for every product
 * @param layer the name of the layers that it holds for; empty for every layer
 */
public record DemandStep(
    long from, double level, Optional<String> product, Optional<String> layer) {
  /** Says whether the step is for some lots only, and so changes the mix. */
  @Internal
  public boolean changesMix() {
    return product.isPresent() || layer.isPresent();
  }
}
