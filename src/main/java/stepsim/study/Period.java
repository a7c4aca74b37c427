package stepsim.study;

import java.util.Optional;

/**
 * A stretch of a run in which neither the demand nor the fleet changes, or a week of a lot list.
 *
 * @param from its start, in milliseconds from the start of the run
 * @param load empty if the supply has no rate of its own
 * @param cycleTime the mean minutes of the lots that arrived in the period; empty if none counts
 * @param stockerLots the time average of the lots in the stocker; empty within the warm-up
 * @param wafersPerHour the wafers that came back in the period; empty within the warm-up
 */
public record Period(
    long from,
    long until,
    Optional<SupplyLoad> load,
    Optional<Estimate> cycleTime,
    Optional<Estimate> stockerLots,
    Optional<Estimate> wafersPerHour) {
  public boolean isOverloaded() {
    return load.filter(found -> found.standing() == SupplyLoad.Standing.OVERLOADED).isPresent();
  }
}
