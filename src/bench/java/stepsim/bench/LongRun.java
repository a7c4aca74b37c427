package stepsim.bench;

import java.util.Optional;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;
import stepsim.analysis.run.RunStudy;
import stepsim.experiment.task.TaskRunner;
import stepsim.model.Scenario;
import stepsim.study.RunResult;
import stepsim.testing.Fabs;

/**
 * One replication of the baseline under fifo, for many shifts in the 256 MB heap of all benchmarks.
 */
@State(Scope.Benchmark)
@BenchmarkMode(Mode.SingleShotTime)
@Fork(1)
@Warmup(iterations = 1)
@Measurement(iterations = 3)
public class LongRun {
  @Param({"1000", "10000"})
  public int shifts;

  @Benchmark
  public RunResult run() {
    Scenario scenario = Fabs.baseline("shifts.count=" + shifts, "scheduler=fifo", "replications=1");
    return RunStudy.forReport(scenario, Optional.empty(), TaskRunner.onThreads(1));
  }
}
