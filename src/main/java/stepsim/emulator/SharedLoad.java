package stepsim.emulator;

import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import stepsim.model.Lot;
import stepsim.model.LotTicket;

/**
 * A bound for unlike steppers and qualified lots. With each stepper's time weighted by its speed,
 * the fleet must find room for every lot's least weighted load.
 */
final class SharedLoad {
  /** Each set of qualified steppers costs a pass over the lots. */
  private static final int MOST_GROUPS = 32;

  /** Keeps the rounding of doubles from lifting the bound above the optimum. */
  private static final double SAFETY = 1 - 1e-10;

  private final List<Lot> lots;
  private final List<Workload> steppers;

  SharedLoad(List<Lot> lots, List<Workload> steppers) {
    this.lots = lots;
    this.steppers = steppers;
  }

  /** For the whole fleet, and for each group of steppers that some lots are tied to. */
  long bound() {
    Stream<LotTicket> tickets = lots.stream().map(Lot::ticket);
    Stream<Set<Integer>> tied = tickets.map(LotTicket::steppers).distinct().limit(MOST_GROUPS);
    return Stream.concat(Stream.of(Set.<Integer>of()), tied)
        .distinct()
        .mapToLong(this::within)
        .max()
        .orElseThrow();
  }

  /** An empty set stands for all steppers, as on a lot's ticket. */
  private long within(Set<Integer> numbers) {
    List<Workload> group =
        steppers.stream()
            .filter(one -> numbers.isEmpty() || numbers.contains(one.stepperNumber()))
            .toList();
    double load = 0;
    for (int lot = 0; lot < lots.size(); lot++) {
      Set<Integer> qualified = lots.get(lot).ticket().steppers();
      if (numbers.isEmpty() || (!qualified.isEmpty() && numbers.containsAll(qualified))) {
        load += leastLoad(lot, group);
      }
    }
    Stream<CommonFinish.Worker> workers =
        group.stream().map(one -> new CommonFinish.Worker((double) one.overhead(), one.speed()));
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
