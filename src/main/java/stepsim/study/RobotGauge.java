package stepsim.study;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.TreeMap;
import stepsim.simulation.Transfer;

/** How busy the busiest robot is, of each stepper and of the fleet. */
final class RobotGauge implements Gauge {
  private final Window window;

  /** By stepper number, and then by the robot's name. */
  private final Map<Integer, Map<String, long[]>> workTimes = new TreeMap<>();

  RobotGauge(Window window) {
    this.window = window;
  }

  @Override
  public void transferred(Transfer transfer) {
    long[] total =
        workTimes
            .computeIfAbsent(transfer.journey().stepper().number(), unused -> new HashMap<>())
            .computeIfAbsent(transfer.robot().name(), unused -> new long[1]);
    total[0] += window.overlap(transfer.endedAt() - transfer.workTime(), transfer.endedAt());
  }

  @Override
  public List<Reading> close(Window closed) {
    List<Reading> readings = new ArrayList<>();
    workTimes.forEach(
        (stepper, robots) -> {
          long most = robots.values().stream().mapToLong(total -> total[0]).max().orElseThrow();
          double share = (double) most / closed.length();
          readings.add(
              new Reading(Measure.BUSIEST_ROBOT_UTILIZATION, OptionalInt.of(stepper), share));
        });
    double most = readings.stream().mapToDouble(Reading::value).max().orElse(0);
    readings.add(Reading.ofFleet(Measure.BUSIEST_ROBOT_UTILIZATION, most));
    return readings;
  }
}
