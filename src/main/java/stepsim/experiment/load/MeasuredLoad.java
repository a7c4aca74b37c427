package stepsim.experiment.load;

import java.util.List;
import java.util.Optional;
import stepsim.measure.capacity.Capacity;
import stepsim.measure.capacity.StepperGroups;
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
 * @param groups the loads of the sets of steppers that some lots are confined to
 */
public record MeasuredLoad(
    double share,
    double least,
    double errorFromEnds,
    double standardError,
    List<Limit> limits,
    Optional<Double> withShortQueue,
    List<StepperGroups.Load> groups) {
  /** Makes the load where no lots come, or where some have no stepper. It needs no trial. */
  static MeasuredLoad withoutTrial(Capacity capacity, double lotsPerHour) {
    double share = capacity.loadAt(lotsPerHour);
    return new MeasuredLoad(share, share, 0, 0, capacity.limits(), Optional.empty(), List.of());
  }

  /** Returns the load of the same fleet under a supply that is so many times as great. */
  MeasuredLoad times(double factor) {
    return new MeasuredLoad(
        factor * share,
        factor * least,
        errorFromEnds,
        standardError,
        limits,
        withShortQueue.map(load -> factor * load),
        groups.stream().map(group -> group.times(factor)).toList());
  }

  MeasuredLoad after(MeasuredLoad first) {
    return new MeasuredLoad(
        share, least, errorFromEnds, standardError, limits, Optional.of(first.share), groups);
  }
}
