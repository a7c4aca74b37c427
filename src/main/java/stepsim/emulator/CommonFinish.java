package stepsim.emulator;

import java.util.Comparator;
import java.util.List;
import java.util.function.LongPredicate;
import java.util.function.LongUnaryOperator;
import java.util.stream.Stream;

/**
 * Finds when steppers would finish if they divided some work so that all finished together. For
 * example, two steppers of speed 1 that are free at 0 and at 4 finish 10 units of work at 7.
 */
public final class CommonFinish {

  /**
   * Work counts as done at this share. Otherwise a rounding error could push work that just fits
   * before a stop to the end of that stop.
   */
  private static final double ALL_BUT_ROUNDING = 1 - 1e-10;

  private CommonFinish() {}

  /**
   * Describes a stepper that does {@code speed} units of work a millisecond once it is free.
   *
   * @param clock This gives the reading of the stepper's {@link UpTime} clock at a real time. The
   *     time at which the stepper is free is a reading of that clock.
   */
  public record Worker(double freeAt, double speed, LongUnaryOperator clock) {
    private double workDoneBy(long time) {
      return speed * Math.max(0, (double) clock.applyAsLong(time) - freeAt);
    }
  }

  /** Returns the common finish. A stepper that is not free before that time gets no work. */
  public static double of(double work, List<Worker> steppers) {
    double withoutStops = withoutStops(work, steppers.stream());
    long tooSoon = (long) withoutStops;
    if (steppers.stream().allMatch(one -> one.clock().applyAsLong(tooSoon) == tooSoon)) {
      return withoutStops;
    }
    return (double) firstTimeDone(work, steppers, tooSoon - 1);
  }

  /** The work done never falls as time passes, so the finish is found by bisection. */
  private static long firstTimeDone(double work, List<Worker> steppers, long before) {
    LongPredicate isDone =
        time ->
            steppers.stream().mapToDouble(one -> one.workDoneBy(time)).sum()
                >= ALL_BUT_ROUNDING * work;
    long early = before;
    long late = before + 1;
    while (!isDone.test(late)) {
      late += late - early;
    }
    while (late - early > 1) {
      long middle = early + (late - early) / 2;
      if (isDone.test(middle)) {
        late = middle;
      } else {
        early = middle;
      }
    }
    return late;
  }

  private static double withoutStops(double work, Stream<Worker> steppers) {
    double total = work;
    double speed = 0;
    for (Worker stepper : steppers.sorted(Comparator.comparingDouble(Worker::freeAt)).toList()) {
      if (speed > 0 && stepper.freeAt() >= total / speed) {
        break;
      }
      total += stepper.speed() * stepper.freeAt();
      speed += stepper.speed();
    }
    return total / speed;
  }
}
