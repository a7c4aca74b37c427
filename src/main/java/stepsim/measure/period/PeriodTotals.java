package stepsim.measure.period;

import java.util.Optional;
import java.util.SortedMap;
import stepsim.model.Goal;

/**
 * What one replication measured in one period.
 *
 * @param service the figures that a goal can limit, of the lots that arrived in the period
 * @param stockerLots the time average of the lots in the stocker; empty within the warm-up
 * @param wafersPerHour the output; empty within the warm-up
 */
public record PeriodTotals(
    SortedMap<Goal.Figure, Double> service,
    Optional<Double> stockerLots,
    Optional<Double> wafersPerHour) {}
