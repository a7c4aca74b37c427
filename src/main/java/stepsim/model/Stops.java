package stepsim.model;

import java.util.List;
import java.util.Optional;

/** What halts a whole stepper. Stops are independent of each other, and may overlap. */
public record Stops(Optional<Failures> failures, List<Maintenance> maintenance) {
  public static final Stops NONE = new Stops(Optional.empty(), List.of());

  public Stops {
    maintenance = List.copyOf(maintenance);
  }
}
