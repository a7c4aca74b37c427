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
import stepsim.analysis.run.RunStudy;
import stepsim.model.Scenario;
import stepsim.study.RunResult;
import stepsim.task.TaskRunner;
import stepsim.testing.Fabs;

/** The baseline study, with a small search budget so that it can be repeated often. */
@State(Scope.Benchmark)
@BenchmarkMode(Mode.SingleShotTime)
@Fork(2)
@Warmup(iterations = 3)
@Measurement(iterations = 5)
public class ThreadScaling {
  private final Scenario scenario = Fabs.baseline("scheduler={name: ga-tabu, evaluations: 1000}");

  @Param({"1", "2"})
  public int threads;

  @Benchmark
  public RunResult study() {
    return RunStudy.run(scenario, TaskRunner.onThreads(threads));
  }
}
