package stepsim.measure.capacity;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;

/**
 * Shares out lots among steppers as evenly as the lots' qualifications allow, and finds the
 * steppers that are then busiest.
 *
 * <p>Any group of steppers must by itself serve the lots that can run nowhere else. So the fleet's
 * rate is at most the group's speed divided by those lots' share of the work, and the tightest
 * group gives the rate that can really be reached. To find that group without trying them all, work
 * is moved from busier steppers to idler ones until it settles. That also shows how much work the
 * lots bring where they take longer on some kinds of tool than on others.
 */
final class WorkSharing {
  /** Loads that differ by a few percent are told apart well within so many rounds. */
  private static final int ROUNDS = 300;

  private static final double ROUNDING = 1e-9;

  private final List<Part> parts = new ArrayList<>();
  private final double[] speeds;
  private final double[] pull;
  private final double[] settledWork;

  /** Some steppers, by number, and the rate of the whole mix that they allow. */
  record Group(List<Integer> steppers, double rate) {}

  /**
   * The work that only some steppers can get.
   *
   * @param indexes theirs, sorted so that sums round alike in every run
   * @param work how much it would be on each of them
   */
  @SuppressWarnings("ArrayRecordComponent") // It is never compared.
  private record Part(int[] indexes, double[] work) {
    /** Returns the work if each stepper takes a share by its pull. */
    double under(double[] pull) {
      double total = 0;
      double pulled = 0;
      for (int place = 0; place < indexes.length; place++) {
        total += pull[indexes[place]];
        pulled += pull[indexes[place]] * (work[place] - work[0]);
      }
      return work[0] + pulled / total;
    }
  }

  /**
   * Shares out the work.
   *
   * @param work for each set of qualified steppers, the work of its lots on each stepper of the
   *     fleet, in the order of their numbers
   * @param speeds each stepper's work per hour, in the same order; all must be above 0
   */
  WorkSharing(Map<Set<Integer>, double[]> work, double[] speeds) {
    this.speeds = speeds;
    work.forEach(
        (steppers, onEach) -> {
          int[] indexes = steppers.stream().mapToInt(number -> number - 1).sorted().toArray();
          parts.add(
              new Part(
                  indexes, Arrays.stream(indexes).mapToDouble(index -> onEach[index]).toArray()));
        });
    pull = speeds.clone();
    if (isTied()) {
      settle();
    }
    settledWork = parts.stream().mapToDouble(part -> part.under(pull)).toArray();
  }

  private boolean isTied() {
    return parts.stream().anyMatch(part -> part.indexes().length < speeds.length);
  }

  /** Returns the work of all the lots, once it is shared out. */
  double totalWork() {
    return Arrays.stream(settledWork).sum();
  }

  /** Finds the tightest group. Of groups that are equally tight, it is the largest. */
  Group busiest() {
    Group tightest = rateOf(IntStream.rangeClosed(1, speeds.length).boxed().toList());
    if (!isTied()) {
      return tightest;
    }
    List<Integer> order =
        tightest.steppers().stream()
            .sorted(Comparator.comparingDouble(number -> pull[number - 1] / speeds[number - 1]))
            .toList();
    for (int size = speeds.length - 1; size > 0; size--) {
      Group group = rateOf(order.subList(0, size));
      if (group.rate() < tightest.rate() * (1 - ROUNDING)) {
        tightest = group;
      }
    }
    return tightest;
  }

  Group rateOf(Collection<Integer> steppers) {
    List<Integer> members = steppers.stream().sorted().toList();
    boolean[] isMember = new boolean[speeds.length];
    members.forEach(number -> isMember[number - 1] = true);
    double tied = 0;
    for (int index = 0; index < parts.size(); index++) {
      tied += areAll(parts.get(index).indexes(), isMember) ? settledWork[index] : 0;
    }
    double speed = members.stream().mapToDouble(number -> speeds[number - 1]).sum();
    return new Group(members, speed / tied);
  }

  private static boolean areAll(int[] indexes, boolean[] isMember) {
    for (int index : indexes) {
      if (!isMember[index]) {
        return false;
      }
    }
    return true;
  }

  /**
   * Each set of lots is split among its steppers in proportion to their pull. After each round, a
   * stepper's pull is divided by its load, so that the busy steppers get less in the next.
   */
  private void settle() {
    for (int round = 0; round < ROUNDS; round++) {
      double[] loads = loads();
      double most = Arrays.stream(loads).max().orElseThrow();
      for (int index = 0; index < pull.length; index++) {
        // At most doubling keeps the pull of an idle stepper from overflowing.
        pull[index] *= Math.min(2, most / Math.max(loads[index], Double.MIN_NORMAL));
      }
    }
  }

  private double[] loads() {
    double[] loads = new double[speeds.length];
    for (Part part : parts) {
      double total = 0;
      for (int index : part.indexes()) {
        total += pull[index];
      }
      for (int place = 0; place < part.indexes().length; place++) {
        loads[part.indexes()[place]] += part.work()[place] / total;
      }
    }
    Arrays.setAll(loads, index -> loads[index] * pull[index] / speeds[index]);
    return loads;
  }
}
