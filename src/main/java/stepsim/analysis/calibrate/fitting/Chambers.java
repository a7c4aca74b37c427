package stepsim.analysis.calibrate.fitting;

import java.util.Arrays;
import java.util.stream.IntStream;
import stepsim.analysis.calibrate.log.SortedTimes;
import stepsim.analysis.calibrate.log.StageStays;
import stepsim.input.Limits;

/**
 * Counts a stage's chambers: by their names or, where one name serves several, by how stays
 * overlap.
 */
final class Chambers {
  /**
   * Of the stays of a chamber that has a name of its own, so many must overlap for it to be
   * several.
   */
  private static final double NAMED_SHARE = 0.05;

  /** Where a log has flaws, an overlap as rare as this may be one. */
  private static final double FLAWED_SHARE = 0.005;

  private static final int SURE = 3;

  private Chambers() {}

  static int of(Traffic traffic, StageStays stage) {
    int[] modules =
        traffic.wafers().filter(stage::isLogged).map(stage::module).distinct().toArray();
    boolean isFlawed =
        traffic.stays.stages().stream().anyMatch(one -> !traffic.wafers().allMatch(one::isLogged));
    int chambers = 0;
    for (int module : modules) {
      int[] wafers = traffic.wafers().filter(wafer -> stage.module(wafer) == module).toArray();
      double share = modules.length > 1 ? NAMED_SHARE : FLAWED_SHARE;
      chambers +=
          mostAtOnce(
              stage,
              wafers,
              modules.length > 1 || isFlawed ? Math.max(SURE, share * wafers.length) : 1);
    }
    return Math.max(1, Math.min(chambers, Limits.CHAMBERS));
  }

  /** The greatest overlap that so many stays reach or pass. */
  private static int mostAtOnce(StageStays stage, int[] wafers, double often) {
    SortedTimes ins = SortedTimes.of(Arrays.stream(wafers).mapToLong(stage::in));
    SortedTimes outs = SortedTimes.of(Arrays.stream(wafers).mapToLong(stage::out));
    int[] levels =
        IntStream.range(0, ins.size())
            .map(i -> i + 1 - outs.countUpTo((double) ins.get(i)))
            .sorted()
            .toArray();
    return Math.max(1, levels[Math.max(0, levels.length - (int) Math.ceil(often))]);
  }
}
