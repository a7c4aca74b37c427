package stepsim.measure.period;

import java.util.Arrays;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.LongStream;
import stepsim.measure.LayerMeter;
import stepsim.measure.LayerTotals;
import stepsim.measure.statistics.Percentile;
import stepsim.model.Goal;
import stepsim.model.LotTicket;
import stepsim.model.Millis;
import stepsim.simulation.event.Journey;

/** Measures the figures that a goal can limit, for the lots that arrived in one period. */
final class PeriodService {
  private static final int PERCENTILE = 95;

  private final LongStream.Builder cycleTimes = LongStream.builder();
  private final LayerMeter layers = new LayerMeter();
  private long withDueTime;
  private long late;

  void add(Journey journey) {
    LotTicket lot = journey.lot().ticket();
    cycleTimes.add(journey.returnedAt() - lot.arrival());
    layers.addTimes(journey);
    if (lot.due().isPresent()) {
      withDueTime++;
      late += journey.returnedAt() > lot.due().getAsLong() ? 1 : 0;
    }
  }

  /** Leaves out a figure that the period's lots do not give. Call it once. */
  SortedMap<Goal.Figure, Double> close() {
    SortedMap<Goal.Figure, Double> figures = new TreeMap<>();
    double[] times = cycleTimes.build().asDoubleStream().toArray();
    double total = Arrays.stream(times).sum();
    if (times.length > 0) {
      figures.put(Goal.Figure.CYCLE_TIME_MIN, Millis.toMinutes(total / times.length));
      figures.put(
          Goal.Figure.CYCLE_TIME_P95_MIN, Millis.toMinutes(Percentile.of(times, PERCENTILE)));
    }
    double raw = layers.close().stream().mapToDouble(LayerTotals::rawProcessTime).sum();
    if (raw > 0) {
      figures.put(Goal.Figure.X_FACTOR, total / raw);
    }
    if (withDueTime > 0) {
      figures.put(Goal.Figure.LATE_SHARE, (double) late / withDueTime);
    }
    return figures;
  }
}
