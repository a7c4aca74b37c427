package stepsim.simulation.dispatch;

import static java.util.Objects.requireNonNull;

import java.util.ArrayDeque;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Queue;
import java.util.Set;
import java.util.function.Predicate;
import stepsim.model.Fleet;
import stepsim.model.Lot;
import stepsim.model.Tool;

/**
 * Keeps the lots that a saturated fleet starts true to the mix that is supplied.
 *
 * <p>A saturating supply replaces each lot that leaves the stock. A rule that prefers short lots
 * would fill the stock with long ones and serve only short ones, at a rate that no real supply
 * could sustain. So the work that has been started is compared with the work of as many lots in
 * their order of arrival. While the two are too far apart, the oldest lot goes next.
 */
final class MixKeeper {
  /**
   * The two may differ by this share of the work in stock. That leaves a rule free to group and
   * rank lots, and shifts a week's throughput by at most 2%. The value was set by judgement.
   */
  private static final double MOST_DIFFERENCE = 0.25;

  private final Fleet fleet;
  private final List<Integer> bottlenecks;

  /** Lots that are tied to busy steppers rightly wait longer, so each set has its own account. */
  private final Map<Set<Integer>, Account> accounts = new HashMap<>();

  private double workInStock;
  private double mostInStock;

  private static final class Account {
    final Map<String, Lot> waiting = new LinkedHashMap<>();
    final Queue<Double> workByArrival = new ArrayDeque<>();
    double difference;
  }

  MixKeeper(Fleet fleet) {
    this.fleet = fleet;
    bottlenecks = fleet.tools().stream().map(Tool::bottleneck).toList();
  }

  void noteArrived(Lot lot) {
    Account account = accounts.computeIfAbsent(lot.ticket().steppers(), unused -> new Account());
    account.waiting.put(lot.name(), lot);
    account.workByArrival.add(workOf(lot));
    workInStock += workOf(lot);
    mostInStock = Math.max(mostInStock, workInStock);
  }

  void noteSent(Lot lot) {
    Account account = accountOf(lot);
    account.waiting.remove(lot.name());
    account.difference += account.workByArrival.remove() - workOf(lot);
    workInStock -= workOf(lot);
  }

  /**
   * Returns the lot that the rule chose or, if the mix has drifted, the oldest such lot on offer.
   */
  Lot approve(Lot chosen, Predicate<Lot> isOnOffer) {
    Account account = accountOf(chosen);
    if (Math.abs(account.difference) <= MOST_DIFFERENCE * mostInStock) {
      return chosen;
    }
    return account.waiting.values().stream().filter(isOnOffer).findFirst().orElse(chosen);
  }

  private Account accountOf(Lot lot) {
    return requireNonNull(accounts.get(lot.ticket().steppers()));
  }

  /** Returns the lot's time at the bottleneck, added up over the kinds of tool. */
  private double workOf(Lot lot) {
    double work = 0;
    for (int kind = 0; kind < bottlenecks.size(); kind++) {
      int stage = bottlenecks.get(kind);
      work +=
          (double) lot.wafers()
              * lot.recipes().get(kind).time(stage)
              / fleet.groups().get(kind).tool().stages().get(stage).chambers();
    }
    return work;
  }
}
