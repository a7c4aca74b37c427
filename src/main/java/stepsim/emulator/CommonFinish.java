package stepsim.emulator;

import java.util.Comparator;
import java.util.stream.Stream;

/** When steppers that share some work would all finish together. */
public final class CommonFinish {

  private CommonFinish() {}

  /** A stepper does so much work a millisecond, once it is free. */
  public record Worker(double freeAt, double speed) {}

  /**
   * Brings in steppers, the first to be free first, for as long as they are free before the finish.
   */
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
