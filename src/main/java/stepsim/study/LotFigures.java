package stepsim.study;

import java.util.Optional;

/**
 * How the lots of one layer or one product fared. Times are in minutes, and are defined as in
 * {@link Flow}. They are empty if none of these lots was planned after the warm-up.
 *
 * @param name the name of the layer or the product
 */
public record LotFigures(
    String name,
    Estimate lotsPerHour,
    Optional<Estimate> cycleTime,
    Optional<Estimate> rawProcessTime,
    Optional<Estimate> queueTime,
    Optional<Estimate> xFactor) {}
