package stepsim.analysis.calibrate.fitting;

import java.util.Arrays;
import java.util.stream.IntStream;
import stepsim.analysis.calibrate.log.SortedTimes;
import stepsim.analysis.calibrate.log.StageStays;
import stepsim.input.Limits;

/**
 * Counts a stage's chambers. Each module that the log names is at least one chamber. One name may
 * also serve several chambers, which shows when its stays overlap: three wafers in COAT at once
 * mean three chambers.
 */
final class Chambers {
  private static final OverlapParameters PARAMETERS = OverlapParameters.DEFAULT;

  private Chambers() {}

  static int of(WaferHistory history, StageStays stage) {
    int[] modules =
        history.wafers().filter(stage::isLogged).map(stage::module).distinct().toArray();
    boolean isFlawed =
        history.stays.stages().stream().anyMatch(one -> !history.wafers().allMatch(one::isLogged));
    int chambers = 0;
    for (int module : modules) {
      int[] wafers = history.wafers().filter(wafer -> stage.module(wafer) == module).toArray();
      double share = modules.length > 1 ? PARAMETERS.namedShare() : PARAMETERS.flawedShare();
      chambers +=
          mostAtOnce(
              stage,
              wafers,
              modules.length > 1 || isFlawed
                  ? Math.max(PARAMETERS.leastStays(), share * wafers.length)
                  : 1);
    }
    return Math.max(1, Math.min(chambers, Limits.CHAMBERS));
  }

  /**
   * Returns the greatest number of wafers in the module that at least {@code leastStays} entries
   * reach or exceed.
   */
  private static int mostAtOnce(StageStays stage, int[] wafers, double leastStays) {
    SortedTimes ins = SortedTimes.of(Arrays.stream(wafers).mapToLong(stage::in));
    SortedTimes outs = SortedTimes.of(Arrays.stream(wafers).mapToLong(stage::out));
    int[] levels =
        IntStream.range(0, ins.size())
            .map(i -> i + 1 - outs.countUpTo((double) ins.get(i)))
            .sorted()
            .toArray();
    return Math.max(1, levels[Math.max(0, levels.length - (int) Math.ceil(leastStays))]);
  }
}
