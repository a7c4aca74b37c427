package stepsim.analysis.ports;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import stepsim.analysis.shared.Hardware;
import stepsim.experiment.Runs;
import stepsim.experiment.SequentialTest;
import stepsim.experiment.Series;
import stepsim.experiment.replication.LongRunScale;
import stepsim.model.Costs;
import stepsim.model.Fleet;
import stepsim.model.Scenario;

/**
 * Works out what the docks earn at one yield. Prices are spread evenly over the years, without
 * interest.
 */
final class Profits {
  private static final double HOURS_PER_YEAR = 365 * 24;
  private static final Costs.Item FREE = new Costs.Item(0, 0);

  private final Costs costs;

  private final PortSearch search;
  private final Scenario scenario;
  private final Map<DockSize, Runs> byDock;
  private final LongRunScale scale;
  private final List<Integer> looks;

  /**
   * The map must list the cheapest dock first, because ties go to the earlier dock.
   *
   * @param looks how many replications the docks may have when they are compared
   */
  Profits(
      Costs costs,
      PortSearch search,
      Scenario scenario,
      Map<DockSize, Runs> byDock,
      LongRunScale scale,
      List<Integer> looks) {
    this.looks = looks;
    this.scale = scale;
    this.costs = costs;

    this.search = search;
    this.scenario = scenario;
    this.byDock = byDock;
  }

  PortSizing.Earnings earnings(DockSize dock) {
    double wafers = HOURS_PER_YEAR * throughputs(dock).estimate().mean();
    return new PortSizing.Earnings(
        profits(dock).estimate(),
        wafers == 0 ? Optional.empty() : Optional.of(costPerYear(dock) / wafers),
        payback(dock));
  }

  /** Returns the dock with the greatest mean profit. A tie goes to the cheaper dock. */
  DockSize mostProfitable() {
    DockSize best = byDock.keySet().iterator().next();
    for (DockSize dock : byDock.keySet()) {
      best = profits(dock).minus(profits(best)).estimate().mean() > 0 ? dock : best;
    }
    return best;
  }

  PortSizing.BestBuy bestBuy() {
    DockSize best = mostProfitable();
    List<DockSize> rivals =
        byDock.keySet().stream()
            .filter(dock -> !dock.equals(best) && !surelyLeads(best, dock))
            .toList();
    DockSize cheapest =
        Collections.min(
            byDock.keySet(),
            Comparator.comparingDouble(
                dock -> earnings(dock).costPerWafer().orElse(Double.MAX_VALUE)));
    boolean besideUntried = !byDock.keySet().containsAll(neighbours(best));
    return new PortSizing.BestBuy(
        best, rivals, besideUntried, payback(best), paybackFrom(best), cheapest);
  }

  /**
   * Returns the docks that need more replications before the most profitable one can be named:
   * those that it does not surely lead, and those that had lucky replications, so that their mean
   * would be shown above its own.
   */
  List<DockSize> contenders() {
    DockSize best = mostProfitable();
    double most = profits(best).estimate().mean();
    return byDock.keySet().stream()
        .filter(dock -> !dock.equals(best))
        .filter(dock -> !surelyLeads(best, dock) || profits(dock).estimate().mean() > most)
        .toList();
  }

  private static List<DockSize> neighbours(DockSize dock) {
    List<DockSize> neighbours = new ArrayList<>();
    for (int step : new int[] {-1, 1}) {
      neighbours.add(dock.withPorts(Math.max(1, dock.ports() + step)));
      dock.sidePlaces()
          .ifPresent(places -> neighbours.add(dock.withSidePlaces(Math.max(0, places + step))));
    }
    return neighbours;
  }

  /**
   * Returns whether a dock surely earns more than another. The best dock is tested against each
   * other dock at each look, so the risk of a wrong answer is divided among those tests.
   */
  private boolean surelyLeads(DockSize dock, DockSize other) {
    SequentialTest test =
        new SequentialTest(byDock.size() - 1, looks, runs(dock).scenario().isRandom());
    return test.isSurelyPositive(profits(dock).minus(profits(other)));
  }

  private Optional<Double> payback(DockSize dock) {
    return paybackFrom(dock).flatMap(smaller -> payback(dock, smaller));
  }

  /** A change to one kind's dock is measured from today's dock. */
  private Optional<DockSize> paybackFrom(DockSize dock) {
    return search.today().or(() -> nextSmaller(dock));
  }

  /**
   * Returns the dock that a payback is measured from: of those that have nothing more than this
   * one, the dock with the most ports, and then with the most side places.
   */
  private Optional<DockSize> nextSmaller(DockSize dock) {
    Comparator<DockSize> bySize =
        Comparator.comparingInt(DockSize::ports)
            .thenComparingInt(one -> one.sidePlaces().orElse(0))
            .thenComparing(DockSize::isCarrierBuffer);
    return byDock.keySet().stream()
        .filter(one -> bySize.compare(one, dock) < 0)
        .filter(one -> one.hardware().addedTo(dock.hardware()).isNothing())
        .max(bySize);
  }

  private Optional<Double> payback(DockSize dock, DockSize smaller) {
    Costs.Item own = costOfFleet(dock);
    Costs.Item before = costOfFleet(smaller);
    double moreWafers = throughputs(dock).minus(throughputs(smaller)).estimate().mean();
    double gain =
        HOURS_PER_YEAR * moreWafers * costs.waferValue() - (own.perYear() - before.perYear());
    boolean isFreeChange = search.today().isPresent() && own.equals(before);
    return gain > 0 && !isFreeChange
        ? Optional.of((own.price() - before.price()) / gain)
        : Optional.empty();
  }

  private Series profits(DockSize dock) {
    double cost = costPerYear(dock);
    return throughputs(dock).map(rate -> HOURS_PER_YEAR * rate * costs.waferValue() - cost);
  }

  private double costPerYear(DockSize dock) {
    return costs.yearly(costOfFleet(dock));
  }

  /**
   * Returns what the steppers and their docks cost. Where one kind is sized, today's docks are paid
   * for whether they are kept or not.
   */
  private Costs.Item costOfFleet(DockSize dock) {
    Costs.Item change = search.kind().map(kind -> kind.costOf(dock, costs)).orElse(FREE);
    Fleet fleet = (search.kind().isPresent() ? scenario : search.with(dock, scenario)).fleet();
    Costs.Item own =
        Hardware.of(fleet.groups().stream().filter(group -> group.availableFrom() == 0).toList())
            .cost(costs);
    return new Costs.Item(own.price() + change.price(), own.perYear() + change.perYear());
  }

  private Series throughputs(DockSize dock) {
    return runs(dock).throughputs(scale);
  }

  private Runs runs(DockSize dock) {
    return requireNonNull(byDock.get(dock));
  }
}
