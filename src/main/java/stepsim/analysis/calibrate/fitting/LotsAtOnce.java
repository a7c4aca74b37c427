package stepsim.analysis.calibrate.fitting;

import java.util.List;
import java.util.stream.IntStream;
import stepsim.analysis.calibrate.log.LoggedLot;
import stepsim.analysis.calibrate.log.SortedTimes;

/**
 * Counts the most lots that a log has in a tool together. Each lot needs a port, so the tool has at
 * least that many ports. The rarest overlaps are ignored, because wrong dates can cause them.
 */
public final class LotsAtOnce {
  /** This share of the lots, those that found the tool fullest, is ignored. */
  private static final double IGNORED_SHARE = 0.03;

  private LotsAtOnce() {}

  public static int of(List<LoggedLot> lots) {
    SortedTimes starts = SortedTimes.of(lots.stream().mapToLong(LoggedLot::start));
    SortedTimes ends = SortedTimes.of(lots.stream().mapToLong(LoggedLot::end));
    int[] levels =
        IntStream.range(0, lots.size())
            .map(lot -> lot + 1 - ends.countUpTo((double) starts.get(lot)))
            .sorted()
            .toArray();
    return Math.max(1, levels[levels.length - 1 - (int) (IGNORED_SHARE * levels.length)]);
  }
}
