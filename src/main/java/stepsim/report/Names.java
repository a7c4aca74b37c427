package stepsim.report;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import stepsim.model.Fleet;
import stepsim.model.LotTicket;
import stepsim.model.Tool;
import stepsim.study.AlignerState;
import stepsim.study.Measure;

/** What the aligner's states and other choices are called in files and on screen. */
final class Names {
  private static final Map<Measure, String> LABELS =
      Map.ofEntries(
          Map.entry(Measure.PRODUCTIVE_SHARE, "Stepper productive"),
          Map.entry(Measure.STANDBY_SHARE, "  standby"),
          Map.entry(Measure.SCHEDULED_DOWNTIME_SHARE, "  scheduled downtime"),
          Map.entry(Measure.UNSCHEDULED_DOWNTIME_SHARE, "  unscheduled downtime"),
          Map.entry(Measure.AVAILABILITY, "Availability"),
          Map.entry(Measure.OEE, "OEE"),
          Map.entry(Measure.REWORK_SHARE, "Rounds that are rework"),
          Map.entry(Measure.BUSIEST_ROBOT_UTILIZATION, "Busiest robot"),
          Map.entry(Measure.VEHICLE_UTILIZATION, "Vehicles in use"),
          Map.entry(Measure.VEHICLE_WAIT_MIN, "  wait for one (min)"),
          Map.entry(Measure.LOTS_OUTSIDE, "Lots outside the stocker"),
          Map.entry(Measure.LOTS_KEPT_OUTSIDE, "  lots that found it full"),
          Map.entry(Measure.LATE_SHARE, "Lots late"),
          Map.entry(Measure.TARDINESS_MIN, "  mean tardiness (min)"),
          Map.entry(Measure.MAX_TARDINESS_MIN, "  worst in a run (min)"),
          Map.entry(Measure.HOT_CYCLE_TIME_MIN, "Cycle time, hot lots (min)"),
          Map.entry(Measure.ORDINARY_CYCLE_TIME_MIN, "  other lots (min)"));

  private Names() {}

  /** In JSON and CSV. These are part of the interface. */
  static String key(Enum<?> constant) {
    return constant.name().toLowerCase(Locale.ROOT);
  }

  static String label(AlignerState state) {
    return switch (state) {
      case EXPOSING -> "exposing";
      case CHANGING_MASK -> "changing mask";
      case BLOCKED -> "blocked downstream";
      case WAITING_UPSTREAM -> "waiting for wafers upstream";
      case PORT_STARVATION -> "starved by full ports";
      case NO_WORK -> "without work";
      case DOWN -> "down";
    };
  }

  static String label(Measure measure) {
    return requireNonNull(LABELS.get(measure));
  }

  /** Empty for a lot that has a mask of its own. */
  static String mask(LotTicket lot) {
    return lot.mask().shared() ? lot.mask().name() : "";
  }

  /** As in " of steppers 1 to 3"; empty where the fleet has but one kind. */
  static String ofSteppers(Fleet fleet, int first, int last) {
    if (fleet.groups().size() == 1) {
      return "";
    }
    return first == last ? " of stepper " + first : " of steppers " + first + " to " + last;
  }

  /** As in "a, b and c". There must be at least one word. */
  static String series(List<String> words) {
    int last = words.size() - 1;
    return (last == 0 ? "" : String.join(", ", words.subList(0, last)) + " and ") + words.get(last);
  }

  static String limit(int count) {
    return count == Tool.UNLIMITED ? "unlimited" : String.valueOf(count);
  }
}
