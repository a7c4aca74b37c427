package stepsim.model;

import java.util.List;
import java.util.Locale;
import java.util.Set;

/** A setting of a search. Where the paper gives a value, that is the default. */
public enum SearchParameter {
  /** The search ends once its plan is no more than this share above the lower bound. */
  STOP_WITHIN(0, Range.real(0, 1), "auto"),
  POPULATION(100, Range.whole(4, 100_000), "ga", "ga-tabu"),
  CROSSOVER_RATE(0.8, Range.real(0, 1), "ga", "ga-tabu"),
  MUTATION_RATE(0.2, Range.real(0, 1), "ga", "ga-tabu"),
  /** The paper's q: among how many of the best swaps a tabu step looks for one that is not tabu. */
  NEIGHBOURS(7, Range.whole(1, 100_000), "tabu", "ga-tabu"),
  /** How many moves the tabu list holds, which the paper does not say. */
  TENURE(7, Range.whole(0, 10_000), "tabu", "ga-tabu"),
  /** The paper's K: iterations without a gain before the search stops. */
  PATIENCE(3_000, Range.whole(1, 1_000_000_000), "ga", "tabu", "ga-tabu"),
  /** The paper's T. */
  MAX_ITERATIONS(100_000, Range.whole(1, 1_000_000_000), "ga", "tabu", "ga-tabu"),
  /** In minutes of makespan or of cost, as is the next. */
  FIRST_TEMPERATURE(500, Range.real(0.000_001, 1_000_000), "sa"),
  LAST_TEMPERATURE(1, Range.real(0.000_001, 1_000_000), "sa"),
  ANTS(40, Range.whole(1, 1_000_000_000), "mmas", "paco"),
  PERSISTENCE(0.75, Range.real(0.01, 0.99), "mmas", "paco"),
  PARTICLES(20, Range.whole(1, 10_000), "pso"),
  FLIGHTS(100, Range.whole(1, 1_000_000_000), "pso"),
  INERTIA(0.8, Range.real(0, 2), "pso"),
  COGNITION(2, Range.real(0, 100), "pso"),
  SOCIAL(2, Range.real(0, 100), "pso"),
  MAX_VELOCITY(4, Range.real(0, 100), "pso");

  /** Those that end a search. */
  static final List<SearchParameter> LIMITS = List.of(PATIENCE, MAX_ITERATIONS, ANTS, FLIGHTS);

  private final double standard;

  @SuppressWarnings("ImmutableEnumChecker") // a record of primitives
  private final Range range;

  @SuppressWarnings("ImmutableEnumChecker") // Set.of is immutable
  private final Set<String> schedulers;

  /** The values that are allowed, ends included. */
  public record Range(double least, double most, boolean whole) {
    private static Range whole(int least, int most) {
      return new Range(least, most, true);
    }

    private static Range real(double least, double most) {
      return new Range(least, most, false);
    }
  }

  SearchParameter(double standard, Range range, String... schedulers) {
    this.standard = standard;
    this.range = range;
    this.schedulers = Set.of(schedulers);
  }

  /** As a scenario spells it. */
  public String key() {
    return name().toLowerCase(Locale.ROOT).replace('_', '-');
  }

  public Range range() {
    return range;
  }

  public boolean isUsedBy(String scheduler) {
    return schedulers.contains(scheduler);
  }

  double standard() {
    return standard;
  }
}
