package stepsim.scenario;

import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import stepsim.capacity.LongRunStops;
import stepsim.input.Limits;
import stepsim.input.Value;
import stepsim.model.Distribution;
import stepsim.model.Failures;
import stepsim.model.Fleet;
import stepsim.model.Maintenance;
import stepsim.model.Millis;
import stepsim.model.Stops;

/** Reads the {@code failures} and {@code maintenance} of a tool or a stage. */
final class StopsReader {
  /**
   * Stops that come more often than this are a slip of units, and would take an age to simulate.
   */
  private static final long LEAST_INTERVAL = Millis.SECOND;

  private static final double GREATEST_DOWN_SHARE = 0.99;

  private static final Distribution NO_TIME = new Distribution.Fixed(0);

  private StopsReader() {}

  static Stops read(Section tool) {
    return new Stops(
        tool.read("failures", StopsReader::failures),
        tool.read(
                "maintenance",
                given ->
                    given.each(given.oneOrList(Limits.MAINTENANCE_PLANS), StopsReader::maintenance))
            .orElse(List.of()));
  }

  static Failures failures(Setting setting) {
    Section keys = setting.section("between", "repair");
    Distribution repair = keys.required("repair", DistributionReader::read, NO_TIME);
    Setting between = keys.require("between");
    Failures failures = new Failures(DistributionReader.read(between), repair);
    if (failures.between().trueMean() < LEAST_INTERVAL) {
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

  private static Maintenance maintenance(Setting entry) {
    Section keys = entry.section("every", "every-wafers", "time", "first", "stagger");
    Distribution time = keys.required("time", DistributionReader::read, NO_TIME);
    if (keys.exactlyOneOf(List.of("every", "every-wafers")).equals("every-wafers")) {
      keys.atMostOneOf(List.of("every-wafers", "first", "stagger"));
      int wafers = keys.require("every-wafers").value().count(1, Integer.MAX_VALUE);
      return new Maintenance.ByWafers(wafers, time);
    }
    Value interval = keys.require("every").value();
    long every = interval.duration();
    if (every < LEAST_INTERVAL) {
      throw interval.but("it must be at least 1 s");
    }
    return new Maintenance.ByCalendar(
        keys.value("first", Value::duration).orElse(every),
        every,
        keys.value("stagger", Value::duration).orElse(0L),
        time);
  }
}
