package stepsim.measure.effects;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.OptionalLong;
import stepsim.measure.Reading;
import stepsim.measure.Window;
import stepsim.model.Fleet;
import stepsim.model.Stepper;
import stepsim.simulation.event.Transfer;
import stepsim.study.Measure;

/** How busy the busiest robot is, of each stepper and of the fleet. */
final class RobotMeter implements EffectMeter {
  private final Window window;
  private final List<Stepper> steppers;

  /** By stepper and robot, from 0. */
  private final long[][] workTimes;

  RobotMeter(Fleet fleet, Window window) {
    this.window = window;
    steppers = fleet.steppers();
    workTimes =
        steppers.stream().map(one -> new long[one.tool().robots().size()]).toArray(long[][]::new);
  }

  @Override
  public boolean hearsOfTransfers() {
    return true;
  }

  @Override
  public void transferred(Transfer transfer) {
    workTimes[transfer.journey().stepper().number() - 1][transfer.robot()] +=
        window.overlap(transfer.endedAt() - transfer.workTime(), transfer.endedAt());
  }

  @Override
  public List<Reading> close(Window closed) {
    List<Reading> readings = new ArrayList<>();
    for (int index = 0; index < workTimes.length; index++) {
      OptionalLong most = Arrays.stream(workTimes[index]).max();
      long present = closed.since(steppers.get(index).availableFrom()).length();
      if (most.isPresent() && present > 0) {
        double share = (double) most.getAsLong() / present;
        readings.add(
            new Reading(Measure.BUSIEST_ROBOT_UTILIZATION, OptionalInt.of(index + 1), share));
      }
    }
    OptionalDouble busiest = readings.stream().mapToDouble(Reading::value).max();
    busiest.ifPresent(
        most -> readings.add(Reading.ofFleet(Measure.BUSIEST_ROBOT_UTILIZATION, most)));
    return readings;
  }
}
