package stepsim.measure.effects;

import java.util.ArrayDeque;
import java.util.List;
import java.util.Queue;
import stepsim.measure.Reading;
import stepsim.measure.Window;
import stepsim.model.Lot;
import stepsim.study.Measure;

/** Counts the lots that wait outside a full stocker. */
final class StockerMeter implements EffectMeter {
  private final Window window;

  /** They get in first come, first served. */
  private final Queue<Long> arrivals = new ArrayDeque<>();

  private double lotTime;
  private long keptOutside;

  StockerMeter(Window window) {
    this.window = window;
  }

  @Override
  public void keptOutside(Lot lot) {
    arrivals.add(lot.release());
    keptOutside += window.opensOn(lot.release()) ? 1 : 0;
  }

  @Override
  public void admitted(long time, Lot lot) {
    if (!arrivals.isEmpty()) {
      book(arrivals.remove(), time);
    }
  }

  @Override
  public List<Reading> close(Window closed) {
    arrivals.forEach(arrival -> book(arrival, closed.until()));
    return List.of(
        Reading.ofFleet(Measure.LOTS_OUTSIDE, lotTime / closed.length()),
        Reading.ofFleet(Measure.LOTS_KEPT_OUTSIDE, (double) keptOutside));
  }

  private void book(long arrival, long admission) {
    lotTime += (double) window.overlap(arrival, admission);
  }
}
