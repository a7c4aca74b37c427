package stepsim.measure.period;

import java.util.Optional;

/**
 * What one replication measured in one period.
 *
 * @param cycleTime the mean milliseconds of the lots that arrived in it; empty if none counts
 * @param stockerLots the time average of the lots in the stocker; empty within the warm-up
 * @param wafersPerHour the output; empty within the warm-up
 */
public record PeriodTotals(
    Optional<Double> cycleTime, Optional<Double> stockerLots, Optional<Double> wafersPerHour) {}
