package stepsim.testing;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.function.LongPredicate;

/**
 * Holds a law to seeded random fabs: a quick sample, 2,000 in full, or as many as {@code laws.fabs}
 * says.
 */
public final class Laws {
  private static final int IN_FULL = 2000;
  private static final int ONE_IN = 200;
  private static final int LEAST = 3;
  private static final long SEEDS_PER_FAB = 100;
  private static final int FIRST = Integer.getInteger("laws.first", 0);

  private Laws() {}

  /**
   * The law says whether its premise held for the seed's fab. Seeds are tried until it has held for
   * enough of them, so no law can pass on nothing.
   */
  public static void hold(LongPredicate law) {
    hold(IN_FULL, law);
  }

  /** A law that takes long for each fab gets fewer fabs in full, unless laws.fabs asks for more. */
  public static void hold(int inFull, LongPredicate law) {
    int fabs =
        Integer.getInteger(
            "laws.fabs", QuickSample.IN_FULL ? inFull : Math.max(LEAST, inFull / ONE_IN));
    int met = 0;
    List<String> breaches = new ArrayList<>();
    for (long seed = FIRST; met < fabs && seed < FIRST + SEEDS_PER_FAB * fabs; seed++) {
      try {
        met += law.test(seed) ? 1 : 0;
      } catch (AssertionError breach) {
        met++;
        breaches.add("seed " + seed + ": " + breach.getMessage().replaceAll("\\s+", " "));
      }
    }
    assertThat(breaches).as("%d breaches in %d fabs", breaches.size(), met).isEmpty();
    assertThat(met).as("fabs that met the premise").isEqualTo(fabs);
  }
}
