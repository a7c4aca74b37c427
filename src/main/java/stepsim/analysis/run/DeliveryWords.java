package stepsim.analysis.run;

import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import stepsim.experiment.replication.LongRunScale;
import stepsim.measure.capacity.ShortRun;
import stepsim.measure.period.Periods;
import stepsim.output.words.Figures;
import stepsim.output.words.FormattedEstimate;
import stepsim.output.words.LimitWords;
import stepsim.output.words.StepperWords;
import stepsim.study.Flow;
import stepsim.study.Limit;
import stepsim.study.Measure;
import stepsim.study.RunResult;
import stepsim.study.SupplyLoad;

/** Says what the steppers deliver, and whether that rate is their capacity or just the supply. */
final class DeliveryWords {
  /** Vehicles that are busier than this share of the time set the pace. It was set by judgement. */
  private static final double VEHICLES_SET_THE_PACE = 0.98;

  private final RunResult result;
  private final boolean saturated;
  private final boolean isShortRun;

  DeliveryWords(RunResult result) {
    this.result = result;
    saturated = result.scenario().demand().isSaturating();
    isShortRun = ShortRun.isShort(result.scenario());
  }

  String text() {
    if (!result.fleet().wafersPerHour().isKnown()) {
      return "The list takes no time at all, so it has no rate. Check its times.";
    }
    boolean one = result.scenario().fleet().size() == 1;
    String rate = FormattedEstimate.number(result.fleet().wafersPerHour()).mean();
    String delivery =
        (one ? "The stepper delivers " : "The steppers deliver ")
            + rate
            + " wafers an hour"
            + standing()
            + ".";
    return Stream.of(
            Optional.of(delivery), course(), limit(), shortQueue(), longRunCapacity(), cycleTime())
        .flatMap(Optional::stream)
        .collect(Collectors.joining(" "));
  }

  private String standing() {
    if (saturated
        && (result.periods().size() > 1
            || Periods.firstWithoutStepper(result.scenario()).isPresent())) {
      return " on average";
    }
    if (saturated) {
      boolean hasOtherStops =
          result.longRunFactor().isPresent() || result.validation().unmetStops().isPresent();
      return hasOtherStops || isShortRun ? " in the measured time" : " at full capacity";
    }
    return result
        .flow()
        .finishedAfter()
        .map(
            time ->
                ", and the list is done after " + FormattedEstimate.number(time).mean() + " min")
        .or(
            () ->
                PeriodWords.applyTo(result)
                    ? Optional.of(" on average")
                    : result.load().map(DeliveryWords::load))
        .orElse("");
  }

  private static String load(SupplyLoad load) {
    if (Limit.lacksStepper(load.limits())) {
      return ", but some lots have no stepper";
    }
    String share = FormattedEstimate.load(load.share()).mean();
    return switch (load.standing()) {
      case KEEPS_UP ->
          ", keeping up with the supply at "
              + share
              + " load"
              + (load.needsLongQueue() ? ", but only with a long queue" : "");
      case AT_LIMIT ->
          load.doubt().map(DeliveryWords::doubt).orElse(", at or near the limit with a load of ")
              + share;
      case OVERLOADED -> ", falling behind the supply at " + share + " load";
    };
  }

  /** Says how the load goes over time, where one figure would not tell it. */
  private Optional<String> course() {
    PeriodWords periods = new PeriodWords(result);
    if (PeriodWords.applyTo(result)) {
      return Optional.of(periods.course());
    }
    return Stream.of(loadOfList(), periods.weeksOfList())
        .flatMap(Optional::stream)
        .reduce((first, second) -> first + " " + second);
  }

  /** The first sentence says when a list is done, which leaves no room there for its load. */
  private Optional<String> loadOfList() {
    if (result.flow().finishedAfter().isEmpty()) {
      return Optional.empty();
    }
    return result
        .load()
        .map(
            load -> {
              String share = FormattedEstimate.load(load.share()).mean();
              return switch (load.standing()) {
                case KEEPS_UP -> "Its load is " + share + ".";
                case AT_LIMIT ->
                    "Its lots arrive about as fast as they can be served, at " + share + " load.";
                case OVERLOADED ->
                    "Its lots arrive faster than they can be served, at " + share + " load.";
              };
            });
  }

