package stepsim.model;

import java.util.List;
import java.util.OptionalInt;
import stepsim.support.Internal;

/**
 * What generated lots look like.
 *
 * @param masks how many shared masks they draw from; if absent, each has its own
 * @param setups how many families of track set-up they draw from; if absent, they name none
 */
public record LotMix(Size size, OptionalInt masks, OptionalInt setups, LotTerms terms) {
  /** The wafers in a full carrier. */
  public static final int FULL_LOT = 25;

  /** How many wafers a lot has. */
  public sealed interface Size {}

  /** Each wafer of a full lot survives with this probability; empty lots are drawn again. */
  public record Yield(double share) implements Size {}

  /** The same number in every lot. */
  public record Wafers(int count) implements Size {}

  public LotMix(Size size, OptionalInt masks) {
    this(size, masks, OptionalInt.empty(), LotTerms.NONE);
  }

  /** The mean, but for the empty lots that are drawn again at the lowest yields. */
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
