package stepsim.emulator;

import java.util.Comparator;
import java.util.stream.Stream;

/**
 * Finds when steppers would finish if they divided some work so that all finished together. For
 * example, two steppers of speed 1 that are free at 0 and at 4 finish 10 units of work at 7.
 */
public final class CommonFinish {

  private CommonFinish() {}

  /** Describes a stepper that does {@code speed} units of work a millisecond once it is free. */
  public record Worker(double freeAt, double speed) {}

  /** Returns the common finish. A stepper that is not free before that time gets no work. */
  public static double of(double work, Stream<Worker> steppers) {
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
