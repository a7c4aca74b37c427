package stepsim.measure;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.apache.commons.lang3.StringUtils;
import stepsim.model.Goal;
import stepsim.study.AlignerState;
import stepsim.study.Estimate;
import stepsim.study.Measure;
import stepsim.study.Performance;
import stepsim.study.RunResult;
import stepsim.study.SupplyLoad;

/**
 * The one declaration of a figure of a run. The terminal, JSON, CSV, the workbook and the page all
 * take it from the lists here, each of which has every {@link Measure}.
 *
 * @param key its name in JSON and CSV, which is part of the interface
 * @param label indented where it is a detail of the metric before it
 */
public record Metric(String key, String label, Unit unit, Applies applies, Source source) {
  public static final Metric WAFERS_PER_HOUR =
      ofSteppers(
          "wafers_per_hour",
          "Wafers per hour",
          Unit.NUMBER,
          some -> Optional.of(some.wafersPerHour()));
  public static final Metric LOTS_PER_HOUR =
      ofSteppers(
          "lots_per_hour", "Lots per hour", Unit.NUMBER, some -> Optional.of(some.lotsPerHour()));
  static final Metric PORTS_IN_USE =
      ofSteppers(
          "ports_in_use",
          "Ports in use per stepper",
          Unit.NUMBER,
          some -> Optional.of(some.portsInUse()));
  static final Metric PORT_OCCUPANCY =
      ofSteppers("port_occupancy", "Port occupancy", Unit.SHARE, Performance::portOccupancy);
  public static final Metric ALIGNER_UTILIZATION =
      ofSteppers(
          "aligner_utilization",
          "Aligner exposing",
          Unit.SHARE,
          some -> Optional.of(some.aligner(AlignerState.EXPOSING)));
  public static final Metric PORT_STARVATION_SHARE = of(AlignerState.PORT_STARVATION);
  public static final Metric CYCLE_TIME_MIN =
      ofRun("cycle_time_min", "Cycle time (min)", Unit.NUMBER, run -> run.flow().cycleTime());
  static final Metric CYCLE_TIME_P95_MIN =
      ofRun(
          "cycle_time_p95_min",
          "  95th percentile",
          Unit.NUMBER,
          run -> run.flow().cycleTimePercentile95());
  public static final Metric RAW_PROCESS_TIME_MIN =
      ofRun(
          "raw_process_time_min",
          "Raw process time (min)",
          Unit.NUMBER,
          run -> run.flow().rawProcessTime());
  public static final Metric QUEUE_TIME_MIN =
      ofRun("queue_time_min", "Queue time (min)", Unit.NUMBER, run -> run.flow().queueTime());
  public static final Metric X_FACTOR =
      ofRun("x_factor", "X-factor", Unit.NUMBER, run -> run.flow().xFactor());
  public static final Metric MAX_CYCLE_TIME_MIN =
      ofRun(
          "max_cycle_time_min",
          "Longest cycle time (min)",
          Unit.GREATEST,
          run -> Estimate.ofAny(run.flow().maxCycleTime().stream().toArray()));
  public static final Metric LOTS_LEFT_BEHIND =
      ofRun(
          "lots_left_behind", "Lots left behind", Unit.NUMBER, run -> run.flow().lotsLeftBehind());
  public static final Metric LOTS_LEFT_AT_END =
      ofRun(
          "lots_left_at_end",
          "  still waiting at the end",
          Unit.NUMBER,
          run -> run.flow().lotsLeftAtEnd());
  public static final Metric BOUNDARY_WAIT_MIN =
      ofRun(
          "boundary_wait_min",
          "  mean wait for a boundary",
          Unit.NUMBER,
          run -> run.flow().boundaryWait());
  public static final Metric STOCKER_LOTS =
      ofRun(
          "stocker_lots",
          "Lots in the stocker",
          Unit.NUMBER,
          run -> Optional.of(run.flow().stockerLots()));
  static final Metric MAX_STOCKER_LOTS =
      ofRun(
          "max_stocker_lots",
          "  at most",
          Unit.GREATEST_COUNT,
          run -> Estimate.ofAny((double) run.flow().maxStockerLots()));
  public static final Metric LIST_DONE_MIN =
      ofRun(
          "list_done_min", "List done after (min)", Unit.NUMBER, run -> run.flow().finishedAfter());
  public static final Metric LOAD =
      ofRun("load", "Load", Unit.SHARE_OR_MORE, run -> run.load().map(SupplyLoad::share));
  public static final Metric ERROR_PERCENT =
      ofRun(
          "error_percent",
          "Emulator error",
          Unit.SIGNED_PERCENT,
          run -> run.validation().errorPercent());
  public static final Metric LOTS_NEVER_PLANNED =
      ofRun(
          "lots_never_planned",
          "Lots that never start",
          Unit.NUMBER,
          run -> Optional.of(run.lots().neverPlanned()));

  public static final List<Metric> ALIGNER_TIME =
      Stream.of(AlignerState.values()).map(Metric::of).toList();
  public static final List<Metric> MEASURES = Stream.of(Measure.values()).map(Metric::of).toList();

  /**
   * Those that one stepper has as well as the fleet, before its aligner's time and its measures.
   */
  public static final List<Metric> OF_STEPPERS =
      List.of(WAFERS_PER_HOUR, LOTS_PER_HOUR, PORTS_IN_USE, PORT_OCCUPANCY, ALIGNER_UTILIZATION);

