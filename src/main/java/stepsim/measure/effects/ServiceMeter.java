package stepsim.measure.effects;

import java.util.ArrayList;
import java.util.List;
import java.util.LongSummaryStatistics;
import java.util.Optional;
import java.util.OptionalInt;
import stepsim.measure.NeverPlanned;
import stepsim.measure.Reading;
import stepsim.measure.Window;
import stepsim.model.Lot;
import stepsim.model.LotTicket;
import stepsim.model.Millis;
import stepsim.model.Mix;
import stepsim.model.Scenario;
import stepsim.simulation.event.Journey;
import stepsim.study.Measure;

/**
 * Measures lateness, weighted cycle time and the cycle time of hot lots. It covers the lots that
 * were planned after the warm-up, and counts overdue lots that were never planned as late.
 */
final class ServiceMeter implements EffectMeter {
  private final Scenario scenario;
  private final Window window;

  /** A lot with a higher priority than this is hot. The value is empty if no lot is hot. */
  private final OptionalInt usualPriority;

  private final LongSummaryStatistics tardiness = new LongSummaryStatistics();
  private final LongSummaryStatistics hot = new LongSummaryStatistics();
  private final LongSummaryStatistics ordinary = new LongSummaryStatistics();
  private final WeightedMean weightedTardiness = new WeightedMean();
  private final WeightedMean weightedCycleTime = new WeightedMean();
  private long late;

  private static final class WeightedMean {
    private double sum;
    private double weights;

    void add(LotTicket lot, long millis) {
      sum += lot.weight() * millis;
      weights += lot.weight();
    }

    Optional<Reading> as(Measure measure) {
      return weights > 0 ? Optional.of(minutes(measure, sum / weights)) : Optional.empty();
    }
  }

  private ServiceMeter(Scenario scenario, Window window, OptionalInt usualPriority) {
    this.scenario = scenario;
    this.window = window;
    this.usualPriority = usualPriority;
  }

  static Optional<EffectMeter> ifNeeded(Scenario scenario, Window window) {
    Mix mix = scenario.mix();
    OptionalInt usual = mix.usualPriority();
    return mix.hasDueTimes() || mix.hasWeights() || usual.isPresent()
        ? Optional.of(new ServiceMeter(scenario, window, usual))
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
      weightedTardiness.add(lot, Math.max(0, lateness));
      late += lateness > 0 ? 1 : 0;
    }
    weightedCycleTime.add(lot, journey.returnedAt() - lot.arrival());
    if (usualPriority.isPresent()) {
      LongSummaryStatistics kind = lot.priority() > usualPriority.getAsInt() ? hot : ordinary;
      kind.accept(journey.returnedAt() - lot.arrival());
    }
  }

  /**
   * Counts a lot that never started as late by the time from its due time to the end of the run,
   * which is the least it can be. A lot that is not yet due is left out, as it may still be on
   * time.
   */
  @Override
  public void neverPlanned(Lot lot) {
    long due = lot.ticket().due().orElse(Long.MAX_VALUE);
    if (due <= window.until() && NeverPlanned.counts(lot.ticket(), scenario)) {
      tardiness.accept(window.until() - due);
      weightedTardiness.add(lot.ticket(), window.until() - due);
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
    if (scenario.mix().hasWeights()) {
      weightedTardiness.as(Measure.WEIGHTED_MEAN_TARDINESS_MIN).ifPresent(readings::add);
      weightedCycleTime.as(Measure.WEIGHTED_CYCLE_TIME_MIN).ifPresent(readings::add);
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
