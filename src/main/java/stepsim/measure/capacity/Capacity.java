package stepsim.measure.capacity;

import java.util.List;
import java.util.Optional;
import stepsim.model.Millis;
import stepsim.study.Limit;

/** The greatest rate at which a fleet can serve its mix of lots, and what sets that rate. */
public record Capacity(double lotsPerHour, List<Limit> limits) {
  /** This stands in for an infinite load, which no file or chart could hold. */
  public static final double MOST_LOAD = 100;

  /**
   * Describes a resource that all steppers share, and that each lot needs for so many milliseconds.
   */
  static Capacity ofShared(Limit.Resource resource, Optional<String> name, double timePerLot) {
    return new Capacity(
        Millis.HOUR / timePerLot, List.of(new Limit(resource, name, List.of(), false)));
  }

  /** Returns the lower of the two, or this one if they are equal. */
  public Capacity orLower(Capacity other) {
    return other.lotsPerHour < lotsPerHour ? other : this;
  }

  public boolean isLimitedBy(Limit.Resource resource) {
    return limits.stream().anyMatch(limit -> limit.resource() == resource);
  }

  /** Returns the load of a supply. Where nothing can be served, it is {@link #MOST_LOAD}. */
  public double loadAt(double supply) {
    return lotsPerHour > 0 || supply == 0
        ? supply / Math.max(lotsPerHour, Double.MIN_NORMAL)
        : MOST_LOAD;
  }

  /** Returns the numbers of the steppers that set the rate. A shared resource has none. */
  public List<Integer> steppers() {
    return Limit.steppersOf(limits);
  }
}
