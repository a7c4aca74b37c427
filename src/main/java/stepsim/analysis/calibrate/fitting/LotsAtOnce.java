package stepsim.analysis.calibrate.fitting;

import java.util.List;
import java.util.stream.IntStream;
import stepsim.analysis.calibrate.log.LoggedLot;
import stepsim.analysis.calibrate.log.SortedTimes;

/** The most lots that a log has in a tool together, which is the least number of ports. */
final class LotsAtOnce {
  /** Rarer overlaps may be wrong dates. */
  private static final double SHARE = 0.03;

  private LotsAtOnce() {}

  /** The lots come by their start. */
  static int of(List<LoggedLot> lots) {
    SortedTimes ends = SortedTimes.of(lots.stream().mapToLong(LoggedLot::end));
    int[] levels =
        IntStream.range(0, lots.size())
            .map(i -> i + 1 - ends.countUpTo((double) lots.get(i).start()))
            .sorted()
            .toArray();
    return Math.max(1, levels[levels.length - 1 - (int) (SHARE * levels.length)]);
  }
}
