package stepsim.experiment.load;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import stepsim.model.Millis;

/** The work that a stepper or a fleet has finished, lot by lot, and the speed that this shows. */
final class WorkDone {
  /**
   * Lots leave in bursts, so each end of the measurement is an average over up to so many lots. The
   * number is a multiple of the usual numbers of ports, whose bursts then cancel exactly.
   */
  private static final int LOTS_AT_EACH_END = 12;

  /** The scatter of the speed is judged from so many equal parts of the lots. */
  private static final int PARTS = 8;

  private final List<Point> points = new ArrayList<>();

  private record Point(double hours, double work) {}

  void add(long time, double work) {
    points.add(new Point(Millis.toHours((double) time), work() + work));
  }

  int lots() {
    return points.size();
  }

  /** Returns when the last lot was done, or 0 if there was none. */
  double lastHour() {
    return points.isEmpty() ? 0 : points.get(points.size() - 1).hours();
  }

  int lotsBy(double hour) {
    return (int) points.stream().filter(point -> point.hours() <= hour).count();
  }

  WorkDone firstLots(int count) {
    WorkDone first = new WorkDone();
    first.points.addAll(points.subList(0, count));
    return first;
  }

  private double work() {
    return points.isEmpty() ? 0 : points.get(points.size() - 1).work();
  }

  /**
   * Returns the work per hour from the first lots to the last, which leaves out the time in which
   * the empty tool fills. There is no speed if too few lots were done to show one.
   */
  OptionalDouble speed() {
    int end = Math.max(1, Math.min(LOTS_AT_EACH_END, points.size() / 3));
    double hours = 0;
    double work = 0;
    for (int first = 0; first < Math.min(end, points.size()); first++) {
      Point last = points.get(points.size() - 1 - first);
      hours += last.hours() - points.get(first).hours();
      work += last.work() - points.get(first).work();
    }
    return hours > 0 && work > 0 ? OptionalDouble.of(work / hours) : OptionalDouble.empty();
  }

  /** Returns the variance of the speed, from how far each part of the lots departs from it. */
  double varianceOfSpeed() {
    if (points.size() <= PARTS || speed().isEmpty()) {
      return 0;
    }
    double speed = speed().getAsDouble();
    double squares = 0;
    for (int part = 0; part < PARTS; part++) {
      Point from = points.get(part * (points.size() - 1) / PARTS);
      Point until = points.get((part + 1) * (points.size() - 1) / PARTS);
      double excess = until.work() - from.work() - speed * (until.hours() - from.hours());
      squares += excess * excess;
    }
    double hours = points.get(points.size() - 1).hours() - points.get(0).hours();
    return squares * PARTS / (PARTS - 1) / (hours * hours);
  }
}
