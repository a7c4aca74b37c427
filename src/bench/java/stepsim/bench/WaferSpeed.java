package stepsim.bench;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;
import stepsim.analysis.run.RunStudy;
import stepsim.emulator.Emulator;
import stepsim.emulator.Frontier;
import stepsim.emulator.StepperEmulator;
import stepsim.experiment.replication.Sample;
import stepsim.experiment.task.TaskRunner;
import stepsim.model.EmulatorMode;
import stepsim.model.FabState;
import stepsim.model.Lot;
import stepsim.model.Scenario;
import stepsim.model.Stepper;
import stepsim.scheduler.builtin.Schedulers;
import stepsim.study.RunResult;
import stepsim.testing.Fabs;
import umontreal.ssj.simevents.eventlist.DoublyLinked;

/** Each operation sends the same lots through one of the paper's steppers. */
@State(Scope.Benchmark)
@Fork(1)
@Warmup(iterations = 4, time = 1)
@Measurement(iterations = 2, time = 1)
public class WaferSpeed {
  /** So many that no branch predictor learns them by heart, in shifts that keep the tool busy. */
  private static final int SHIFTS = 40;

  private static final int LOTS_PER_SHIFT = 80;

  private final Scenario noisy = oneStepper("noise=0.05");
  private final Scenario steady = oneStepper("noise=0");

  /** The shifts are longer, so that the slower tool still keeps up with the same lots. */
  private final Scenario withEveryEffect =
      oneStepper(
          "shifts.length=24 h",
          "shifts.replan=true",
          "noise=0.05",
          "rework=2%",
          "lots.hot=10%",
          "lots.due=12 h",
          "lots.qualified={share: 20%, steppers: 1}",
          "stocker.capacity=200",
          "transport.vehicles=1",
          "steppers.0.buffers=0",
          "steppers.0.load={uniform: [2, 3]}",
          "steppers.0.unload={uniform: [2, 3]}",
          "steppers.0.mask-change={uniform: [0.5, 1.5]}",
          "steppers.0.mask-change-starts=on-arrival",
          "steppers.0.chamber-order=arrival",
          "steppers.0.failures={between: {exponential: 1 d}, repair: {exponential: 1 h}}",
          "steppers.0.stages.coater.failures={between: {exponential: 1 d}, repair: 30}",
          "steppers.0.maintenance=[{every: 7 d, time: 4 h}, {every-wafers: 2000, time: 30}]",
          "steppers.0.robots=["
              + robot("dock-to-track, hmds, cooling-1, coater, soft-bake")
              + robot("cooling-2, aligner, edge-exposure, peb")
              + robot("cooling-3, develop, hard-bake, high-cooling")
              + "]");

  private final Stepper stepper = steady.fleet().steppers().get(0);
  private final List<Lot> lots = Fabs.generated(steady, 1, SHIFTS * LOTS_PER_SHIFT);
  private final int[] order = IntStream.range(0, lots.size()).toArray();
  private final StepperEmulator emulator = emulator(steady);
  private final Frontier scratch = emulator.newFrontier();
  private final StepperEmulator blockingEmulator = emulator(oneStepper("steppers.0.buffers=0"));
  private final Frontier blockingScratch = blockingEmulator.newFrontier();

  int wafersPerOperation() {
    return lots.stream().mapToInt(Lot::wafers).sum();
  }

  /** The yardstick, on the quickest of SSJ's own event lists for so few events. */
  @Benchmark
  public double bareSsj() {
    return new BareLine(new DoublyLinked(), stepper, lots).makespan();
  }

  /** A whole run: drawing lots, fifo at each boundary, events, and every statistic. */
  @Benchmark
  public RunResult simulation() {
    return RunStudy.run(steady, TaskRunner.onThreads(1));
  }

  /** The same, but with only what size-ports reads. */
  @Benchmark
  public Sample simulationOfOutput() {
    return Sample.OF_OUTPUT.work().run(steady, Schedulers.of(steady), 1);
  }

  /** As the first replication of a run, which also lays out one of its shifts for the report. */
  @Benchmark
  public RunResult simulationWithGantt() {
    return RunStudy.forReport(steady, Optional.empty(), TaskRunner.onThreads(1));
  }

  @Benchmark
  public RunResult simulationWithNoise() {
    return RunStudy.run(noisy, TaskRunner.onThreads(1));
  }

  @Benchmark
  public RunResult simulationWithEveryEffect() {
    return RunStudy.run(withEveryEffect, TaskRunner.onThreads(1));
  }

  @Benchmark
  public long emulator() {
    return emulator.makespan(scratch, order, order.length);
  }

  @Benchmark
  public long emulatorWithoutBuffers() {
    return blockingEmulator.makespan(blockingScratch, order, order.length);
  }

  private StepperEmulator emulator(Scenario scenario) {
    return new Emulator(FabState.empty(scenario.fleet()), lots, EmulatorMode.TOOL)
        .steppers()
        .get(0);
  }

  private static Scenario oneStepper(String... settings) {
    Stream<String> usual =
        Stream.of(
            "steppers.0.count=1",
            "lots.per-shift=" + LOTS_PER_SHIFT,
            "shifts.count=" + SHIFTS,
            "scheduler=fifo",
            "replications=1");
    return Fabs.baseline(Stream.concat(usual, Stream.of(settings)).toArray(String[]::new));
  }

  private static String robot(String stages) {
    return "{move: 3 s, pick: 1 s, place: 1 s, stages: [" + stages + "]},";
  }
}
