package stepsim.bench;

import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;
import stepsim.experiment.replication.Replication;
import stepsim.model.Scenario;
import stepsim.scheduler.builtin.Schedulers;
import stepsim.testing.Fabs;

/**
 * As many decisions with a short and with a long queue. Each lot has one wafer and one stage, so
 * little else takes time. A saturating supply keeps a shift of work waiting, which sets the length.
 */
@State(Scope.Benchmark)
@BenchmarkMode(Mode.SingleShotTime)
@Fork(1)
@Warmup(iterations = 2)
@Measurement(iterations = 3)
public class DispatchQueue {
  private static final int STEPPERS = 4;
  private static final int DECISIONS = 200_000;

  @Param({"shortest", "same-mask", "auto"})
  public String dispatch;

  @Param({"1000", "10000"})
  public int waiting;

  @Benchmark
  public Replication run() {
    String text =
        """
        steppers: [{count: %d, ports: 2, stages: [{name: x, time: {uniform: [0.5, 1.5]}, mask: true}]}]
        masks: {copies: 1, move: 0.1}
        lots: {saturate: true, wafers: 1, masks: 2000, hot: 5%%}
        shifts: {count: %d, length: %d}
        dispatch: %s
        """
            .formatted(STEPPERS, DECISIONS / waiting - 1, waiting / STEPPERS, dispatch);
    Scenario scenario = Fabs.scenario(text);
    return Replication.run(scenario, Schedulers.of(scenario), 1);
  }
}
