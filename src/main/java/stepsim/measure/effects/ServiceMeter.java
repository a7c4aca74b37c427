package stepsim.measure.effects;

import java.util.ArrayList;
import java.util.List;
import java.util.LongSummaryStatistics;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.TreeMap;
import java.util.stream.Collectors;
import stepsim.measure.NeverPlanned;
import stepsim.measure.Reading;
import stepsim.measure.Window;
import stepsim.model.Lot;
import stepsim.model.LotTerms;
import stepsim.model.LotTicket;
import stepsim.model.Millis;
import stepsim.model.Scenario;
import stepsim.model.Supply;
import stepsim.simulation.event.Journey;
import stepsim.study.Measure;

/** How due times and priorities are met, over the lots planned after the warm-up or never. */
final class ServiceMeter implements EffectMeter {
  private final Scenario scenario;
  private final Window window;

  /** Lots above it are hot. Absent if none is. */
  private final OptionalInt usualPriority;

  private final LongSummaryStatistics tardiness = new LongSummaryStatistics();
  private final LongSummaryStatistics hot = new LongSummaryStatistics();
  private final LongSummaryStatistics ordinary = new LongSummaryStatistics();
  private long late;

  private ServiceMeter(Scenario scenario, Window window, OptionalInt usualPriority) {
    this.scenario = scenario;
    this.window = window;
    this.usualPriority = usualPriority;
  }

  static Optional<EffectMeter> ifNeeded(Scenario scenario, Window window) {
    boolean due;
    OptionalInt usual;
    if (scenario.supply() instanceof Supply.Listed list) {
      due = list.lots().stream().anyMatch(lot -> lot.due().isPresent());
      usual = usualPriority(list.lots());
    } else {
      LotTerms terms = ((Supply.Generated) scenario.supply()).mix().terms();
      due = terms.dueAfter().isPresent();
      usual = terms.hotShare() > 0 ? OptionalInt.of(0) : OptionalInt.empty();
    }
    return due || usual.isPresent()
        ? Optional.of(new ServiceMeter(scenario, window, usual))
        : Optional.empty();
  }

  /** The most common one, or the lowest of those. */
  private static OptionalInt usualPriority(List<LotTicket> lots) {
    Map<Integer, Long> counts =
        lots.stream()
            .collect(
                Collectors.groupingBy(LotTicket::priority, TreeMap::new, Collectors.counting()));
    int usual =
        counts.entrySet().stream()
            .max(Map.Entry.comparingByValue())
            .map(Map.Entry::getKey)
            .orElse(0);
    return lots.stream().anyMatch(lot -> lot.priority() > usual)
        ? OptionalInt.of(usual)
        : OptionalInt.empty();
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
    if (usualPriority.isPresent()) {
      LongSummaryStatistics kind = lot.priority() > usualPriority.getAsInt() ? hot : ordinary;
      kind.accept(journey.returnedAt() - lot.release());
    }
  }

  /** It is late by at least the time until the end. If it is not due yet, nobody knows. */
  @Override
  public void neverPlanned(Lot lot) {
    long due = lot.ticket().due().orElse(Long.MAX_VALUE);
    if (due <= window.until() && NeverPlanned.counts(lot.ticket(), scenario)) {
      tardiness.accept(window.until() - due);
      late++;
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
