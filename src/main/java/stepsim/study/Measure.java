package stepsim.study;

/** A figure that a run reports only if the scenario has the effect that it is about. */
public enum Measure {
  /** The states of SEMI E10, as shares of the time. */
  PRODUCTIVE_SHARE(true),
  STANDBY_SHARE(true),
  SCHEDULED_DOWNTIME_SHARE(true),
  UNSCHEDULED_DOWNTIME_SHARE(true),
  AVAILABILITY(true),
  OEE(true),
  /** Of the wafers' rounds, those that were not their first. */
  REWORK_SHARE(true),
  BUSIEST_ROBOT_UTILIZATION(true),
  VEHICLE_UTILIZATION(true),
  VEHICLE_WAIT_MIN(false),
  /** The time average of lots that wait outside a full stocker. */
  LOTS_OUTSIDE(false),
  /** How many lots found the stocker full. */
  LOTS_KEPT_OUTSIDE(false),
  /** Of the lots that have a due time. */
  LATE_SHARE(true),
  /** The mean over those lots, with 0 for each that is on time. */
  TARDINESS_MIN(false),
  MAX_TARDINESS_MIN(false),
  /** Of the lots above the most common priority. */
  HOT_CYCLE_TIME_MIN(false),
  ORDINARY_CYCLE_TIME_MIN(false);

  private final boolean share;

  Measure(boolean share) {
    this.share = share;
  }

  public boolean isShare() {
    return share;
  }

  /** Drops the part of an interval where the true mean cannot lie. */
  Estimate possible(Estimate estimate) {
    return estimate.within(0, share ? Math.max(1, estimate.mean()) : Double.POSITIVE_INFINITY);
  }
}
