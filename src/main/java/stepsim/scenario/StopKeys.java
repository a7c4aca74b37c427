package stepsim.scenario;

import static stepsim.scenario.key.KeyTypes.DURATION;
import static stepsim.scenario.key.KeyTypes.count;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.IntStream;
import stepsim.input.Limits;
import stepsim.input.Value;
import stepsim.input.table.header.TableOptions;
import stepsim.measure.capacity.LongRunStops;
import stepsim.model.Distribution;
import stepsim.model.Failures;
import stepsim.model.Fleet;
import stepsim.model.Maintenance;
import stepsim.model.Maintenance.ByCalendar;
import stepsim.model.Maintenance.ByWafers;
import stepsim.model.Maintenance.Once;
import stepsim.model.Millis;
import stepsim.scenario.key.Key;
import stepsim.scenario.key.KeyType;
import stepsim.scenario.key.Keys;
import stepsim.scenario.key.Section;
import stepsim.scenario.key.Setting;

/** The {@code failures} and {@code maintenance} of a tool or a stage. */
final class StopKeys {
  /**
   * Stops that come more often than this are a slip of units, and would take an age to simulate.
   */
  private static final long LEAST_INTERVAL = Millis.SECOND;

  private static final double GREATEST_DOWN_SHARE = 0.99;

  private static final KeyType<Distribution, Distribution> TIME = TimeKeys.TIME.required();

  private static final Keys<Failures> FAILURE_KEYS = new Keys<>();
  private static final Key<Distribution> BETWEEN =
      FAILURE_KEYS.saved("between", TIME, "From a repair's end to a failure.", Failures::between);
  private static final Key<Distribution> REPAIR =
      FAILURE_KEYS.saved("repair", TIME, "How long it is down.", Failures::repair);

  private static final Keys<Maintenance> KEYS = new Keys<>();
  private static final Key<Long> EVERY =
      KEYS.savedIfAny(
          "every", DURATION, "By the calendar.", Keys.of(ByCalendar.class, ByCalendar::every));
  private static final Key<Integer> EVERY_WAFERS =
      KEYS.savedIfAny(
          "every-wafers",
          count(1, Integer.MAX_VALUE),
          "Or by wafer count.",
          Keys.of(ByWafers.class, ByWafers::wafers));
  private static final Key<Value> AT =
      KEYS.savedIfAny(
          "at",
          InstantKeys.INSTANT,
          "Or once: a time from the start, or a date such as 2026-01-31 06:00.",
          Keys.of(Once.class, Once::at));
  private static final Key<Distribution> LENGTH =
      KEYS.saved("time", TIME, "How long it takes.", Maintenance::time);
  private static final Key<Long> FIRST =
      KEYS.savedIfAny("first", DURATION, "Default: one interval.", StopKeys::ownFirst);
  private static final Key<Long> STAGGER =
      KEYS.savedIfAny(
          "stagger",
          DURATION.byDefault("0"),
          "How much later each further stepper has its turn.",
          StopKeys::stagger);

  static {
    FAILURE_KEYS.label(BETWEEN, "Time between failures");
    FAILURE_KEYS.label(REPAIR, "Time to repair");
    KEYS.label(EVERY, "Interval");
    KEYS.label(EVERY_WAFERS, "Interval in wafers");
    KEYS.label(AT, "Once, at");
    KEYS.label(LENGTH, "Length");
    KEYS.label(FIRST, "First stop");
  }

  private static final List<Key<?>> INTERVALS = KEYS.rivals(List.of(EVERY, EVERY_WAFERS, AT));

  static final KeyType<Section, Failures> FAILURES = FAILURE_KEYS.section().named("failures");
  static final KeyType<List<Setting>, List<Maintenance>> PLANS =
      KEYS.section().named("maintenance").oneOrList(Limits.MAINTENANCE_PLANS);

  private StopKeys() {}

  static Failures failures(Section keys) {
    Distribution repair = keys.read(REPAIR).orElse(TimeKeys.NO_TIME);
    Failures failures = new Failures(keys.require(BETWEEN), repair);
    if (failures.between().trueMean() < LEAST_INTERVAL) {
      Setting between = keys.setting(BETWEEN);
      throw between.error(
          between.label() + " is under 1 s on average, so nothing could be finished.");
    }
    return failures;
  }

  /** Stops that leave no time in between could keep a lot from ever finishing. */
  static void checkTimeIsLeft(Fleet.Group group, Setting entry) {
    double share =
        1
            - IntStream.range(0, group.count())
                .mapToDouble(turn -> new LongRunStops(group.tool(), turn).leastUptime())
                .min()
                .orElseThrow();
    if (share > GREATEST_DOWN_SHARE) {
      throw entry.error(
          String.format(
              Locale.ROOT,
              "the failures and maintenance of %s could take %.1f%% of the time, so its lots might"
                  + " never finish. The limit is 99%%; check the units, since a bare number is"
                  + " minutes.",
              entry.label(),
              100 * share));
    }
  }

  static Maintenance maintenance(Setting entry, TableOptions dates) {
    Section keys = entry.section(KEYS);
    Distribution time = keys.read(LENGTH).orElse(TimeKeys.NO_TIME);
    Key<?> when = keys.exactlyOneOf(INTERVALS);
    if (when.equals(AT)) {
      keys.atMostOneOf(List.of(AT, FIRST));
      return new Once(sinceStart(keys.require(AT), dates), keys.get(STAGGER), time);
    }
    if (when.equals(EVERY_WAFERS)) {
      keys.atMostOneOf(List.of(EVERY_WAFERS, FIRST, STAGGER));
      return new ByWafers(keys.require(EVERY_WAFERS), time);
    }
    long every = keys.require(EVERY);
    if (every < LEAST_INTERVAL) {
      throw keys.but(EVERY, "it must be at least 1 s");
    }
    return new ByCalendar(keys.read(FIRST).orElse(every), every, keys.get(STAGGER), time);
  }

  private static long sinceStart(Value at, TableOptions options) {
    long time = InstantKeys.sinceStart(at, options);
    if (time < 0) {
      throw at.but(
          "that is before the start, "
              + options.start().orElseThrow().given().text()
              + ". If the stop is still under way then, write at: 0 with the time that it has"
              + " left");
    }
    return time;
  }

  private static Optional<Long> stagger(Maintenance plan) {
    return plan instanceof Once once
        ? Optional.of(once.stagger())
        : Keys.<Maintenance, ByCalendar, Long>of(ByCalendar.class, ByCalendar::stagger).apply(plan);
  }

  /** The default is left out, so that it follows the interval also when a sweep changes that. */
  private static Optional<Long> ownFirst(Maintenance plan) {
    return plan instanceof ByCalendar dates && dates.first() != dates.every()
        ? Optional.of(dates.first())
        : Optional.empty();
  }
}
