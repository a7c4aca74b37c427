package stepsim.bench;

import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;
import stepsim.experiment.replication.Replication;
import stepsim.model.Scenario;
import stepsim.scheduler.builtin.Schedulers;
import stepsim.testing.Fabs;

/** The same lots on the paper's tool, under the cheapest shift plan and under simple rules. */
@State(Scope.Benchmark)
@BenchmarkMode(Mode.AverageTime)
@Fork(1)
@Warmup(iterations = 3, time = 1)
@Measurement(iterations = 3, time = 1)
public class DispatchSpeed {
  @Param({"none", "fifo", "same-mask"})
  public String dispatch;

  private Scenario scenario;

  @Setup
  public void read() {
    scenario = Fabs.baseline("scheduler=fifo", "lots.masks=20", "dispatch=" + dispatch);
  }

  @Benchmark
  public Replication run() {
    return Replication.run(scenario, Schedulers.of(scenario), 1);
  }
}
