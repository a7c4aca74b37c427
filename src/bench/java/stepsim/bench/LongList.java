package stepsim.bench;

import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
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
import stepsim.analysis.plan.PlanStudy;
import stepsim.input.InputFile;
import stepsim.scenario.ScenarioFile;
import stepsim.scenario.ScenarioReader;

/** Reads a lot list with dates and its plan from files, and emulates that on the paper's tool. */
@State(Scope.Benchmark)
@BenchmarkMode(Mode.AverageTime)
@Fork(1)
@Warmup(iterations = 3, time = 3)
@Measurement(iterations = 5, time = 3)
public class LongList {
  @Param({"10000", "100000"})
  public int lots;

  private Path list;
  private Path plan;

  @Setup
  public void write() {
    StringBuilder rows = new StringBuilder("Lot ID;Qty;Reticle;Release;Aligner (s)\n");
    StringBuilder order = new StringBuilder("stepper,lot\n");
    for (int lot = 0; lot < lots; lot++) {
      rows.append(
          String.format(
              Locale.ROOT,
              "L%d;%d;R%d;%02d.01.2026 06:00;72,5\n",
              lot,
              1 + lot % 25,
              lot % 40,
              1 + lot % 28));
      order.append(1 + lot % 2).append(",L").append(lot).append('\n');
    }
    list = Launcher.write("long-list.csv", rows.toString());
    plan = Launcher.write("long-plan.csv", order.toString());
  }

  @Benchmark
  public long emulate() {
    ScenarioFile file =
        ScenarioReader.read(
            InputFile.of(Path.of("scenarios", "baseline.yaml")),
            List.of(),
            Optional.of(InputFile.of(list)),
            notice -> {});
    return PlanStudy.emulate(
            file.scenario(), file.plan(InputFile.of(plan), false, notice -> {}).plan())
        .makespan();
  }
}
