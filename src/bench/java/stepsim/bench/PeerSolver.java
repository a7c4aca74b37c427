package stepsim.bench;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import stepsim.emulator.Emulator;
import stepsim.model.EmulatorMode;
import stepsim.model.FabState;
import stepsim.model.Lot;
import stepsim.model.Millis;
import stepsim.model.Scenario;
import stepsim.scheduler.Budget;
import stepsim.scheduler.Schedule;
import stepsim.scheduler.builtin.Schedulers;
import stepsim.testing.Fabs;

/**
 * Timefold Solver against auto with a hundredth of its time, each on one thread, after a warm-up.
 */
final class PeerSolver {
  private static final List<Integer> YIELDS = List.of(90, 80, 70, 60, 50, 40, 30, 25, 20, 15);
  private static final long PEER_MILLIS = 5_000;

  private PeerSolver() {}

  static List<String> measure() {
    for (int index = 0; index < YIELDS.size(); index += 3) {
      row(index, 1);
    }
    List<String> lines = new ArrayList<>();
    lines.add("Steppers, lots, yield, Timefold at 5 s, its plans/s, auto at 50 ms, bound (min)");
    for (int index = 0; index < YIELDS.size(); index++) {
      lines.add(row(index, 9_100 + index));
    }
    return lines;
  }

  private static String row(int index, long seed) {
    int steppers = 2 + index % 2;
    int count = 20 + 20 * (3 * index % 5);
    Scenario scenario =
        Fabs.baseline(
            "steppers.0.count=" + steppers,
            "lots.yield=" + YIELDS.get(index) + "%",
            "seed=" + seed);
    List<Lot> lots = Fabs.generated(scenario, 1, count);
    FabState empty = FabState.empty(scenario.fleet());
    TimefoldModel.Scorer peer =
        TimefoldModel.solve(new Emulator(empty, lots, EmulatorMode.TOOL), PEER_MILLIS);
    Schedule auto =
        Schedulers.of(Schedulers.DEFAULT, EmulatorMode.TOOL, Budget.ofMillis(PEER_MILLIS / 100), 1)
            .schedule(empty, lots, seed);
    return String.format(
        Locale.ROOT,
        "| %d | %d | %d%% | %.3f | %,d | %.3f | %.3f |",
        steppers,
        count,
        YIELDS.get(index),
        Millis.toMinutes(peer.bestMakespan()),
        1_000 * peer.plans() / PEER_MILLIS,
        Millis.toMinutes(auto.predictedMakespan()),
        Millis.toMinutes(auto.lowerBound()));
  }
}
