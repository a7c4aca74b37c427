package stepsim.experiment.replication;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Queue;
import java.util.Set;
import java.util.stream.IntStream;
import stepsim.measure.LoadMeter;
import stepsim.measure.StepperUse;
import stepsim.measure.capacity.RoughCut;
import stepsim.model.Fleet;
import stepsim.model.MaskCopies;
import stepsim.model.Scenario;
import stepsim.model.Stepper;
import stepsim.model.Tool;

/**
 * How long a fleet needs for the counted lots of a replication, if it shares them out as well as
 * their qualifications allow. A stepper that is down for part of the time counts as that much less
 * of one.
 */
final class FleetTime {

  /** Keeps the load finite where something is down for the whole window. */
  static final double LEAST_UPTIME = 0.01;

  /** A list can tie its lots to very many sets of steppers. */
  private static final int MOST_GROUPS = 1000;

  private final Scenario scenario;
  private final List<LoadMeter.Totals> steppers;
  private final boolean longRun;

  private FleetTime(Scenario scenario, List<StepperUse> uses, boolean longRun) {
    this.scenario = scenario;
    this.steppers = uses.stream().map(StepperUse::load).toList();
    this.longRun = longRun;
  }

  static double inTheLongRun(Scenario scenario, List<StepperUse> uses) {
    return new FleetTime(scenario, uses, true).total();
  }

  /** With the stops of the window. */
  static double asItHappened(Scenario scenario, List<StepperUse> uses) {
    return new FleetTime(scenario, uses, false).total();
  }

  /** That of the stepper that was given most for its speed, with the stops of the long run. */
  static double ofBusiestStepper(Scenario scenario, List<StepperUse> uses) {
    FleetTime fleet = new FleetTime(scenario, uses, true);
    return IntStream.range(0, uses.size())
        .mapToDouble(index -> fleet.timeOn(index) / fleet.uptime(index))
        .max()
        .orElseThrow();
  }

  /** Whether some lots cannot go to whichever stepper has the least to do. */
  static boolean tiesLots(Scenario scenario) {
    return scenario.mix().tiesLotsIn(scenario.fleet())
        || scenario.fleet().tools().stream().anyMatch(tool -> takesEveryLot(scenario, tool));
  }

  private double total() {
    return Math.max(ofSteppers(), Math.max(ofVehicles(), ofMasks()));
  }

  /** That of the busiest mask, whose copies serve only so many aligners at a time. */
  private double ofMasks() {
    Map<String, Double> exposure = new HashMap<>();
    for (LoadMeter.Totals stepper : steppers) {
      stepper
          .exposureByMask()
          .forEach((mask, time) -> exposure.merge(mask, time.doubleValue(), Double::sum));
    }
    int copies = scenario.logistics().masks().map(MaskCopies::copies).orElse(1);
    return exposure.values().stream().mapToDouble(time -> time / copies).max().orElse(0);
  }

  /** That of the tightest group of steppers, for the lots that can run nowhere else. */
  private double ofSteppers() {
    double[] speeds = speeds();
    Map<BitSet, Double> work = new LinkedHashMap<>();
    for (int index = 0; index < speeds.length; index++) {
      double own = speeds[index] * timeOn(index);
      for (LoadMeter.Part part : steppers.get(index).byQualified()) {
        List<Integer> able =
            takesEveryLot(scenario, scenario.fleet().steppers().get(index).tool())
                ? List.of(index + 1)
                : part.steppers();
        work.merge(group(able), own * part.share(), Double::sum);
      }
    }
    double longest = 0;
    for (BitSet group : unions(work.keySet())) {
      double tied =
          work.entrySet().stream()
              .filter(part -> part.getKey().stream().allMatch(group::get))
              .mapToDouble(Map.Entry::getValue)
              .sum();
      double speed = group.stream().mapToDouble(index -> speeds[index] * uptime(index)).sum();
      longest = Math.max(longest, tied / speed);
    }
    return longest;
  }

  /**
   * Each stepper's while it is up, in wafers a millisecond: as measured on its kind, if that had
   * work.
   */
  private double[] speeds() {
    double[] speeds = new double[steppers.size()];
    int first = 0;
    for (Fleet.Group kind : scenario.fleet().groups()) {
      int end = first + kind.count();
      double time = IntStream.range(first, end).mapToDouble(this::timeOn).sum();
      long wafers = steppers.subList(first, end).stream().mapToLong(LoadMeter.Totals::wafers).sum();
      Arrays.fill(
          speeds,
          first,
          end,
          time > 0 && wafers > 0 ? wafers / time : RoughCut.speedWhileUp(scenario, kind));
      first = end;
    }
    return speeds;
  }

  /**
   * Under dispatching, unlimited ports take each lot that finds the other docks full, however far
   * behind they are. So their work cannot be shared out.
   */
  private static boolean takesEveryLot(Scenario scenario, Tool tool) {
    return scenario.control().dispatches()
        && scenario.fleet().groups().size() > 1
        && tool.ports() == Tool.UNLIMITED;
  }

  private BitSet group(List<Integer> qualified) {
    BitSet group = new BitSet();
    if (qualified.isEmpty()) {
      group.set(0, steppers.size());
    }
    qualified.forEach(number -> group.set(number - 1));
    return group;
  }

  /** Groups that share no stepper are never tighter together than one of them is alone. */
  private Set<BitSet> unions(Set<BitSet> parts) {
    Set<BitSet> groups = new LinkedHashSet<>(List.of(group(List.of())));
    Queue<BitSet> untried = new ArrayDeque<>(parts);
    while (!untried.isEmpty() && groups.size() < MOST_GROUPS) {
      BitSet group = untried.remove();
      if (groups.add(group)) {
        for (BitSet part : parts) {
          if (part.intersects(group) && untried.size() < MOST_GROUPS) {
            BitSet union = (BitSet) group.clone();
            union.or(part);
            untried.add(union);
          }
        }
      }
    }
    return groups;
  }

  private double ofVehicles() {
    double driving = 0;
    double maintenance = 0;
    double uptime = 0;
    for (Stepper stepper : scenario.fleet().steppers()) {
      int index = stepper.number() - 1;
      Tool tool = stepper.tool();
      driving +=
          (double) steppers.get(index).lots() * (tool.load() + tool.unload() + tool.returnTrip());
      maintenance += maintenanceOn(index);
      uptime += uptime(index);
    }
    int vehicles = scenario.logistics().vehicles();
    double perVehicle = vehicles == Tool.UNLIMITED ? 0 : driving / vehicles;
    // A vehicle has work only while some stepper is up.
    return perVehicle == 0 ? 0 : Math.max(perVehicle, (perVehicle + maintenance) / uptime);
  }

  private double timeOn(int index) {
    return steppers.get(index).busyTime() + maintenanceOn(index);
  }

  private double maintenanceOn(int index) {
    return longRun ? steppers.get(index).maintenanceTime() : 0;
  }

  private double uptime(int index) {
    LoadMeter.Totals totals = steppers.get(index);
    return Math.max(LEAST_UPTIME, longRun ? totals.longRunUptime() : totals.measuredUptime());
  }
}
