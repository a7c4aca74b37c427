package stepsim.study;

import java.util.ArrayList;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.LongSummaryStatistics;
import java.util.Optional;
import java.util.OptionalInt;
import stepsim.model.LotTerms;
import stepsim.model.LotTicket;
import stepsim.model.Millis;
import stepsim.model.Supply;
import stepsim.simulation.Journey;

/** How due times and priorities are met, over the lots planned after the warm-up. */
final class ServiceGauge implements Gauge {
  private final Window window;

  /** Absent if all lots have the same priority. */
  private final OptionalInt lowestPriority;

  private final LongSummaryStatistics tardiness = new LongSummaryStatistics();
  private final LongSummaryStatistics hot = new LongSummaryStatistics();
  private final LongSummaryStatistics ordinary = new LongSummaryStatistics();
  private long late;

  private ServiceGauge(Window window, OptionalInt lowestPriority) {
    this.window = window;
    this.lowestPriority = lowestPriority;
  }

  static Optional<Gauge> ifNeeded(Supply supply, Window window) {
    boolean due;
    OptionalInt lowest;
    if (supply instanceof Supply.Listed list) {
      due = list.lots().stream().anyMatch(lot -> lot.due().isPresent());
      IntSummaryStatistics priorities =
          list.lots().stream().mapToInt(LotTicket::priority).summaryStatistics();
      boolean differ = priorities.getMin() < priorities.getMax();
      lowest = differ ? OptionalInt.of(priorities.getMin()) : OptionalInt.empty();
    } else {
      LotTerms terms = ((Supply.Generated) supply).mix().terms();
      due = terms.dueAfter().isPresent();
      lowest = terms.hotShare() > 0 ? OptionalInt.of(0) : OptionalInt.empty();
    }
    return due || lowest.isPresent()
        ? Optional.of(new ServiceGauge(window, lowest))
        : Optional.empty();
  }

  @Override
  public void returned(Journey journey) {
    if (journey.plannedAt() < window.from()) {
      return;
    }
    LotTicket lot = journey.lot().ticket();
    if (lot.due().isPresent()) {
      long lateness = journey.returnedAt() - lot.due().getAsLong();
      tardiness.accept(Math.max(0, lateness));
      late += lateness > 0 ? 1 : 0;
    }
    if (lowestPriority.isPresent()) {
      LongSummaryStatistics kind = lot.priority() > lowestPriority.getAsInt() ? hot : ordinary;
      kind.accept(journey.returnedAt() - lot.release());
    }
  }

  @Override
  public List<Reading> close(Window closed) {
    List<Reading> readings = new ArrayList<>();
    if (tardiness.getCount() > 0) {
      readings.add(Reading.ofFleet(Measure.LATE_SHARE, (double) late / tardiness.getCount()));
      readings.add(minutes(Measure.TARDINESS_MIN, tardiness.getAverage()));
      readings.add(minutes(Measure.MAX_TARDINESS_MIN, (double) tardiness.getMax()));
    }
    if (hot.getCount() > 0) {
      readings.add(minutes(Measure.HOT_CYCLE_TIME_MIN, hot.getAverage()));
    }
    if (ordinary.getCount() > 0) {
      readings.add(minutes(Measure.ORDINARY_CYCLE_TIME_MIN, ordinary.getAverage()));
    }
    return readings;
  }

  private static Reading minutes(Measure measure, double millis) {
    return Reading.ofFleet(measure, Millis.toMinutes(millis));
  }
}
