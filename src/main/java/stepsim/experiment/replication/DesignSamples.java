package stepsim.experiment.replication;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleBinaryOperator;
import stepsim.experiment.task.Task;
import stepsim.experiment.task.TaskRunner;
import stepsim.measure.Metric;
import stepsim.model.Scenario;
import stepsim.study.Estimate;

/**
 * One design, with the replications that it has had so far. Replication r is alike in all designs.
 */
public final class DesignSamples {
  private final Scenario scenario;
  private final List<Sample> samples = new ArrayList<>();
  private int wanted;
  private boolean longRun;

  public DesignSamples(Scenario scenario) {
    this.scenario = scenario;
  }

  /** Gives each design what it wants, in one batch of tasks. Says whether any wanted more. */
  public static boolean fill(Collection<DesignSamples> designs, TaskRunner runner) {
    List<Task<Sample>> tasks =
        designs.stream()
            .flatMap(
                design -> Sample.KIND.tasks(design.scenario, design.size(), design.wanted).stream())
            .toList();
    if (tasks.isEmpty()) {
      return false;
    }
    Iterator<Sample> results = runner.runAll(tasks).iterator();
    for (DesignSamples design : designs) {
      while (design.size() < design.wanted) {
        design.samples.add(results.next());
      }
    }
    return true;
  }

  public Scenario scenario() {
    return scenario;
  }

  public List<Sample> samples() {
    return samples;
  }

  public Runs runs() {
    return new Runs(scenario, samples);
  }

  public int size() {
    return samples.size();
  }

  public int wanted() {
    return wanted;
  }

  public void wantAtLeast(int replications) {
    wanted = Math.max(wanted, replications);
  }

  public Optional<Estimate> estimate(Metric metric) {
    return Sample.estimate(samples, metric);
  }

  /**
   * If its measured time misrepresents the stops, scales these saturated designs to the long run.
   */
  public void shareLongRunWith(Collection<DesignSamples> designs) {
    boolean skewed =
        StopComparison.skewCapacity(scenario, samples.stream().map(Sample::stops).toList());
    designs.forEach(design -> design.longRun = skewed);
  }

  public boolean isScaledToLongRun() {
    return longRun;
  }

  /** Of each replication, in wafers per hour. */
  public double[] throughputs() {
    return samples.stream()
        .mapToDouble(one -> one.wafersPerHour() * (longRun ? one.stops().longRunFactor() : 1))
        .toArray();
  }

  public Estimate wafersPerHour() {
    return Estimate.of(throughputs()).within(0, Double.POSITIVE_INFINITY);
  }

  /** How far a figure may be off, as shares of it: by its interval, and by rare failures. */
  public record Uncertainty(double interval, double unseen) {
    public double total() {
      return interval + unseen;
    }
  }

  public Uncertainty uncertainty(Metric metric) {
    double interval =
        estimate(metric).filter(Estimate::isKnown).map(Estimate::relativeHalfWidth).orElse(0.0);
    return new Uncertainty(interval, runs().unseenLoss());
  }

  /** A function of its throughput and another's, in each replication that both have had. */
  public double[] paired(DesignSamples other, DoubleBinaryOperator ofOwnAndOther) {
    double[] own = throughputs();
    double[] others = other.throughputs();
    double[] values = new double[Math.min(own.length, others.length)];
    Arrays.setAll(values, r -> ofOwnAndOther.applyAsDouble(own[r], others[r]));
    return values;
  }

  /** How much more it delivers than another, in percent of the other's mean, paired. */
  public Estimate percentOver(DesignSamples other) {
    double base = Estimate.of(paired(other, (own, theirs) -> theirs)).mean();
    return Estimate.of(paired(other, (own, theirs) -> base == 0 ? 0 : 100 * (own - theirs) / base));
  }
}
