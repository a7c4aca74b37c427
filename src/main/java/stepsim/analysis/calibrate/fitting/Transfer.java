package stepsim.analysis.calibrate.fitting;

import java.util.Arrays;
import java.util.function.IntToLongFunction;
import stepsim.analysis.calibrate.log.SortedTimes;
import stepsim.measure.statistics.Robust;

/**
 * The way of a wafer from the stage before into one stage, if it does not wait.
 *
 * @param tolerance two times at this stage count as equal if they differ by no more than this
 * @param isPure whether the time is of wafers that found a chamber free. If not, it is the shortest
 *     gap, which may still include a wait
 */
record Transfer(double time, double tolerance, boolean isPure) {
  private static final TransferParameters PARAMETERS = TransferParameters.DEFAULT;

  static Transfer into(Occupancy stage, WaferHistory history) {
    int[] shown =
        history
            .someVisitors(stage.stage)
            .filter(wafer -> history.showsWayInto(stage.stage, wafer))
            .toArray();
    double[] all =
        Arrays.stream(shown)
            .mapToDouble(wafer -> history.gap(stage.stage, wafer))
            .sorted()
            .toArray();
    double least =
        all.length == 0 ? 0 : all[(int) (PARAMETERS.shortestGapQuantile() * (all.length - 1))];
    double[] shortest = Robust.near(all, least, PARAMETERS.roundingTicks() * history.tick);
    double[] free = gapsToFreeChamber(stage, history, shown);
    // Even with a chamber free, wafers may have waited for a mask or for their turn. Their gaps are
    // then much longer than the shortest gaps.
    boolean isPure =
        free.length
                >= Math.max(
                    PARAMETERS.leastFreeWafers(), shown.length / PARAMETERS.freeWaferDivisor())
            && Robust.median(free)
                <= PARAMETERS.freeGapFactor() * Robust.median(shortest)
                    + PARAMETERS.freeGapTicks() * history.tick;
    double[] gaps = isPure ? free : shortest;
    double tolerance =
        PARAMETERS.roundingTicks() * history.tick
            + PARAMETERS.toleranceDeviations() * Robust.spread(gaps);
    double time = Robust.mean(Robust.core(gaps, PARAMETERS.averagedTolerances() * tolerance));
    return new Transfer(Math.max(0, time), tolerance, isPure);
  }

  /**
   * Returns the gaps of the wafers that left the stage before while a chamber here was free for
   * them.
   */
  private static double[] gapsToFreeChamber(Occupancy stage, WaferHistory history, int[] shown) {
    IntToLongFunction setOff =
        wafer -> history.stage(stage.stage).in(wafer) - (long) history.gap(stage.stage, wafer);
    SortedTimes coming = SortedTimes.of(history.visitors(stage.stage).mapToLong(setOff));
    return Arrays.stream(shown)
        .filter(
            wafer -> {
              double time = (double) setOff.applyAsLong(wafer);
              return !history.opensLot(wafer)
                  && coming.countUpTo(time) - stage.outs.countUpTo(time) <= stage.chambers;
            })
        .mapToDouble(wafer -> history.gap(stage.stage, wafer))
        .toArray();
  }
}
