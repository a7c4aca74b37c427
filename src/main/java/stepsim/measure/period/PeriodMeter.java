package stepsim.measure.period;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import stepsim.measure.Window;
import stepsim.model.Millis;
import stepsim.simulation.event.Journey;

/**
 * Adds up output, cycle times and the stocker's level, period by period. The warm-up is left out.
 */
public final class PeriodMeter {
  private final NavigableMap<Long, Tally> tallies = new TreeMap<>();
  private final Window measured;
  private long stockerLevel;
  private long levelSince;

  private static final class Tally {
    final Window window;
    final PeriodService service = new PeriodService();
    long wafersBack;
    double stockerLotTime;

    Tally(Window window) {
      this.window = window;
    }
  }

  public PeriodMeter(List<Window> periods, Window measured) {
    this.measured = measured;
    periods.forEach(period -> tallies.put(period.from(), new Tally(period)));
  }

  /** A lot counts in the period in which it arrived, whenever it is back. */
  public void addTimes(Journey journey) {
    Map.Entry<Long, Tally> period = tallies.floorEntry(journey.lot().release());
    if (period != null) {
      period.getValue().service.add(journey);
    }
  }

  /** Counts wafers that came back in the measured time. */
  public void countOutput(long time, int wafers) {
    Map.Entry<Long, Tally> period = tallies.lowerEntry(time);
    if (period != null && period.getValue().window.closesOn(time)) {
      period.getValue().wafersBack += wafers;
    }
  }

  public void changeStocker(long time, int lots) {
    if (tallies.isEmpty()) {
      return;
    }
    long from = Math.max(levelSince, measured.from());
    if (from < time) {
      for (Tally tally : tallies.subMap(requireNonNull(tallies.floorKey(from)), time).values()) {
        tally.stockerLotTime += (double) stockerLevel * tally.window.overlap(from, time);
      }
    }
    levelSince = Math.max(levelSince, time);
    stockerLevel += lots;
  }

  /** Returns the totals of each period. Call it once, at the end of the run. */
  public List<PeriodTotals> close() {
    changeStocker(Long.MAX_VALUE, 0);
    List<PeriodTotals> totals = new ArrayList<>();
    for (Tally tally : tallies.values()) {
      long time = measured.overlap(tally.window.from(), tally.window.until());
      totals.add(
          new PeriodTotals(
              tally.service.close(),
              time == 0 ? Optional.empty() : Optional.of(tally.stockerLotTime / time),
              time == 0
                  ? Optional.empty()
                  : Optional.of(tally.wafersBack / Millis.toHours((double) time))));
    }
    return totals;
  }
}
