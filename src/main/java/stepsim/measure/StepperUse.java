package stepsim.measure;

import java.util.List;
import java.util.Map;
import stepsim.study.AlignerState;

/**
 * What one stepper did in the measured time of one replication. Times are milliseconds, summed over
 * the ports or chambers concerned.
 *
 * @param processing by stage
 * @param blocked by stage
 */
public record StepperUse(
    int stepper,
    int alignerChambers,
    long lots,
    long wafers,
    long portTime,
    List<Long> processing,
    List<Long> blocked,
    Map<AlignerState, Long> aligner,
    StopMeter.Totals stops) {

  public long alignerTime(AlignerState state) {
    return aligner.getOrDefault(state, 0L);
  }
}
