package stepsim.model;

import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import stepsim.support.Internal;

/**
 * A kind of lot: one layer of one product, with its own times, mask and qualified steppers. Where a
 * layer leaves its size, masks, family or steppers open, those of the {@link LotMix} hold.
 *
 * @param product the product's name, or an empty text if the layer belongs to none
 * @param share how common the layer is. Only the ratios between layers count
 * @param mask the name of the one mask that its lots need, which other layers may name too
 * @param masks in place of that, how many masks of its own the lots draw from, or {@link
 *     #MASK_EACH}
 * @param setup the family that the track must be set up for
 * @param steppers the numbers of the qualified steppers; empty if all are qualified
 * @param dedicated whether each lot is bound to one of the qualified steppers when it arrives
 */
public record Layer(
    String name,
    String product,
    double share,
    Route route,
    Optional<String> mask,
    OptionalInt masks,
    Optional<String> setup,
    Set<Integer> steppers,
    boolean dedicated,
    Optional<LotMix.Size> size) {

  /** This number of masks means that each lot has a mask of its own. */
  public static final int MASK_EACH = Integer.MAX_VALUE;

  public Layer {
    steppers = Set.copyOf(steppers);
  }

  /** Makes a layer that only groups the results of its lots. */
  @Internal
  public static Layer named(String name, String product) {
    return new Layer(
        name,
        product,
        1,
        Route.USUAL,
        Optional.empty(),
        OptionalInt.empty(),
        Optional.empty(),
        Set.of(),
        false,
        Optional.empty());
  }

  /** Returns a name that no other layer of the scenario has, such as P1/gate. */
  public String label() {
    return product.isEmpty() || name.isEmpty() ? product + name : product + "/" + name;
  }

  @Internal
  public Layer withProduct(String other) {
    return new Layer(name, other, share, route, mask, masks, setup, steppers, dedicated, size);
  }

  @Internal
  public Layer withShare(double other) {
    return new Layer(name, product, other, route, mask, masks, setup, steppers, dedicated, size);
  }

  Layer withRoute(Route other) {
    return new Layer(name, product, share, other, mask, masks, setup, steppers, dedicated, size);
  }

  @Internal
  public Layer withSize(Optional<LotMix.Size> other) {
    return new Layer(name, product, share, route, mask, masks, setup, steppers, dedicated, other);
  }

  /** Returns the masks that its lots draw from. There are none if each lot has its own. */
  @Internal
  public Optional<NamePool> maskPool() {
    int count = masks.orElse(1);
    if (count == MASK_EACH) {
      return Optional.empty();
    }
    return Optional.of(
        count == 1
            ? NamePool.only(mask.orElseGet(this::label))
            : NamePool.numbered(label() + "/M", count));
  }
}
