package stepsim.measure;

import java.util.Map;

/**
 * What the lots of one layer did in one replication. The times are in milliseconds, and are sums
 * over the lots that were planned after the warm-up.
 *
 * @param output the lots that came back in the measured time
 * @param lotsByStepper the lots that were planned after the warm-up, by the stepper that ran them
 */
public record LayerTotals(
    LayerName name,
    long output,
    double cycleTime,
    double rawProcessTime,
    Map<Integer, Long> lotsByStepper) {}
