package stepsim.model;

import java.util.List;
import java.util.OptionalInt;
import stepsim.support.Internal;

/**
 * What generated lots look like.
 *
 * @param masks how many shared masks the lots draw from; empty if each lot has its own mask
 * @param setups how many families of track set-up the lots draw from; empty if no lot has a family
 */
public record LotMix(Size size, OptionalInt masks, OptionalInt setups, LotTerms terms) {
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

  public LotMix(Size size, OptionalInt masks) {
    this(size, masks, OptionalInt.empty(), LotTerms.NONE);
  }

  /**
   * Returns the approximate mean size of a lot, which is at least one wafer. It ignores that empty
   * lots are drawn again, which matters only at very low yields: at 2% this gives 1, while {@link
   * #meanWafersPerLot} gives 1.26.
   */
  public double roughWafersPerLot() {
    return size instanceof Yield survival
        ? Math.max(1, FULL_LOT * survival.share())
        : ((Wafers) size).count();
  }

  public double meanWafersPerLot() {
    if (size instanceof Yield survival) {
      double notEmpty = -StrictMath.expm1(FULL_LOT * StrictMath.log1p(-survival.share()));
      return FULL_LOT * survival.share() / notEmpty;
    }
    return ((Wafers) size).count();
  }

  @Internal
  public LotMix withSize(Size other) {
    return new LotMix(other, masks, setups, terms);
  }

  LotMix withoutQualified() {
    return new LotMix(
        size,
        masks,
        setups,
        new LotTerms(terms.hotShare(), terms.hotWeight(), terms.dueAfter(), List.of()));
  }

  public boolean isRandom() {
    boolean randomSize = size instanceof Yield survival && survival.share() < 1;
    return randomSize || masks.orElse(1) > 1 || setups.orElse(1) > 1 || terms.isRandom();
  }
}
