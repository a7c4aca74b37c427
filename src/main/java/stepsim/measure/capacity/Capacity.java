package stepsim.measure.capacity;

import java.util.List;
import java.util.Optional;
import stepsim.model.Millis;
import stepsim.study.Limit;

/** The greatest rate at which a fleet can serve its mix of lots, and what sets that rate. */
public record Capacity(double lotsPerHour, List<Limit> limits) {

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
}
