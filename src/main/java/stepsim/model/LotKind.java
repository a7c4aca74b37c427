package stepsim.model;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import stepsim.support.Internal;

/**
 * Generated lots that are drawn alike. A layer is such a kind, and so is a share of {@code
 * lots.qualified}. A mix with neither has just one kind.
 *
 * @param share the kind's share of all lots
 * @param masks empty if each lot has a mask of its own
 * @param families empty if the lots name no family
 * @param steppers the numbers of the qualified steppers; empty if all are qualified
 */
@Internal
public record LotKind(
    double share,
    Optional<Layer> layer,
    LotMix.Size size,
    Optional<NamePool> masks,
    Optional<NamePool> families,
    Set<Integer> steppers) {

  /** Returns the kinds of a mix, layer by layer. Their shares add up to 1. */
  static List<LotKind> of(LotMix mix) {
    LotKind usual =
        new LotKind(
            1,
            Optional.empty(),
            mix.size(),
            pool("M", mix.masks()),
            pool("S", mix.setups()),
            Set.of());
    if (mix.layers().isEmpty()) {
      return usual.splitBy(mix.terms().qualified());
    }
    double total = mix.layers().all().stream().mapToDouble(Layer::share).sum();
    List<LotKind> kinds = new ArrayList<>();
    for (Layer layer : mix.layers().all()) {
      kinds.addAll(usual.asLayer(layer, layer.share() / total).splitBy(mix.terms().qualified()));
    }
    return kinds;
  }

  public Route route() {
    return layer.isPresent() ? layer.get().route() : Route.USUAL;
  }

  public boolean isDedicated() {
    return layer.isPresent() && layer.get().dedicated();
  }

  private LotKind asLayer(Layer own, double ofAll) {
    boolean leavesMasksOpen = own.mask().isEmpty() && own.masks().isEmpty();
    return new LotKind(
        ofAll,
        Optional.of(own),
        own.size().orElse(size),
        leavesMasksOpen && masks.isPresent() ? masks : own.maskPool(),
        own.setup().map(NamePool::only).or(() -> families),
        own.steppers());
  }

  /** The lots that none of the shares ties to some steppers come last. */
  private List<LotKind> splitBy(List<LotTerms.Qualified> qualified) {
    if (qualified.isEmpty() || !steppers.isEmpty()) {
      return List.of(this);
    }
    List<LotKind> kinds = new ArrayList<>();
    double untied = 1;
    for (LotTerms.Qualified some : qualified) {
      kinds.add(new LotKind(share * some.share(), layer, size, masks, families, some.steppers()));
      untied -= some.share();
    }
    kinds.add(new LotKind(share * Math.max(0, untied), layer, size, masks, families, Set.of()));
    return kinds;
  }

  private static Optional<NamePool> pool(String stem, OptionalInt count) {
    return count.isPresent()
        ? Optional.of(NamePool.numbered(stem, count.getAsInt()))
        : Optional.empty();
  }
}
