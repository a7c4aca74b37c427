package stepsim.measure.capacity;

import java.util.Arrays;
import java.util.SplittableRandom;
import stepsim.model.Fleet;
import stepsim.model.Scenario;
import stepsim.model.Stepper;
import stepsim.model.Tool;

/**
 * How much of its steppers' down time a fleet really loses. A stop halts one stepper, and not the
 * vehicles. Say one vehicle can feed two of four steppers. The fleet then loses nothing while one
 * or two are down.
 *
 * @param share 1 where every hour of down time is an hour of output lost, and 0 where the other
 *     steppers always make up for it
 */
public record StopLoss(double share) {
  public static final StopLoss ALL = new StopLoss(1);

  /**
   * With so many instants, the share of the time in any state is right to about a percentage point.
   */
  private static final int INSTANTS = 4096;

  /** The instants are spread over about 35 years, which is long against any calendar. */
  private static final long HORIZON = 1L << 40;

  public static StopLoss of(Scenario scenario) {
    return scenario.logistics().vehicles() == Tool.UNLIMITED
        ? ALL
        : CapacityModel.of(scenario).stopLoss();
  }

  /**
   * Looks at which steppers are up at many instants, and compares what those could do with what the
   * vehicles allow. Calendar maintenance is taken as it is staggered, and other stops as chance.
   *
   * @param speeds each stepper's rate while it is up
   * @param afterStops each stepper's rate in the long run
   * @param ofVehicles the rate that the vehicles allow
   */
  static StopLoss of(Fleet fleet, double[] speeds, double[] afterStops, double ofVehicles) {
    double fullSpeed = Arrays.stream(speeds).sum();
    if (fullSpeed <= ofVehicles || !fleet.canBeDown()) {
      return ALL;
    }
    // The seed is fixed, because this is an integration and no part of a replication.
    SplittableRandom random = new SplittableRandom(0);
    long[] instants = random.longs(INSTANTS, 0, HORIZON).toArray();
    double[] speedUp = new double[INSTANTS];
    for (Stepper stepper : fleet.steppers()) {
      int index = stepper.number() - 1;
      LongRunStops stops = LongRunStops.of(stepper, fleet);
      double upByChance = afterStops[index] / speeds[index] / (1 - stops.calendarShare());
      for (int instant = 0; instant < INSTANTS; instant++) {
        boolean isUp =
            random.nextDouble() < upByChance && !stops.isInMaintenanceAt(instants[instant]);
        speedUp[instant] += isUp ? speeds[index] : 0;
      }
    }
    double down = Arrays.stream(speedUp).map(speed -> 1 - speed / fullSpeed).sum();
    double lost = Arrays.stream(speedUp).map(speed -> Math.max(0, 1 - speed / ofVehicles)).sum();
    return lost < down ? new StopLoss(lost / down) : ALL;
  }

  /** Returns the share of its output that the fleet keeps if its steppers are up for this share. */
  public double outputAt(double uptime) {
    return 1 - share * (1 - uptime);
  }
}
