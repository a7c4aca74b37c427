package stepsim.experiment;

import java.util.OptionalInt;
import stepsim.measure.Metric;
import stepsim.measure.capacity.CapacityModel;
import stepsim.measure.period.Periods;
import stepsim.measure.statistics.RareFailures;
import stepsim.model.Maintenance;
import stepsim.model.Millis;
import stepsim.model.Scenario;
import stepsim.model.Shifts;
import stepsim.study.Estimate;

/**
 * Says how long a run must be for its queue to show the long run.
 *
 * <p>A queue forgets its empty start within a <em>settling time</em> of 4 cycle times over the
 * spare share of the capacity. With a cycle time of 2 h at 90% load, that is 80 h. This is the
 * relaxation time of reflected Brownian motion, which any busy queue resembles (Abate and Whitt,
 * 1987). A run that leaves out one settling time and measures ten is about 0.3% too low in its
 * queue time.
 */
public final class Settling {
  private static final double CYCLE_TIMES = 4;
  private static final double SETTLING_TIMES_MEASURED = 10;

  /** A higher load counts as this one, which keeps the settling time finite. */
  private static final double HIGHEST_LOAD = 0.999;

  // These three keep a replication's mean close to normal. They were set by judgement.
  private static final double LEAST_LOTS = 1_000;
  private static final double LEAST_FAILURES = 10;
  private static final double REPAIRS_TO_WARM_UP = 3;

  // No replication is made longer than this, which takes a few seconds. A search for plans costs
  // more for each shift.
  private static final double MOST_WAFERS = 3_000_000;
  private static final int MOST_SHIFTS = 50_000;
  private static final int MOST_SEARCHED_SHIFTS = 1_000;

  /**
   * A run is lengthened for a cycle time that is this much longer than was measured, so that it
   * seldom needs to be lengthened twice.
   */
  private static final double MARGIN = 1.5;

  private Settling() {}

  /**
   * Says whether the scenario is about certain days, and so has no long run: it has a list, a
   * change or a single stop.
   */
  public static boolean isDated(Scenario scenario) {
    return scenario.demand().isListed()
        || Periods.loadChangesIn(scenario)
        || scenario.fleet().tools().stream()
            .flatMap(tool -> tool.stops().maintenance().stream())
            .anyMatch(Maintenance.Once.class::isInstance);
  }

  /**
   * Returns the scenario with a length that suits its load by mean times. It must have one fleet
   * and one rate.
   */
  static Scenario firstGuess(Scenario scenario) {
    double load =
        CapacityModel.of(scenario).estimate().loadAt(scenario.lotsPerHour().orElseThrow());
    double wafers = scenario.mix().wafersPerLot();
    double stay =
        scenario.fleet().tools().stream()
            .mapToDouble(tool -> scenario.meanWork(tool).stay(wafers))
            .max()
            .orElseThrow();
    // A design near or beyond its limit often proves to miss its goal in a short run.
    return lengthened(scenario, Math.min(load, 0.9), MARGIN * stay);
  }

  /**
   * Returns the scenario with the length that its runs call for. It is unchanged if they are long
   * enough, or may be no longer.
   */
  static Scenario lengthened(Runs runs) {
    return isLongEnough(runs)
        ? runs.scenario()
        : lengthened(runs.scenario(), load(runs), MARGIN * cycleTime(runs));
  }

  static boolean isLongEnough(Runs runs) {
    Shifts shifts = runs.scenario().shifts();
    double settling = settlingTime(load(runs), cycleTime(runs));
    return shifts.measuredFrom() >= settling
        && RareFailures.measuredTime(runs.scenario()) >= SETTLING_TIMES_MEASURED * settling;
  }

