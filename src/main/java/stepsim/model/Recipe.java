package stepsim.model;

import java.util.Arrays;
import java.util.BitSet;
import org.jspecify.annotations.Nullable;

/**
 * A lot's planned time per wafer at each stage of one kind of tool, and the stages that it skips.
 */
public final class Recipe {
  /** Most recipes skip nothing, and share this set, which is never changed. */
  private static final BitSet NO_STAGES = new BitSet(0);

  private final long[] times;
  private final BitSet skipped;

  /** Makes a recipe that visits every stage. */
  public Recipe(long... times) {
    this(times, NO_STAGES);
  }

  /** Makes a recipe that leaves out the stages whose bits are set. Their times are taken as 0. */
  public Recipe(long[] times, BitSet skipped) {
    this.times = times.clone();
    this.skipped = skipped.isEmpty() ? NO_STAGES : (BitSet) skipped.clone();
    for (int stage = skipped.nextSetBit(0); stage >= 0; stage = skipped.nextSetBit(stage + 1)) {
      this.times[stage] = 0;
    }
  }

  /** Returns the milliseconds at a stage, which are 0 if the stage is skipped. */
  public long time(int stage) {
    return times[stage];
  }

  /** Returns a copy of the times, by stage. */
  public long[] times() {
    return times.clone();
  }

  /** Says whether the wafers leave a stage out. Unlike a time of 0, that needs no chamber. */
  public boolean skips(int stage) {
    return skipped.get(stage);
  }

  public boolean skipsAny() {
    return !skipped.isEmpty();
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Recipe recipe
        && Arrays.equals(times, recipe.times)
        && skipped.equals(recipe.skipped);
  }

  @Override
  public int hashCode() {
    return Arrays.hashCode(times);
  }

  @Override
  public String toString() {
    return Arrays.toString(times) + (skipsAny() ? " without " + skipped : "");
  }
}
