package stepsim.experiment.replication;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import stepsim.measure.Metric;
import stepsim.measure.statistics.RareFailures;
import stepsim.model.Scenario;
import stepsim.study.Estimate;
import stepsim.study.StopCoverage;

/**
 * Turns what a saturated fleet delivered in the measured time into what it delivers in the long
 * run. A week's run meets no quarterly maintenance, for instance, and so overstates the capacity.
 *
 * @param meanFactor by how much the measured rate must be multiplied, on average; absent if the
 *     replications had their fair share of stops, so that scaling would only add noise
 */
public record LongRunScale(OptionalDouble meanFactor) {

  public static final LongRunScale NONE = new LongRunScale(OptionalDouble.empty());

  /** Scaling is needed if some stop is over- or under-represented, or too rare to have shown. */
  static LongRunScale of(Scenario scenario, List<StopCoverage> replications) {
    double factor = StopComparison.meanFactor(replications);
    boolean matters = Math.abs(factor - 1) > StopComparison.NEGLIGIBLE;
    boolean hasRareStops =
        RareFailures.unseenLoss(scenario, replications.size(), Optional.empty())
            > StopComparison.NEGLIGIBLE;
    return matters && (hasRareStops || StopComparison.unmet(replications).isPresent())
        ? new LongRunScale(OptionalDouble.of(factor))
        : NONE;
  }

  public static LongRunScale ofSamples(Scenario scenario, List<Sample> samples) {
    return of(scenario, samples.stream().map(Sample::stops).toList());
  }

  public boolean isNeeded() {
    return meanFactor.isPresent();
  }

  /** Scales a rate of one replication by the stops that this very replication met. */
  public double rateIn(Sample sample, Metric rate) {
    return sample.value(rate).orElseThrow() * (isNeeded() ? sample.stops().longRunFactor() : 1);
  }

  /** Scales a mean rate. The result is absent where it would be the same. */
  public Optional<Double> meanRate(Estimate measured) {
    return isNeeded() ? Optional.of(measured.mean() * meanFactor.getAsDouble()) : Optional.empty();
  }
}