  /** Returns the share by which the empty start may have lowered the runs' cycle time. */
  static double shortfall(Runs runs) {
    Scenario scenario = runs.scenario();
    if (isDated(scenario) || !scenario.isRandom()) {
      return 0;
    }
    double settling = settlingTime(load(runs), cycleTime(runs));
    double missing =
        settling / CYCLE_TIMES * Math.exp(-2 * scenario.shifts().measuredFrom() / settling);
    return settling == 0 ? 0 : missing / RareFailures.measuredTime(scenario);
  }

  /**
   * Returns how often the runs could expect the rarest failure that shapes their queue, which is
   * infinite if there is none.
   */
  static double failuresMet(Runs runs) {
    double each =
        runs.estimate(Metric.LIST_DONE_MIN)
            .map(time -> time.mean() * Millis.MINUTE)
            .orElse(RareFailures.measuredTime(runs.scenario()));
    return RareFailures.shapingQueue(runs.scenario(), cycleTime(runs)).stream()
        .mapToDouble(kind -> each * runs.samples().size() / kind.between())
        .min()
        .orElse(Double.POSITIVE_INFINITY);
  }

  private static Scenario lengthened(Scenario scenario, double load, double cycleTime) {
    double lotsPerMilli = scenario.lotsPerHour().orElseThrow() / Millis.HOUR;
    double settling = settlingTime(load, cycleTime);
    double warmUp = settling;
    double measured = Math.max(SETTLING_TIMES_MEASURED * settling, LEAST_LOTS / lotsPerMilli);
    for (RareFailures.Kind kind : RareFailures.shapingQueue(scenario, cycleTime)) {
      warmUp = Math.max(warmUp, settling + REPAIRS_TO_WARM_UP * kind.repair());
      measured = Math.max(measured, LEAST_FAILURES * kind.between());
    }
    Shifts shifts = scenario.shifts();
    boolean searches =
        !scenario.control().dispatches() && !scenario.control().keepsOrderOfArrival();
    double mostShifts = searches ? MOST_SEARCHED_SHIFTS : MOST_SHIFTS;
    double longest =
        Math.min(
            mostShifts * shifts.length(),
            MOST_WAFERS / (lotsPerMilli * scenario.mix().wafersPerLot()));
    measured = inWholeCycles(Math.min(measured, longest), scenario, longest);
    warmUp = Math.min(warmUp, longest / SETTLING_TIMES_MEASURED);

    int first = Math.max(shifts.warmUp(), (int) Math.ceil(warmUp / shifts.length()));
    int rest =
        Math.max(
            shifts.count().orElseThrow() - shifts.warmUp(),
            (int) Math.ceil(measured / shifts.length()));
    return scenario
        .copy()
        .shifts(
            new Shifts(
                OptionalInt.of(first + rest), shifts.length(), first, false, shifts.mostReplans()))
        .build();
  }

  /**
   * Rounds a time up to whole cycles of the longest maintenance that fits, so that a run has its
   * fair share of that.
   */
  private static double inWholeCycles(double time, Scenario scenario, double longest) {
    long cycle =
        scenario.fleet().tools().stream()
            .flatMap(tool -> tool.stops().maintenance().stream())
            .mapToLong(
                plan -> plan instanceof Maintenance.ByCalendar calendar ? calendar.every() : 1)
            .filter(every -> every <= longest)
            .max()
            .orElse(1);
    return Math.ceil(time / cycle) * cycle;
  }

  private static double settlingTime(double load, double cycleTime) {
    return CYCLE_TIMES * cycleTime / (1 - Math.min(load, HIGHEST_LOAD));
  }

  private static double load(Runs runs) {
    return runs.estimate(Metric.LOAD).map(Estimate::mean).orElse(0.0);
  }

  /** The wait for a shift boundary is left out, since it does not depend on the queue. */
  private static double cycleTime(Runs runs) {
    double whole = runs.estimate(Metric.CYCLE_TIME_MIN).map(Estimate::mean).orElse(0.0);
    return Millis.MINUTE
        * (whole - runs.estimate(Metric.BOUNDARY_WAIT_MIN).map(Estimate::mean).orElse(0.0));
  }
}
