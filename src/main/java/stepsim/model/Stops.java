package stepsim.model;

import java.util.List;
import java.util.Optional;
import stepsim.support.Internal;

/** What halts a whole stepper. Stops are independent of each other, and may overlap. */
public record Stops(Optional<Failures> failures, List<Maintenance> maintenance) {
  public static final Stops NONE = new Stops(Optional.empty(), List.of());

  public Stops {
    maintenance = List.copyOf(maintenance);
  }

  /** Says whether every maintenance has a date and a fixed length, so that a plan can be exact. */
  @Internal
  public boolean hasOnlyFixedMaintenance() {
    return maintenance.stream()
        .noneMatch(plan -> plan instanceof Maintenance.ByWafers || plan.time().isRandom());
  }

  /**
   * Returns how long each maintenance takes that begins at time 0. The turn counts a kind's
   * steppers from 0.
   */
  public List<Distribution> atTimeZero(int turn) {
    return new StopCalendar(maintenance, turn)
        .between(0, 1).stream().map(PlannedStop::length).toList();
  }
}
