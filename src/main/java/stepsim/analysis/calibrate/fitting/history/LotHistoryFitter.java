package stepsim.analysis.calibrate.fitting.history;

import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import stepsim.analysis.calibrate.fitting.FittedTool;
import stepsim.analysis.calibrate.fitting.Halts;
import stepsim.analysis.calibrate.fitting.LotsAtOnce;
import stepsim.analysis.calibrate.fitting.PortFinder;
import stepsim.analysis.calibrate.log.Flaws;
import stepsim.analysis.calibrate.log.LoggedLot;
import stepsim.analysis.calibrate.log.ToolLog;

/**
 * Fits a tool to its lot history, in these steps.
 *
 * <ol>
 *   <li>{@link History} writes each track-out as equations in the unknown times.
 *   <li>{@link TimeSearch} finds the times that explain the track-outs best.
 *   <li>{@link Outliers} sets aside the lots that met a stop or have a wrong time.
 *   <li>{@link ClearLots} picks the lots that show a time, and not just an upper limit.
 *   <li>{@link Pooling} gives like recipes one time, and fills in what the log leaves open.
 *   <li>{@link CoarseLine} makes stages and layers of the times, with their {@link Ranges}.
 * </ol>
 */
public final class LotHistoryFitter {
  private LotHistoryFitter() {}

  /**
   * Fits one tool.
   *
   * @param flaws receives the lots whose times are left out as outliers
   */
  public static FittedTool fit(ToolLog log, Flaws flaws) {
    List<LoggedLot> lots = log.lots();
    History all = History.of(lots);
    History sample = all.sample();
    double[] found = TimeSearch.best(sample);
    History usual = Outliers.without(sample, found);
    ClearLots clear = ClearLots.of(usual, found);
    Pooling pooling = Pooling.of(usual, clear, found);
    double[] times = pooling.refit();
    CoarseLine line = new CoarseLine(usual, clear, pooling, times);
    Optional<FittedTool.Dock> dock = PortFinder.find(lots, new BitSet(), all.tick());
    return new FittedTool(
        log.name(),
        line.stages(),
        line.layers(lots),
        Optional.of(line.aligner()),
        0,
        LotsAtOnce.of(lots),
        dock,
        Halts.among(lots, Outliers.stops(all, times, flaws)),
        0,
        cameInTime(all, times, dock));
  }

  /** Returns the lots that waited for the lot before them, or for a port. */
  private static BitSet cameInTime(
      History history, double[] times, Optional<FittedTool.Dock> dock) {
    BitSet waited = new BitSet();
    history.trackOuts().forEach(lot -> waited.set(lot.index(), lot.followsAt(times)));
    dock.ifPresent(found -> waited.or(found.waited()));
    return waited;
  }
}
