package stepsim.bench;

import com.sun.management.ThreadMXBean;
import java.lang.management.ManagementFactory;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.TimeUnit;
import java.util.function.Function;
import java.util.stream.Collectors;
import stepsim.model.EmulatorMode;
import stepsim.model.FabState;
import stepsim.model.Lot;
import stepsim.model.Scenario;
import stepsim.scheduler.Budget;
import stepsim.scheduler.Scheduler;
import stepsim.scheduler.builtin.Schedulers;
import stepsim.testing.Fabs;

/** Whether a time limit is kept on a large batch, and how memory grows with the lots. */
final class LargeBatch {
  private static final int LOTS = 2_000;
  private static final long LIMIT_MILLIS = 100;
  private static final int ROUNDS = 7;
  private static final Scenario SCENARIO = Fabs.baseline();
  private static final FabState EMPTY = FabState.empty(SCENARIO.fleet());

  private LargeBatch() {}

  static List<String> measure() {
    List<String> lines = new ArrayList<>();
    List<Lot> lots = Fabs.generated(SCENARIO, 1, LOTS);
    for (String name : Schedulers.NAMES) {
      Scheduler scheduler = scheduler(name, Budget.ofMillis(LIMIT_MILLIS));
      long[] millis = sortedMillis(() -> scheduler.schedule(EMPTY, lots, 1));
      lines.add(
          "%s on 2,000 lots with 100 ms: %d ms in the median, %d ms at most"
              .formatted(name, millis[ROUNDS / 2], millis[ROUNDS - 1]));
    }
    lines.add(wholeCommand(lots));
    for (String name : List.of("auto", "ga-tabu")) {
      long small = allocated(name, LOTS);
      long large = allocated(name, 10 * LOTS);
      lines.add(
          String.format(
              Locale.ROOT,
              "%s allocates %.1f MB for 2,000 lots, and %.1f times that for 20,000",
              name,
              small / 1e6,
              (double) large / small));
    }
    return lines;
  }

  private static String wholeCommand(List<Lot> lots) {
    String rows =
        lots.stream()
            .map(lot -> lot.name() + "," + lot.wafers() + "\n")
            .collect(Collectors.joining());
    Path list = Launcher.write("lots.csv", "lot,wafers\n" + rows);
    Function<String, long[]> command =
        limit ->
            sortedMillis(
                () ->
                    Launcher.call(
                        "schedule",
                        "scenarios/baseline.yaml",
                        "--lots",
                        list,
                        "--time-limit",
                        limit));
    return "The whole command, median: %d ms with a limit of 1 ms, %d with 100 ms, %d with 1 s"
        .formatted(
            command.apply("1ms")[ROUNDS / 2],
            command.apply("100ms")[ROUNDS / 2],
            command.apply("1s")[ROUNDS / 2]);
  }

  private static long[] sortedMillis(Runnable call) {
    long[] millis = new long[ROUNDS];
    for (int round = 0; round < ROUNDS; round++) {
      long start = System.nanoTime();
      call.run();
      millis[round] = TimeUnit.NANOSECONDS.toMillis(System.nanoTime() - start);
    }
    Arrays.sort(millis);
    return millis;
  }

  /** All that a call allocates, which is at least the most that it holds at once. */
  private static long allocated(String name, int count) {
    ThreadMXBean thread = (ThreadMXBean) ManagementFactory.getThreadMXBean();
    List<Lot> lots = Fabs.generated(SCENARIO, 1, count);
    long before = thread.getCurrentThreadAllocatedBytes();
    scheduler(name, Budget.ofEvaluations(1_000)).schedule(EMPTY, lots, 1);
    return thread.getCurrentThreadAllocatedBytes() - before;
  }

  private static Scheduler scheduler(String name, Budget budget) {
    return Schedulers.of(Schedulers.withDefaultBudget(name), EmulatorMode.TOOL, budget, 1);
  }
}
