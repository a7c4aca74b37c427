package stepsim.study;

import java.util.Optional;

/** A figure of the whole fleet that design studies keep of each replication. */
public enum Metric {
  WAFERS_PER_HOUR,
  LOTS_PER_HOUR,
  CYCLE_TIME_MIN,
  CYCLE_TIME_P95_MIN,
  STOCKER_LOTS,
  PORT_OCCUPANCY,
  ALIGNER_UTILIZATION,
  PORT_STARVATION_SHARE,
  LOAD,
  LIST_DONE_MIN,
  ERROR_PERCENT,
  BOUNDARY_WAIT_MIN,
  LOTS_NEVER_PLANNED;

  Optional<Estimate> in(RunResult result) {
    Performance fleet = result.fleet();
    return switch (this) {
      case WAFERS_PER_HOUR -> Optional.of(fleet.wafersPerHour());
      case LOTS_PER_HOUR -> Optional.of(fleet.lotsPerHour());
      case CYCLE_TIME_MIN -> result.flow().cycleTime();
      case CYCLE_TIME_P95_MIN -> result.flow().cycleTimePercentile95();
      case STOCKER_LOTS -> Optional.of(result.flow().stockerLots());
      case PORT_OCCUPANCY -> fleet.portOccupancy();
      case ALIGNER_UTILIZATION -> Optional.of(fleet.aligner(AlignerState.EXPOSING));
      case PORT_STARVATION_SHARE -> Optional.of(fleet.aligner(AlignerState.PORT_STARVATION));
      case LOAD -> result.load().map(SupplyLoad::share);
      case LIST_DONE_MIN -> result.flow().finishedAfter();
      case ERROR_PERCENT -> result.validation().errorPercent();
      case BOUNDARY_WAIT_MIN -> result.flow().boundaryWait();
      case LOTS_NEVER_PLANNED -> Optional.of(result.lots().neverPlanned());
    };
  }

  /** Drops the part of an interval where the true mean cannot lie. */
  Estimate possible(Estimate estimate) {
    return switch (this) {
      case ERROR_PERCENT -> estimate;
      case PORT_OCCUPANCY, ALIGNER_UTILIZATION, PORT_STARVATION_SHARE -> estimate.within(0, 1);
      default -> estimate.within(0, Double.POSITIVE_INFINITY);
    };
  }
}
