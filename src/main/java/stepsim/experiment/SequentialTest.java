package stepsim.experiment;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalInt;
import org.apache.commons.statistics.distribution.TDistribution;
import stepsim.study.Estimate;
import stepsim.study.Precision;

/**
 * Decides claims about several designs, looking again as replications come in, so that all the
 * decisions together hold with 95% confidence.
 *
 * <p>Each claim says that a margin is at least 0 on average, and is tried by a one-sided t test. A
 * margin is a figure of each replication, such as a dock's throughput less 99% of its rival's. A
 * true claim can only be wrongly denied, and a false one only wrongly granted, so each look at each
 * design is one chance to go wrong. The risk of 5% is divided among those chances (Bonferroni).
 *
 * @param designs how many designs a claim is decided for
 * @param looks how many replications a design has at each look, ascending
 * @param random whether replications can differ, so that a single one decides nothing
 */
public record SequentialTest(int designs, List<Integer> looks, boolean random) {

  /** A margin this close to 0 counts as 0, since the rounding of doubles can explain the gap. */
  public static final double ROUNDING = 1e-9;

  private static final double RISK = 0.05;

  /** Three replications are the fewest with which a t test can settle a clear case. */
  private static final int FEWEST_REPLICATIONS = 3;

  /** What the replications so far say of a claim. */
  public enum Decision {
    HOLDS,
    FAILS,
    UNDECIDED
  }

  /**
   * Returns the number of replications at each look: 10, 20, 40 and 50 for a first look of 10 and a
   * cap of 50. Doubling keeps the looks few, and each look takes a part of the risk.
   */
  public static List<Integer> doublingLooks(int first, int cap) {
    List<Integer> looks = new ArrayList<>();
    for (int size = first; size < cap; size *= 2) {
      looks.add(size);
    }
    looks.add(cap);
    return looks;
  }

  /**
   * Returns looks that let a clear case stop as soon as possible: 3, 5, 10, 20 and 30 for a cap of
   * 30.
   */
  public static List<Integer> earlyLooks(int cap) {
    List<Integer> looks =
        new ArrayList<>(doublingLooks(Math.min(cap, Precision.LEAST_REPLICATIONS), cap));
    if (FEWEST_REPLICATIONS < cap) {
      looks.add(0, FEWEST_REPLICATIONS);
    }
    return looks;
  }

  /** Returns the number of replications at the next look, or nothing after the last look. */
  public OptionalInt lookAfter(int replications) {
    return looks.stream()
        .mapToInt(Integer::intValue)
        .filter(size -> size > replications)
        .findFirst();
  }

  /**
   * Decides the claim that every one of the margins is at least 0. To grant a false claim, the test
   * of the very margin that is below 0 must err, so more margins add no risk there. But any one
   * test that errs denies a true claim, so for denying, the risk is divided among the margins.
   */
  public Decision decide(List<Series> margins) {
    List<Decision> each = margins.stream().map(one -> decide(one, margins.size())).toList();
    if (each.contains(Decision.FAILS)) {
      return Decision.FAILS;
    }
    return each.contains(Decision.UNDECIDED) ? Decision.UNDECIDED : Decision.HOLDS;
  }

  private Decision decide(Series margin, int marginsInClaim) {
    if (margin.values().length == 1 && random) {
      return Decision.UNDECIDED;
    }
    double mean = margin.estimate().mean();
    if (mean - doubt(margin) >= -ROUNDING) {
      return Decision.HOLDS;
    }
    return mean + doubt(margin, chances() * marginsInClaim) < 0
        ? Decision.FAILS
        : Decision.UNDECIDED;
  }

  /**
   * Returns how far the true mean may lie to one side of the measured mean. This is the width of a
   * one-sided confidence bound, with the risk divided among all designs and looks.
   */
  public double doubt(Series margin) {
    return doubt(margin, chances());
  }

  private static double doubt(Series margin, int tests) {
    double[] values = margin.values();
    if (values.length == 1) {
      return 0;
    }
    return TDistribution.of(values.length - 1).inverseSurvivalProbability(RISK / tests)
        * Estimate.standardError(values);
  }

  /** Says whether the margin is above 0, and by more than chance could explain. */
  public boolean isSurelyPositive(Series margin) {
    boolean canTell = margin.values().length > 1 || !random;
    return canTell && margin.estimate().mean() > doubt(margin);
  }

  private int chances() {
    return designs * looks.size();
  }
}
