package stepsim.emulator;

import java.util.List;
import java.util.OptionalLong;
import stepsim.input.InputException;
import stepsim.model.Millis;
import stepsim.model.PlannedStop;
import stepsim.model.StepperState;

/**
 * A stepper's own clock, which stands still during the maintenance that is still to come. A stop
 * halts all of the tool's work at once, so on this clock the recursion needs no knowledge of stops.
 * Releases are converted to the clock, and results are converted back to real time.
 *
 * <p>For example, take a stop from minute 10 to minute 250. The clock shows 10 all through the
 * stop, and work that ends at 25 on the clock really ends at minute 265. Work that ends at 10 on
 * the clock is done before the stop.
 *
 * <p>Both times count from the fab state. A stop of random length is taken to last its mean time.
 * The stop that is already under way is not taken off the clock, but delays the work in hand by
 * {@link #downFor}. The class is thread-safe.
 */
public final class UpTime {
  /**
   * So many stops take about 100 MB to list. Only a slip of units gets here, since hourly
   * maintenance would need over a century.
   */
  private static final int MOST_STOPS = 1_000_000;

  private final StepperState state;
  private final long now;
  private final boolean neverStops;
  private final long downFor;

  /** A calendar has no end, so it is listed further whenever a later time is asked about. */
  private volatile StopList stops;

  public UpTime(StepperState state, long now) {
    this.state = state;
    this.now = now;
    neverStops = state.calendar().isEmpty();
    stops = list(Millis.HOUR);
    while (!neverStops && stops.downFor() >= stops.horizon()) {
      stops = list(2 * stops.horizon());
    }
    downFor = stops.downFor();
  }

  /**
   * Returns how much longer the stepper stands still, including any maintenance that begins before
   * the stepper is up again.
   */
  public long downFor() {
    return downFor;
  }

  /** Returns what the clock shows at a real time. */
  public long at(long realTime) {
    return neverStops ? realTime : covering(realTime).clockAt(realTime);
  }

  /** Returns the first real time at which the clock shows this reading. */
  public long realTime(long reading) {
    return neverStops ? reading : covering(reading).firstTimeAt(reading);
  }

  /**
   * Returns the real time of an event that had to wait for a lot's release. If the lot is released
   * during a stop, even a step that takes no time happens only when that stop is over.
   */
  long realTime(long reading, long release) {
    long first = realTime(reading);
    return first >= release ? first : realTime(reading + 1) - 1;
  }

  /**
   * Returns what the clock shows during the first stop that halts the stepper between two real
   * times, or nothing if the stepper is up all through.
   */
  public OptionalLong firstStopBetween(long from, long until) {
    return neverStops ? OptionalLong.empty() : covering(until).firstStopBetween(from, until);
  }

  /**
   * The clock is never ahead of real time, so the result covers a real time as well as a reading.
   */
  private StopList covering(long time) {
    StopList known = stops;
    while (known.lastReading() <= time) {
      // If two threads race, each makes a list that is right as far as it goes.
      known = list(2 * known.horizon());
      stops = known;
    }
    return known;
  }

  private StopList list(long horizon) {
    List<PlannedStop> planned =
        neverStops ? List.of() : state.calendar().between(now, now + horizon);
    if (planned.size() > MOST_STOPS) {
      throw new InputException(
          "maintenance",
          "stepper "
              + state.stepper().label()
              + " stops too often for a plan to be timed through its stops: over a million times."
              + " Check the unit of every, since a bare number is minutes.");
    }
    return new StopList(planned, now, state.downFor(), horizon);
  }
}
