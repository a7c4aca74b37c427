package stepsim.measure.capacity;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.IntStream;

/**
 * Shares out lots among steppers as evenly as the lots' qualifications allow, and finds the
 * steppers that are then busiest.
 *
 * <p>Any group of steppers must by itself serve the lots that can run nowhere else. So the fleet's
 * rate is at most the group's speed divided by those lots' share of the work, and the tightest
 * group gives the rate that can really be reached. To find that group without trying them all, work
 * is moved from busier steppers to idler ones until it settles.
 */
final class WorkSharing {
  /** Loads that differ by a few percent are told apart well within so many rounds. */
  private static final int ROUNDS = 300;

  private static final double ROUNDING = 1e-9;

  private final Map<Set<Integer>, Double> work;
  private final double[] speeds;
  private final List<Integer> everyStepper;

  /** The busiest steppers, by number, and the rate of the whole mix that they allow. */
  record Busiest(List<Integer> steppers, double rate) {}

  private WorkSharing(Map<Set<Integer>, Double> work, double[] speeds) {
    this.work = work;
    this.speeds = speeds;
    everyStepper = IntStream.rangeClosed(1, speeds.length).boxed().toList();
  }

  /**
   * Finds the tightest group. Of groups that are equally tight, it is the largest.
   *
   * @param work the share of the work for each set of qualified steppers, where the empty set means
   *     all steppers
   * @param speeds each stepper's rate, in the order of their numbers; all must be above 0
   */
  static Busiest busiest(Map<Set<Integer>, Double> work, double[] speeds) {
    WorkSharing sharing = new WorkSharing(work, speeds);
    Busiest tightest = sharing.rateOf(sharing.everyStepper);
    if (work.keySet().stream().allMatch(Set::isEmpty)) {
      return tightest;
    }
    List<Integer> order = sharing.busiestFirst();
    for (int size = speeds.length - 1; size > 0; size--) {
      Busiest group = sharing.rateOf(order.subList(0, size));
      if (group.rate() < tightest.rate() * (1 - ROUNDING)) {
        tightest = group;
      }
    }
    return tightest;
  }

  private Busiest rateOf(List<Integer> group) {
    Set<Integer> members = new TreeSet<>(group);
    double tied =
        work.entrySet().stream()
            .filter(lots -> members.containsAll(qualified(lots.getKey())))
            .mapToDouble(Map.Entry::getValue)
            .sum();
    double speed = members.stream().mapToDouble(number -> speeds[number - 1]).sum();
    return new Busiest(List.copyOf(members), speed / tied);
  }

  /**
   * Each set of lots is split among its steppers in proportion to their pull. After each round, a
   * stepper's pull is divided by its load, so that the busy steppers get less in the next.
   */
  private List<Integer> busiestFirst() {
    double[] pull = speeds.clone();
    double[] loads = loads(pull);
    for (int round = 0; round < ROUNDS; round++) {
      double most = Arrays.stream(loads).max().orElseThrow();
      for (int index = 0; index < pull.length; index++) {
        // At most doubling keeps the pull of an idle stepper from overflowing.
        pull[index] *= Math.min(2, most / Math.max(loads[index], Double.MIN_NORMAL));
      }
      loads = loads(pull);
    }
    return everyStepper.stream()
        .sorted(Comparator.comparingDouble(number -> pull[number - 1] / speeds[number - 1]))
        .toList();
  }

  private double[] loads(double[] pull) {
    double[] loads = new double[speeds.length];
    work.forEach(
        (steppers, share) -> {
          List<Integer> able = qualified(steppers);
          double total = able.stream().mapToDouble(number -> pull[number - 1]).sum();
          able.forEach(
              number -> loads[number - 1] += share * pull[number - 1] / total / speeds[number - 1]);
        });
    return loads;
  }

  /** The numbers are sorted, so that sums over them round alike in every run. */
  private List<Integer> qualified(Set<Integer> steppers) {
    return steppers.isEmpty() ? everyStepper : steppers.stream().sorted().toList();
  }
}
