package stepsim.bench;

import java.nio.file.Path;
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
import stepsim.api.Study;
import stepsim.experiment.task.TaskRunner;
import stepsim.study.RunResult;

/** A year of twenty of the example's 300-wafer scanners, in the 256 MB heap of all benchmarks. */
@State(Scope.Benchmark)
@BenchmarkMode(Mode.SingleShotTime)
@Fork(1)
@Warmup(iterations = 0)
@Measurement(iterations = 1)
public class DispatchYear {
  @Param({"73", "730"})
  public int shifts;

  @Benchmark
  public RunResult run() {
    Study study =
        Study.load(
            Path.of("scenarios", "scanner-cell.yaml"),
            "steppers.0.count=20",
            "transport.vehicles=100",
            "lots.per-hour=250",
            "lots.masks=300",
            "shifts.count=" + shifts,
            "replications=1");
    return RunStudy.forReport(study.scenario(), Optional.empty(), TaskRunner.onThreads(1));
  }
}
