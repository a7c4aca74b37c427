package stepsim.scenario;

import static stepsim.scenario.key.KeyTypes.SHARE;
import static stepsim.scenario.key.KeyTypes.number;
import static stepsim.scenario.key.KeyTypes.single;

import java.util.EnumMap;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import stepsim.input.Value;
import stepsim.model.Goal;
import stepsim.model.Millis;
import stepsim.model.Scenario;
import stepsim.output.words.Figures;
import stepsim.scenario.key.Key;
import stepsim.scenario.key.KeyType;
import stepsim.scenario.key.Keys;
import stepsim.scenario.key.Section;
import stepsim.scenario.key.Setting;
import stepsim.scenario.key.Shape;

/** The {@code goal} of a scenario. */
final class GoalKeys {
  private static final double MOST_X_FACTOR = 1e6;

  private static final KeyType<Double, Double> MINUTES =
      single(
          Shape.Form.DURATION,
          value -> Millis.toMinutes((double) value.positiveDuration()),
          minutes -> Figures.duration(Math.round(minutes * Millis.MINUTE)));

  static final Keys<Goal> KEYS = new Keys<>();
  private static final Map<Goal.Figure, Key<Double>> LIMITS = new EnumMap<>(Goal.Figure.class);

  static {
    declare(
        Goal.Figure.X_FACTOR,
        "x-factor",
        "Highest X-factor",
        number(1, MOST_X_FACTOR).readBy(GoalKeys::xFactor),
        "The longest mean cycle time, as a multiple of the time without any wait, as in 2.5.");
    declare(
        Goal.Figure.CYCLE_TIME_MIN,
        "cycle-time",
        "Longest mean cycle time",
        MINUTES,
        "The longest mean cycle time.");
    declare(
        Goal.Figure.CYCLE_TIME_P95_MIN,
        "cycle-time-p95",
        "95% of lots back within",
        MINUTES,
        "95% of the lots must be back within this time.");
    declare(
        Goal.Figure.LATE_SHARE,
        "late",
        "Greatest share of late lots",
        SHARE.readBy(GoalKeys::late),
        "The greatest share of lots that may be late.");
    declare(
        Goal.Figure.LOAD,
        "load",
        "Highest load",
        SHARE.readBy(GoalKeys::load),
        "The highest load.");
  }

  private GoalKeys() {}

  /** A goal without any limit is the same as none. */
  static Optional<Goal> read(Section keys) {
    Map<Goal.Figure, Double> limits = new EnumMap<>(Goal.Figure.class);
    LIMITS.forEach((figure, key) -> keys.read(key).ifPresent(limit -> limits.put(figure, limit)));
    return Optional.of(new Goal(limits)).filter(goal -> !limits.isEmpty());
  }

  /** Refuses a limit on a figure that the scenario's lots do not have. */
  static void check(Setting goal, Scenario scenario) {
    Section keys = goal.section(KEYS);
    Key<Double> late = Objects.requireNonNull(LIMITS.get(Goal.Figure.LATE_SHARE));
    if (keys.find(late).isPresent() && !scenario.mix().hasDueTimes()) {
      throw keys.but(late, "no lot has a due time. Give lots.due, or a due column in a lot list");
    }
  }

  private static void declare(
      Goal.Figure figure, String name, String label, KeyType<Double, Double> type, String help) {
    Key<Double> key =
        KEYS.savedIfAny(name, type, help, goal -> Optional.ofNullable(goal.limits().get(figure)));
    KEYS.label(key, label);
    LIMITS.put(figure, key);
  }

  private static double xFactor(Value value) {
    double factor = value.number(-MOST_X_FACTOR, MOST_X_FACTOR);
    if (factor <= 1) {
      throw value.but(
          "it must be above 1, since a lot that never waits has an X-factor of 1. To allow as much"
              + " queue time as process time, write 2");
    }
    return factor;
  }

  private static double late(Value value) {
    double share = value.share(1);
    if (share == 1) {
      throw value.but("then every lot may be late. For one in a hundred, write 1%");
    }
    return share;
  }

  private static double load(Value value) {
    double share = value.share(1);
    if (share == 0) {
      throw value.but("then no lot may be started. Write a load such as 90%");
    }
    return share;
  }
}
