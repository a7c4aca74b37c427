package stepsim.study.design;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleBinaryOperator;
import stepsim.model.Scenario;
import stepsim.study.Estimate;
import stepsim.study.Metric;
import stepsim.study.Sample;
import stepsim.study.StopCoverage;
import stepsim.study.Task;
import stepsim.study.TaskKind;
import stepsim.study.TaskRunner;

/** One design, with the replications that it has had so far. Replication r is alike in all arms. */
final class Arm {
  private final Scenario scenario;
  private final List<Sample> samples = new ArrayList<>();
  private int wanted;
  private boolean longRun;

  Arm(Scenario scenario) {
    this.scenario = scenario;
  }

  /** Gives each arm what it wants, in one batch of tasks. Says whether any wanted more. */
  static boolean fill(Collection<Arm> arms, TaskRunner runner) {
    List<Task<Sample>> tasks =
        arms.stream()
            .flatMap(arm -> TaskKind.SAMPLE.tasks(arm.scenario, arm.size(), arm.wanted).stream())
            .toList();
    if (tasks.isEmpty()) {
      return false;
    }
    Iterator<Sample> results = runner.runAll(tasks).iterator();
    for (Arm arm : arms) {
      while (arm.size() < arm.wanted) {
        arm.samples.add(results.next());
      }
    }
    return true;
  }

  Scenario scenario() {
    return scenario;
  }

  List<Sample> samples() {
    return samples;
  }

  Runs runs() {
    return new Runs(scenario, samples);
  }

  int size() {
    return samples.size();
  }

  int wanted() {
    return wanted;
  }

  void wantAtLeast(int replications) {
    wanted = Math.max(wanted, replications);
  }

  Optional<Estimate> estimate(Metric metric) {
    return Sample.estimate(samples, metric);
  }

  /**
   * If its measured time misrepresents the stops, scales these saturated designs to the long run.
   */
  void shareLongRunWith(Collection<Arm> designs) {
    boolean skewed =
        StopCoverage.skewCapacity(scenario, samples.stream().map(Sample::stops).toList());
    designs.forEach(design -> design.longRun = skewed);
  }

  boolean isScaledToLongRun() {
    return longRun;
  }

  /** Of each replication, in wafers per hour. */
  double[] throughputs() {
    return samples.stream()
        .mapToDouble(one -> one.wafersPerHour() * (longRun ? one.stops().longRunFactor() : 1))
        .toArray();
  }

  Estimate wafersPerHour() {
    return Estimate.of(throughputs()).within(0, Double.POSITIVE_INFINITY);
  }

  /** How far a figure may be off, as shares of it: by its interval, and by rare failures. */
  record Vagueness(double interval, double unseen) {
    double total() {
      return interval + unseen;
    }
  }

  Vagueness vagueness(Metric metric) {
    double interval =
        estimate(metric).filter(Estimate::isKnown).map(Estimate::relativeHalfWidth).orElse(0.0);
    return new Vagueness(interval, runs().unseenLoss());
  }

  /** A function of its throughput and another's, in each replication that both have had. */
  double[] paired(Arm other, DoubleBinaryOperator ofOwnAndOther) {
    double[] own = throughputs();
    double[] others = other.throughputs();
    double[] values = new double[Math.min(own.length, others.length)];
    Arrays.setAll(values, r -> ofOwnAndOther.applyAsDouble(own[r], others[r]));
    return values;
  }

  /** How much more it delivers than another, in percent of the other's mean, paired. */
  Estimate percentOver(Arm other) {
    double base = Estimate.of(paired(other, (own, theirs) -> theirs)).mean();
    return Estimate.of(paired(other, (own, theirs) -> base == 0 ? 0 : 100 * (own - theirs) / base));
  }
}
