package stepsim.model;

import java.util.List;
import java.util.Optional;

/** What halts a whole stepper. Stops are independent of each other, and may overlap. */
public record Stops(Optional<Failures> failures, List<Maintenance> maintenance) {
  public static final Stops NONE = new Stops(Optional.empty(), List.of());

  public Stops {
    maintenance = List.copyOf(maintenance);
  }

  /**
   * How long each maintenance takes that begins at time 0. The turn counts a kind's steppers from
   * 0.
   */
  public List<Distribution> atTimeZero(int turn) {
    return maintenance.stream()
        .filter(
            plan ->
                plan instanceof Maintenance.ByCalendar dates
                    && dates.first() + turn * dates.stagger() == 0)
        .map(Maintenance::time)
        .toList();
  }
}
