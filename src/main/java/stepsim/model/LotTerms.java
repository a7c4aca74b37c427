package stepsim.model;

import java.util.List;
import java.util.OptionalLong;
import java.util.Set;

/**
 * What generated lots ask for, beyond being processed.
 *
 * @param hotShare the chance that a lot has priority 1 rather than 0
 * @param hotWeight the weight of such a lot; the others have 1
 * @param dueAfter from a lot's arrival until it is due back
 * @param qualified lots in none of these shares may run anywhere
 */
public record LotTerms(
    double hotShare, double hotWeight, OptionalLong dueAfter, List<Qualified> qualified) {
  public static final LotTerms NONE = new LotTerms(0, OptionalLong.empty(), List.of());

  /** A share of the lots that may run only on the steppers with these numbers. */
  public record Qualified(double share, Set<Integer> steppers) {
    public Qualified {
      steppers = Set.copyOf(steppers);
    }
  }

  public LotTerms {
    qualified = List.copyOf(qualified);
  }

  public LotTerms(double hotShare, OptionalLong dueAfter, List<Qualified> qualified) {
    this(hotShare, 1, dueAfter, qualified);
  }

  boolean isRandom() {
    return (hotShare > 0 && hotShare < 1) || qualified.stream().anyMatch(some -> some.share() < 1);
  }
}
