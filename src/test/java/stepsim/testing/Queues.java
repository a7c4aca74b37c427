package stepsim.testing;

import java.util.Locale;

/**
 * Cells that are textbook queues, with what theory says of them. A lot takes 6 min on average, so
 * one stepper serves ten an hour.
 */
public final class Queues {
  public static final double SERVED_PER_HOUR = 10;

  private Queues() {}

  /** Returns a scenario with so many steppers, whose one stage has the given time. */
  public static String cell(int steppers, String time, double lotsPerHour) {
    return String.format(
        Locale.ROOT,
        """
        steppers: [{count: %d, ports: 1, stages: [{name: x, time: %s}]}]
        lots: {per-hour: %s, wafers: 1}
        dispatch: fifo
        """,
        steppers,
        time,
        lotsPerHour);
  }

  /**
   * Gives the X-factor of M/G/1 by Pollaczek and Khinchine, from the squared coefficient of
   * variation of the time.
   */
  public static double xFactor(double load, double variability) {
    return 1 + (1 + variability) / 2 * load / (1 - load);
  }

  /** Returns the load of M/G/1 at which the X-factor is as given. */
  public static double loadAt(double xFactor, double variability) {
    double congestion = (xFactor - 1) * 2 / (1 + variability);
    return congestion / (1 + congestion);
  }

  /**
   * Gives the mean cycle time of M/M/c in minutes by Erlang's formula. It is infinite if the queue
   * grows.
   */
  public static double cycleTime(int steppers, double minutes, double lotsPerHour) {
    double offered = lotsPerHour * minutes / 60;
    if (offered >= steppers) {
      return Double.POSITIVE_INFINITY;
    }
    double blocking = 1;
    for (int count = 1; count <= steppers; count++) {
      blocking = offered * blocking / (count + offered * blocking);
    }
    double waiting = blocking / (1 - offered / steppers * (1 - blocking));
    return minutes * (1 + waiting / (steppers - offered));
  }

  /**
   * Gives the mean cycle time in minutes of M/D/1 with a time of 6 min, whose stepper fails at
   * random whether it is busy or not. Repairs are exponential. The formula is that of Avi-Itzhak
   * and Naor (1963).
   */
  public static double cycleTimeWithFailures(double lotsPerHour, double between, double repair) {
    double up = between / (between + repair);
    double service = 6 / up;
    double square = service * service + 6 / between * 2 * repair * repair;
    double rate = lotsPerHour / 60;
    return service + rate * square / (2 * (1 - rate * service)) + (1 - up) * repair;
  }
}