  /** Those that only the whole fleet has. */
  public static final List<Metric> OF_FLEET =
      List.of(
          CYCLE_TIME_MIN,
          CYCLE_TIME_P95_MIN,
          MAX_CYCLE_TIME_MIN,
          LOTS_LEFT_BEHIND,
          LOTS_LEFT_AT_END,
          BOUNDARY_WAIT_MIN,
          STOCKER_LOTS,
          MAX_STOCKER_LOTS,
          LIST_DONE_MIN,
          LOAD,
          RAW_PROCESS_TIME_MIN,
          QUEUE_TIME_MIN,
          X_FACTOR);

  /** Those that a study of designs keeps of each replication, beside the measures. */
  public static final List<Metric> OF_DESIGNS =
      List.of(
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
          LOTS_NEVER_PLANNED);

  /** A study of designs keeps these too. They show the lots that a mean cycle time hides. */
  public static final List<Metric> OF_SLOWEST_LOTS =
      List.of(MAX_CYCLE_TIME_MIN, LOTS_LEFT_BEHIND, LOTS_LEFT_AT_END);

  /** A study of designs also keeps these, which say how much of the cycle time is waiting. */
  public static final List<Metric> OF_QUEUEING =
      List.of(RAW_PROCESS_TIME_MIN, QUEUE_TIME_MIN, X_FACTOR);

  /** What kind of number it is. */
  public enum Unit {
    NUMBER,
    SHARE,
    SHARE_OR_MORE,
    SIGNED_PERCENT,
    /** The greatest value in any replication, which has no interval. */
    GREATEST,
    GREATEST_COUNT
  }

  /** What files say of it where a run has no value. */
  public enum Applies {
    /** It is null. */
    ALWAYS,
    /** It is left out, since the scenario lacks its effect. */
    WITH_ITS_EFFECT
  }

  /** Finds it for the whole fleet of a run, or for one of its steppers. */
  public interface Source {
    Optional<Estimate> in(RunResult run, Performance steppers);
  }

  /**
   * Returns the rows of a run's table. The emulator's error and the X-factor are in the words above
   * that table.
   */
  public static List<Metric> shownFor(RunResult run) {
    List<Metric> shown =
        new ArrayList<>(List.of(WAFERS_PER_HOUR, CYCLE_TIME_MIN, CYCLE_TIME_P95_MIN));
    BOUNDARY_WAIT_MIN
        .in(run)
        .filter(wait -> wait.mean() > 0)
        .ifPresent(wait -> shown.add(BOUNDARY_WAIT_MIN));
    shown.add(MAX_CYCLE_TIME_MIN);
    Stream.of(LOTS_LEFT_BEHIND, LOTS_LEFT_AT_END)
        .filter(metric -> metric.in(run).filter(lots -> lots.mean() > 0).isPresent())
        .forEach(shown::add);
    shown.add(STOCKER_LOTS);
    shown.add(PORT_OCCUPANCY.in(run).isPresent() ? PORT_OCCUPANCY : PORTS_IN_USE);
    shown.addAll(ALIGNER_TIME);
    // Most tools have buffers and never block, and the answer must fit one screen.
    if (run.fleet().aligner(AlignerState.BLOCKED).mean() == 0) {
      shown.removeIf(metric -> metric.key().equals(of(AlignerState.BLOCKED).key()));
    }
    shown.addAll(MEASURES);
    return shown.stream().filter(metric -> metric.in(run).isPresent()).toList();
  }

  static Metric of(AlignerState state) {
    String label = (state == AlignerState.EXPOSING ? "Aligner " : "  ") + state.label();
    return new Metric(
        key(state) + "_share",
        label,
        Unit.SHARE,
        Applies.WITH_ITS_EFFECT,
        (run, some) -> Optional.ofNullable(some.alignerTime().get(state)));
  }

  public static Metric of(Measure measure) {
    return new Metric(
        key(measure),
        measure.label(),
        measure.isShare() ? Unit.SHARE : Unit.NUMBER,
        Applies.WITH_ITS_EFFECT,
        (run, some) -> Optional.ofNullable(some.measures().get(measure)));
  }

  public static Metric of(Goal.Figure figure) {
    return switch (figure) {
      case X_FACTOR -> X_FACTOR;
      case CYCLE_TIME_MIN -> CYCLE_TIME_MIN;
      case CYCLE_TIME_P95_MIN -> CYCLE_TIME_P95_MIN;
      case LATE_SHARE -> of(Measure.LATE_SHARE);
      case LOAD -> LOAD;
    };
  }

  /** For the whole fleet. */
  public Optional<Estimate> in(RunResult run) {
    return source.in(run, run.fleet());
  }

  /** Its label where it stands alone. */
  public String title() {
    return StringUtils.capitalize(label.strip());
  }

  /** Drops the part of an interval where the true mean cannot lie. */
  public Estimate possible(Estimate estimate) {
    return switch (unit) {
      case SIGNED_PERCENT -> estimate;
      case SHARE -> estimate.within(0, Math.max(1, estimate.mean()));
      // A queue time can be just below 0, if random times were shorter than planned.
      default -> estimate.mean() < 0 ? estimate : estimate.within(0, Double.POSITIVE_INFINITY);
    };
  }

  private static Metric ofSteppers(
      String key, String label, Unit unit, Function<Performance, Optional<Estimate>> value) {
    return new Metric(key, label, unit, Applies.ALWAYS, (run, some) -> value.apply(some));
  }

  private static Metric ofRun(
      String key, String label, Unit unit, Function<RunResult, Optional<Estimate>> value) {
    return new Metric(key, label, unit, Applies.ALWAYS, (run, some) -> value.apply(run));
  }

  private static String key(Enum<?> constant) {
    return constant.name().toLowerCase(Locale.ROOT);
  }
}
