package stepsim.study;

import java.util.List;
import java.util.Map;

/**
 * What one stepper did in the measured time of one replication. Times are milliseconds, summed over
 * the ports or chambers concerned.
 *
 * @param processing by stage
 * @param blocked by stage
 * @param busyTime of its most used resource, per port or chamber; over all lots, measured or not
 * @param uptime the share of the time that is left by the stops that come whatever its work
 */
record StepperUse(
    int stepper,
    int alignerChambers,
    long lots,
    long wafers,
    long portTime,
    List<Long> processing,
    List<Long> blocked,
    Map<AlignerState, Long> aligner,
    double busyTime,
    double uptime) {

  long alignerTime(AlignerState state) {
    return aligner.getOrDefault(state, 0L);
  }
}
