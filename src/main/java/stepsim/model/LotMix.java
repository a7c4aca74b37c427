package stepsim.model;

import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import stepsim.support.Internal;

/**
 * What generated lots look like. With layers, the size, masks, families and qualified shares hold
 * for the layers that give none of their own.
 *
 * @param masks how many shared masks the lots draw from; empty if each lot, or each layer, has its
 *     own
 * @param setups how many families of track set-up the lots draw from; empty if no lot has a family
 * @param steps how the rate of the lots changes over time
 */
public record LotMix(
    Size size,
    OptionalInt masks,
    OptionalInt setups,
    LotTerms terms,
    Layers layers,
    List<DemandStep> steps) {
  /** A full carrier holds this many wafers. */
  public static final int FULL_LOT = 25;

  /** How many wafers a lot has. */
  public sealed interface Size {}

  /**
   * A random lot size, in which each wafer of a full lot survives with the probability {@code
   * share}, from 0 to 1. A lot with no wafers left is drawn again.
   */
  public record Yield(double share) implements Size {}

  /** A lot size that is the same for every lot. */
  public record Wafers(int count) implements Size {}

  public LotMix {
    steps = List.copyOf(steps);
  }

  /** Makes a mix that has no layers, and whose rate never changes. */
  public LotMix(Size size, OptionalInt masks, OptionalInt setups, LotTerms terms) {
    this(size, masks, setups, terms, Layers.NONE, List.of());
  }

  public LotMix(Size size, OptionalInt masks) {
    this(size, masks, OptionalInt.empty(), LotTerms.NONE);
  }

  /** Returns the kinds of lot, whose shares add up to 1. */
  @Internal
  public List<LotKind> kinds() {
    return LotKind.of(this);
  }

  /**
   * Returns the approximate mean size of a lot, which is at least one wafer. It ignores that empty
   * lots are drawn again, which matters only at very low yields: at 2% this gives 1, while {@link
   * #meanWafersPerLot} gives 1.26.
   */
  public double roughWafersPerLot() {
    return meanOf(
        one ->
            one instanceof Yield survival
                ? Math.max(1, FULL_LOT * survival.share())
                : meanWafers(one));
  }

  public double meanWafersPerLot() {
    return meanOf(LotMix::meanWafers);
  }

  static double meanWafers(Size size) {
    if (size instanceof Yield survival) {
      double notEmpty = -StrictMath.expm1(FULL_LOT * StrictMath.log1p(-survival.share()));
      return FULL_LOT * survival.share() / notEmpty;
    }
    return ((Wafers) size).count();
  }

  private double meanOf(ToDoubleFunction<Size> wafers) {
    double usual = wafers.applyAsDouble(size);
    double excess = 0;
    double shares = 0;
    for (Layer layer : layers.all()) {
      shares += layer.share();
      if (layer.size().isPresent()) {
        excess += layer.share() * (wafers.applyAsDouble(layer.size().get()) - usual);
      }
    }
    return excess == 0 ? usual : usual + excess / shares;
  }

  /** Gives every lot this size, whatever its layer says. */
  @Internal
  public LotMix withSize(Size other) {
    return new LotMix(
        other,
        masks,
        setups,
        terms,
        layers.withEach(layer -> layer.withSize(Optional.empty())),
        steps);
  }

  @Internal
  public LotMix with(Layers otherLayers, List<DemandStep> otherSteps) {
    return new LotMix(size, masks, setups, terms, otherLayers, otherSteps);
  }

  /**
   * Returns the mix of the layers that a stepper may run, or the whole mix if there are none. The
   * other layers may be slowest at a stage that the stepper's own lots skip.
   */
  @Internal
  public LotMix layersOf(Stepper stepper) {
    List<Layer> own =
        layers.all().stream()
            .filter(
                layer -> layer.steppers().isEmpty() || layer.steppers().contains(stepper.number()))
            .toList();
    return own.stream().anyMatch(layer -> layer.share() > 0)
        ? with(new Layers(own, false), steps)
        : this;
  }

  LotMix withoutQualified() {
    return new LotMix(
        size,
        masks,
        setups,
        new LotTerms(terms.hotShare(), terms.hotWeight(), terms.dueAfter(), List.of()),
        layers,
        steps);
  }

  public boolean isRandom() {
    List<LotKind> kinds = kinds().stream().filter(kind -> kind.share() > 0).toList();
    return terms.isRandom() || kinds.size() > 1 || kinds.stream().anyMatch(LotMix::isDrawn);
  }

  private static boolean isDrawn(LotKind kind) {
    boolean randomSize = kind.size() instanceof Yield survival && survival.share() < 1;
    return randomSize
        || kind.isDedicated()
        || Stream.of(kind.masks(), kind.families())
            .flatMap(Optional::stream)
            .anyMatch(pool -> pool.count() > 1);
  }
}