  /** A run without a load can still show that something other than the aligner sets its pace. */
  private Optional<String> limit() {
    return result
        .load()
        .map(
            load ->
                PeriodWords.applyTo(result)
                    ? "In the worst period, the limit is "
                        + LimitWords.of(load.limits(), result.scenario())
                        + "."
                    : LimitWords.sentence(load.limits(), result.scenario()))
        .or(this::busierVehicles)
        .or(this::busierStage);
  }

  private Optional<String> shortQueue() {
    return result
        .load()
        .filter(SupplyLoad::needsLongQueue)
        .map(
            load ->
                "With only a shift's lots to choose from, the load would be "
                    + Figures.fixed(100 * load.withShortQueue().orElseThrow(), 0)
                    + "%.");
  }

  private static String doubt(SupplyLoad.Doubt doubt) {
    return switch (doubt) {
      case BACKLOG_GROWS -> ", with a growing backlog at an average load of ";
      case STOCKER_MAY_LIMIT -> ", but the stocker may be too small for the supply at a load of ";
    };
  }

  /**
   * Returns a sentence for a run that met more or fewer stops than the long run has. Without the
   * sentence, the rate would be mistaken for the capacity, or seem at odds with the load.
   */
  private Optional<String> longRunCapacity() {
    if (result.longRunFactor().isEmpty()
        || isShortRun
        || (saturated && Periods.areStatedIn(result.scenario()))) {
      return Optional.empty();
    }
    if (saturated) {
      LongRunScale scale = new LongRunScale(result.longRunFactor());
      double rate = scale.meanRate(result.fleet().wafersPerHour()).orElseThrow();
      return Optional.of(
          "With the stops of the long run, the capacity is about "
              + Figures.significant(rate, 3)
              + ".");
    }
    return result
        .load()
        .filter(load -> result.scenario().demand().lotsPerHour().isPresent())
        .map(load -> "That load counts the stops of the long run, not those of this stretch.");
  }

  /**
   * Returns a sentence on cycle time, unless the figure would only reflect a saturating supply or
   * the length of the run. The warnings explain those cases.
   */
  private Optional<String> cycleTime() {
    boolean steady =
        result.load().stream().allMatch(load -> load.standing() == SupplyLoad.Standing.KEEPS_UP);
    return result
        .flow()
        .cycleTime()
        .filter(time -> steady && !saturated && result.lotsNeverPlanned() == 0)
        .map(
            time ->
                "A lot is back after "
                    + FormattedEstimate.number(time).mean()
                    + " min on average"
                    + boundaryWait()
                    + "."
                    + xFactor());
  }

  private String xFactor() {
    Flow flow = result.flow();
    if (flow.xFactor().isEmpty()) {
      return "";
    }
    return " Raw process time is "
        + FormattedEstimate.number(flow.rawProcessTime().orElseThrow()).mean()
        + " min and queue time "
        + FormattedEstimate.number(flow.queueTime().orElseThrow()).mean()
        + " min: an X-factor of "
        + FormattedEstimate.number(flow.xFactor().get()).mean()
        + ".";
  }

  private String boundaryWait() {
    Flow flow = result.flow();
    return Flow.waitsForBoundary(flow.boundaryWait(), flow.cycleTime())
        ? "; "
            + FormattedEstimate.number(flow.boundaryWait().orElseThrow()).mean()
            + " min of that is its wait for a shift boundary"
        : "";
  }

  /**
   * Says so if the vehicles set the pace. Lots that wait for a vehicle hold their ports, so the
   * ports look too few, but more ports would bring the lots no sooner.
   */
  private Optional<String> busierVehicles() {
    return Optional.ofNullable(result.fleet().measures().get(Measure.VEHICLE_UTILIZATION))
        .filter(use -> use.mean() > VEHICLES_SET_THE_PACE)
        .map(
            use ->
                "The vehicles set the pace: they are busy "
                    + FormattedEstimate.share(use).mean()
                    + " of the time.");
  }

  /**
   * Names a stage that is busier than the aligner. If such a stage sets the pace, a starved aligner
   * is no reason to buy ports.
   */
  private Optional<String> busierStage() {
    return result
        .stageBusierThanItsAligner()
        .map(
            load ->
                "The busiest stage"
                    + StepperWords.ofKind(
                        result.scenario().fleet(), load.firstStepper(), load.lastStepper())
                    + " is "
                    + load.stage().name()
                    + " ("
                    + FormattedEstimate.share(load.utilization()).mean()
                    + "), not the aligner.");
  }
}
