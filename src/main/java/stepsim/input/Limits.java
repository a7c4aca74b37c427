package stepsim.input;

import stepsim.model.Millis;
import stepsim.model.SchedulerChoice;

/** The largest values that are accepted. They lie far above real use, and catch slips. */
final class Limits {
  static final int STEPPERS = 1_000;
  static final int PORTS = 1_000;
  static final int STAGES = 200;
  static final int MAINTENANCE_PLANS = 100;
  static final int VEHICLES = 100_000;
  static final int REPLANS = 1_000;
  static final double REWORK = 0.95;
  static final int CHAMBERS = 1_000;
  static final int BUFFER_PLACES = 10_000;
  static final int WAFERS_PER_LOT = 1_000;
  static final int LOTS = 1_000_000;
  static final int SHIFTS = 1_000_000;
  static final int REPLICATIONS = 100_000;
  static final int DESIGNS = 10_000;
  static final int TASKS = 1_000_000;
  static final long EVALUATIONS = SchedulerChoice.MOST_EVALUATIONS;
  static final long DURATION = 3_650 * Millis.DAY;
  static final long RUN_LENGTH = 1_000 * DURATION;
  static final int YAML_VALUES = 1_000_000;
  static final int YAML_DEPTH = 50;

  private Limits() {}
}
