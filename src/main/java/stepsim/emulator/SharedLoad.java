package stepsim.emulator;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import stepsim.model.Lot;
import stepsim.model.LotTicket;
import stepsim.model.Mask;

/**
 * Bounds the makespan by the load that the steppers must share, even if they are unlike or some
 * lots are tied to some steppers. Each stepper's time is weighted by its speed, and each lot counts
 * with its least weighted load on a qualified stepper. Each shared mask must be mounted on some
 * stepper too. The steppers can at best finish that total together.
 */
final class SharedLoad {
  /**
   * Each group of steppers takes a pass over the lots. Skipping further groups keeps the bound
   * valid.
   */
  private static final int MOST_GROUPS = 32;

  /** This factor keeps rounding errors from lifting the bound above the optimum. */
  private static final double SAFETY = 1 - 1e-10;

  private final List<Lot> lots;
  private final List<Workload> steppers;

  SharedLoad(List<Lot> lots, List<Workload> steppers) {
    this.lots = lots;
    this.steppers = steppers;
  }

  /** Returns the greatest bound of the whole fleet and of the groups that some lots are tied to. */
  long bound() {
    Stream<LotTicket> tickets = lots.stream().map(Lot::ticket);
    Stream<Set<Integer>> tied = tickets.map(LotTicket::steppers).distinct().limit(MOST_GROUPS);
    return Stream.concat(Stream.of(Set.<Integer>of()), tied)
        .distinct()
        .mapToLong(this::within)
        .max()
        .orElseThrow();
  }

  /**
   * Returns the bound from the lots that can run only on the steppers with these numbers. An empty
   * set stands for all steppers, as on a lot's ticket.
   */
  private long within(Set<Integer> numbers) {
    List<Workload> group =
        steppers.stream()
            .filter(one -> numbers.isEmpty() || numbers.contains(one.stepperNumber()))
            .toList();
    double load = 0;
    Set<Mask> sharedMasks = new HashSet<>();
    for (int lot = 0; lot < lots.size(); lot++) {
      Set<Integer> qualified = lots.get(lot).ticket().steppers();
      if (numbers.isEmpty() || (!qualified.isEmpty() && numbers.containsAll(qualified))) {
        load += leastLoad(lot, group);
        if (lots.get(lot).mask().shared()) {
          sharedMasks.add(lots.get(lot).mask());
        }
      }
    }
    load +=
        sharedMasks.size()
            * group.stream().mapToDouble(one -> one.speed() * one.perSharedMask()).min().orElse(0);
    List<CommonFinish.Worker> workers = group.stream().map(Workload::asWorker).toList();
    return load == 0 ? 0 : (long) Math.ceil(SAFETY * CommonFinish.of(load, workers));
  }

  private double leastLoad(int lot, List<Workload> group) {
    double least = Double.POSITIVE_INFINITY;
    for (Workload stepper : group) {
      if (lots.get(lot).ticket().mayRunOn(stepper.stepperNumber())) {
        least = Math.min(least, stepper.speed() * stepper.of(lot));
      }
    }
    return least;
  }
}
