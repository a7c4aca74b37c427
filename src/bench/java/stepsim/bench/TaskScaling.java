package stepsim.bench;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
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
import stepsim.analysis.report.Report;
import stepsim.analysis.sweep.Grid;
import stepsim.analysis.sweep.GridReader;
import stepsim.analysis.sweep.SweepReport;
import stepsim.analysis.sweep.SweepStudy;
import stepsim.experiment.task.SavedTasks;
import stepsim.experiment.task.TaskRunner;
import stepsim.model.Scenario;
import stepsim.output.OutputFolder;
import stepsim.output.words.Warnings;
import stepsim.testing.Fabs;

/** A sweep of short replications, ten to a design, each of which is saved as it ends. */
@State(Scope.Benchmark)
@BenchmarkMode(Mode.SingleShotTime)
@Fork(1)
@Measurement(iterations = 3)
@Warmup(iterations = 2)
public class TaskScaling {
  @Param({"1000", "10000"})
  public int tasks;

  @Benchmark
  public Report sweep() throws IOException {
    Scenario base = Fabs.baseline("scheduler=fifo", "shifts={count: 2}");
    Grid grid =
        GridReader.read(
            List.of("seed=1.." + tasks / base.replications()),
            design -> base.copy().seed(Long.parseLong(design.get(0).value())).build(),
            System.err::println);
    try (OutputFolder folder =
        OutputFolder.open(Path.of("target", "bench", "sweep"), notice -> {})) {
      SavedTasks saved = new SavedTasks(folder, System.err::println);
      Report report =
          SweepReport.of(
              SweepStudy.run(
                  base, grid, Optional.empty(), TaskRunner.onThreads(2).savingTo(saved)));
      report.writeTo(folder, List.of(), Warnings.unprinted());
      saved.discard();
      return report;
    }
  }
}
