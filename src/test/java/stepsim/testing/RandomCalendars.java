package stepsim.testing;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.SplittableRandom;
import stepsim.model.Distribution;
import stepsim.model.Maintenance;
import stepsim.model.Millis;
import stepsim.model.Scenario;
import stepsim.model.Stops;

/**
 * Gives a random fab maintenance of fixed length, which its schedulers know. The stops come often,
 * overlap and touch. Most calendars are on a grid of whole minutes, which brings about ties. In a
 * third of the fabs, steppers may also arrive after the start.
 */
public final class RandomCalendars {
  private final Random random;
  private final long tick;

  private RandomCalendars(long seed) {
    random = new Random(new SplittableRandom(seed).nextLong());
    tick = random.nextInt(4) > 0 ? Millis.MINUTE : 1;
  }

  public static Scenario addTo(Scenario plain, long seed) {
    RandomCalendars calendars = new RandomCalendars(seed);
    Scenario fab =
        new SplittableRandom(seed).split().nextInt(3) == 0
            ? LateSteppers.atRandom(plain, seed)
            : plain;
    return fab.copy()
        .eachTool(tool -> tool.withStops(new Stops(Optional.empty(), calendars.plans())))
        .scheduler(plain.scheduler().knowingMaintenance(true))
        .build();
  }

  private List<Maintenance> plans() {
    List<Maintenance> plans = new ArrayList<>();
    for (int left = random.nextInt(3); left > 0; left--) {
      long every = 12 * Millis.MINUTE + time(30);
      plans.add(
          new Maintenance.ByCalendar(time(20), every, time(9), new Distribution.Fixed(time(4))));
    }
    for (int left = plans.isEmpty() ? 1 + random.nextInt(3) : random.nextInt(3); left > 0; left--) {
      plans.add(new Maintenance.Once(time(60), time(20), new Distribution.Fixed(time(90))));
    }
    return plans;
  }

  private long time(int mostMinutes) {
    return random.nextInt(8) == 0
        ? 0
        : tick * random.nextLong(mostMinutes * Millis.MINUTE / tick + 1);
  }
}
