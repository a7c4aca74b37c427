package stepsim.bench;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import stepsim.emulator.Emulator;
import stepsim.emulator.LowerBound;
import stepsim.model.EmulatorMode;
import stepsim.model.FabState;
import stepsim.model.Lot;
import stepsim.model.Scenario;
import stepsim.scheduler.Budget;
import stepsim.scheduler.Scheduler;
import stepsim.scheduler.builtin.Schedulers;
import stepsim.testing.Fabs;

/**
 * Plans one fresh instance of each of the paper's 100 cases, and prints how far above the lower
 * bound each scheduler ends. The times are fixed and the quality is measured, so this is not JMH.
 */
final class PlanQuality {
  private static final List<Integer> YIELDS = List.of(90, 80, 70, 60, 50, 40, 30, 25, 20, 15);
  private static final long SHORT_SEARCH_MILLIS = 50;
  private static final long LONG_SEARCH_MILLIS = 1_000;

  private PlanQuality() {}

  static List<String> measure() {
    // So that the short searches are not spent on compiling.
    for (int percent : YIELDS) {
      gaps(2, 50, percent);
    }
    List<String> lines =
        new ArrayList<>(List.of("Mean gap to the bound: yield, fifo, auto, for 50 ms, for 1 s"));
    double[] overall = new double[4];
    for (int percent : YIELDS) {
      double[] gaps = new double[overall.length];
      for (int steppers = 2; steppers <= 3; steppers++) {
        for (int lots = 20; lots <= 100; lots += 20) {
          double[] one = gaps(steppers, lots, percent);
          Arrays.setAll(gaps, i -> gaps[i] + one[i] / 10);
        }
      }
      Arrays.setAll(overall, i -> overall[i] + gaps[i] / YIELDS.size());
      lines.add(row(percent + "%", gaps));
    }
    lines.add(row("all", overall));
    return lines;
  }

  private static double[] gaps(int steppers, int count, int percent) {
    long seed = 7_000_000L * steppers + 1_000L * count + percent;
    Scenario scenario =
        Fabs.baseline(
            "steppers.0.count=" + steppers, "lots.yield=" + percent + "%", "seed=" + seed);
    List<Lot> lots = Fabs.generated(scenario, 1, count);
    FabState empty = FabState.empty(scenario.fleet());
    long bound = LowerBound.of(new Emulator(empty, lots, EmulatorMode.TOOL));
    int cores = Runtime.getRuntime().availableProcessors();
    ToDoubleFunction<Scheduler> gap =
        scheduler ->
            100.0 * scheduler.schedule(empty, lots, seed).predictedMakespan() / bound - 100;
    return new double[] {
      gap.applyAsDouble(timed("fifo", 1, 1)),
      gap.applyAsDouble(Schedulers.of(Schedulers.DEFAULT, EmulatorMode.TOOL)),
      gap.applyAsDouble(timed("auto", SHORT_SEARCH_MILLIS, cores)),
      gap.applyAsDouble(timed("auto", LONG_SEARCH_MILLIS, cores))
    };
  }

  private static Scheduler timed(String name, long millis, int threads) {
    return Schedulers.of(
        Schedulers.withDefaultBudget(name), EmulatorMode.TOOL, Budget.ofMillis(millis), threads);
  }

  private static String row(String label, double[] gaps) {
    return Arrays.stream(gaps)
        .mapToObj(gap -> String.format(Locale.ROOT, "%.3f%%", gap))
        .collect(Collectors.joining(" | ", "| " + label + " | ", " |"));
  }
}
