package stepsim.study;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import stepsim.model.Scenario;
import stepsim.model.Supply;

/**
 * Evidence that the fleet cannot keep up with its supply.
 *
 * @param lotsPerShift how fast the backlog grows in the second half of the run
 */
public record Overload(Estimate lotsPerShift) {
  /** Growth below this share of the supply is taken for the ordinary wander of a queue. */
  private static final double MATERIAL_SHARE = 0.005;

  /** Growth of this share in every replication counts even where they are too few to prove it. */
  private static final double PLAIN_SHARE = 0.02;

  static Optional<Overload> detect(Scenario scenario, List<Replication> replications) {
    // A saturated fleet sets its own supply, and a list that runs to its end has no rate.
    if (scenario.supply() instanceof Supply.Saturate || scenario.shifts().count().isEmpty()) {
      return Optional.empty();
    }
    double[] growths = replications.stream().mapToDouble(Overload::growth).toArray();
    Estimate growth = Estimate.of(growths);
    double supply =
        replications.stream()
            .flatMap(one -> one.shifts().stream())
            .mapToLong(ShiftResult::lotsPlanned)
            .average()
            .orElseThrow();
    boolean proved =
        growth.interval().filter(range -> range.low() > 0).isPresent()
            && growth.mean() > MATERIAL_SHARE * supply;
    boolean plain = Arrays.stream(growths).allMatch(one -> one > PLAIN_SHARE * supply);
    return proved || plain ? Optional.of(new Overload(growth)) : Optional.empty();
  }

  /** The first half is left out, because even a fleet that keeps up starts by filling. */
  private static double growth(Replication replication) {
    List<ShiftResult> shifts = replication.shifts();
    int half = shifts.size() / 2;
    long before = half == 0 ? 0 : shifts.get(half - 1).backlog();
    return (double) (shifts.get(shifts.size() - 1).backlog() - before) / (shifts.size() - half);
  }
}
