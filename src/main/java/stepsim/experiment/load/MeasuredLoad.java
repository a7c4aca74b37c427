package stepsim.experiment.load;

import java.util.List;
import java.util.Optional;
import stepsim.study.Limit;

/**
 * The load that one capacity trial found.
 *
 * @param share the supply divided by the measured capacity
 * @param least the supply divided by the bound from mean work, below which no load can be
 * @param errorFromEnds the share by which the trial's start and end may have shifted the load, for
 *     instance by leaving one stepper without lots. More replications do not reduce this error
 * @param standardError the share by which chance may have shifted the load
 * @param withShortQueue the load that a first trial found with the usual queue, if the share comes
 *     from a second trial with a longer queue
 */
public record MeasuredLoad(
    double share,
    double least,
    double errorFromEnds,
    double standardError,
    List<Limit> limits,
    Optional<Double> withShortQueue) {

  /** Returns the load of the same fleet under a supply that is so many times as great. */
  MeasuredLoad times(double factor) {
    return new MeasuredLoad(
        factor * share,
        factor * least,
        errorFromEnds,
        standardError,
        limits,
        withShortQueue.map(load -> factor * load));
  }

  MeasuredLoad after(MeasuredLoad first) {
    return new MeasuredLoad(
        share, least, errorFromEnds, standardError, limits, Optional.of(first.share));
  }
}
