package stepsim.analysis.calibrate.fitting;

import java.util.stream.IntStream;
import stepsim.analysis.calibrate.log.SortedTimes;
import stepsim.analysis.calibrate.log.StageStays;
import stepsim.measure.statistics.Robust;

/**
 * Says when one stage had room. A log does not say whether a wafer was waiting, but the <i>empty
 * time</i> shows it. That is how long a chamber had been free when the wafer went in.
 */
final class Occupancy {
  final int stage;
  final int chambers;
  final SortedTimes ins;
  final SortedTimes outs;
  private final StageStays stays;

  /** This is asked for again and again, so it is kept for each wafer. */
  private final float[] emptyTimes;

  Occupancy(WaferHistory history, int stage, int chambers) {
    this.stage = stage;
    this.chambers = chambers;
    stays = history.stage(stage);
    ins = SortedTimes.of(history.visitors(stage).mapToLong(stays::in));
    outs = SortedTimes.of(history.visitors(stage).mapToLong(stays::out));
    emptyTimes = new float[history.stays.wafers()];
    history
        .visitors(stage)
        .forEach(
            wafer -> {
              int needed = entriesUpTo(wafer) - 1 - chambers;
              emptyTimes[wafer] =
                  needed < 0
                      ? Float.POSITIVE_INFINITY
                      : (float) (stays.in(wafer) - outs.get(needed));
            });
  }

  /**
   * Returns how long a chamber had been free when the wafer went in. With 2 chambers, the 10th
   * entry needs the 8th exit, so the time counts from that exit. It is infinite for the first
   * wafers, which need no exit.
   */
  double emptyTime(int wafer) {
    return emptyTimes[wafer];
  }

  /** Returns the time since the entry of the wafer whose chamber this wafer needed. */
  double sinceLastUse(int wafer) {
    return (double) (stays.in(wafer) - ins.get(Math.max(0, entriesUpTo(wafer) - 1 - chambers)));
  }

  /** Returns the usual time between two entries. */
  double usualInterval() {
    return Robust.median(
        IntStream.range(1, ins.size())
            .mapToDouble(entry -> (double) (ins.get(entry) - ins.get(entry - 1)))
            .toArray());
  }

  private int entriesUpTo(int wafer) {
    return ins.countUpTo((double) stays.in(wafer));
  }
}
