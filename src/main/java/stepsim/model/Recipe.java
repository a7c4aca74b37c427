package stepsim.model;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** A lot's planned time per wafer at each stage of one kind of tool. */
public final class Recipe {
  private final long[] times;

  public Recipe(long... times) {
    this.times = times.clone();
  }

  public long time(int stage) {
    return times[stage];
  }

  /** A copy, by stage. */
  public long[] times() {
    return times.clone();
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Recipe recipe && Arrays.equals(times, recipe.times);
  }

  @Override
  public int hashCode() {
    return Arrays.hashCode(times);
  }

  @Override
  public String toString() {
    return Arrays.toString(times);
  }
}
