package stepsim.analysis.calibrate.fitting;

import java.util.List;
import java.util.OptionalInt;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;
import stepsim.analysis.calibrate.log.Flaws;
import stepsim.analysis.calibrate.log.ToolLog;
import stepsim.testing.Logs;

/**
 * A log of COAT, EXP and DEV that is worked out by a recursion of its own, with no help from the
 * simulation.
 */
final class HandMadeLog {
  private static final List<String> STAGES = List.of("COAT", "EXP", "DEV");

  int[] chambers = {2, 1, 3};
  double transfer = 3;
  double maskChange = 45;
  int buffer;
  int wafersPerLot = 10;
  int lots = 30;
  IntToDoubleFunction release = lot -> 0;
  IntFunction<String> recipe = lot -> "";
  IntFunction<double[]> times = lot -> new double[] {40, 27, 70};

  /** Returns the log in whole seconds. Only the aligner can have a buffer in front of it. */
  ToolLog read() {
    int count = lots * wafersPerLot;
    double[][] claimed = new double[STAGES.size()][count];
    double[][] left = new double[STAGES.size()][count];
    StringBuilder rows = new StringBuilder();
    for (int wafer = 0; wafer < count; wafer++) {
      int lot = wafer / wafersPerLot;
      double done = release.applyAsDouble(lot);
      for (int stage = 0; stage < STAGES.size(); stage++) {
        double free = wafer < chambers[stage] ? 0 : left[stage][wafer - chambers[stage]];
        free += stage == 1 && wafer > 0 && wafer % wafersPerLot == 0 ? maskChange : 0;
        claimed[stage][wafer] =
            Math.max(Math.max(done, free), wafer == 0 ? 0 : claimed[stage][wafer - 1]);
        if (stage > 0) {
          int ahead = wafer - (stage == 1 ? buffer : 0);
          left[stage - 1][wafer] = Math.max(done, ahead < 0 ? 0 : claimed[stage][ahead]);
        }
        done = claimed[stage][wafer] + transfer + times.apply(lot)[stage];
        left[stage][wafer] = done;
      }
      for (int stage = 0; stage < STAGES.size(); stage++) {
        rows.append(
            "L%d,%d,%s,%s%d,%d,%d\n"
                .formatted(
                    lot,
                    wafer,
                    recipe.apply(lot),
                    STAGES.get(stage),
                    1 + wafer % chambers[stage],
                    (long) (claimed[stage][wafer] + transfer),
                    (long) left[stage][wafer]));
      }
    }
    return Logs.read("lot,wafer,recipe,module,in (s),out (s)\n" + rows).tools().get(0);
  }

  FittedTool fit() {
    return LineFitter.fit(read(), true, OptionalInt.empty(), new Flaws());
  }
}
