package stepsim.analysis.ports;

import static java.util.Objects.requireNonNull;

import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import stepsim.model.Costs;
import stepsim.replication.DesignSamples;
import stepsim.study.Estimate;

/**
 * What the port counts of one yield earn. Prices are spread evenly over the years, without
 * interest.
 */
final class Profits {
  private static final double HOURS_PER_YEAR = 365 * 24;

  private final Costs costs;
  private final int steppers;
  private final NavigableMap<Integer, DesignSamples> byPorts;

  Profits(Costs costs, int steppers, Map<Integer, DesignSamples> byPorts) {
    this.costs = costs;
    this.steppers = steppers;
    this.byPorts = new TreeMap<>(byPorts);
  }

  PortSizing.Earnings earnings(int ports) {
    DesignSamples samples = samples(ports);
    double wafers = HOURS_PER_YEAR * samples.wafersPerHour().mean();
    return new PortSizing.Earnings(
        Estimate.of(
            Arrays.stream(samples.throughputs()).map(rate -> profit(ports, rate)).toArray()),
        wafers == 0 ? Optional.empty() : Optional.of(costPerYear(ports) / wafers),
        payback(ports));
  }

  /** A tie goes to the fewer ports. */
  int mostProfitable() {
    int best = byPorts.firstKey();
    for (int ports : byPorts.keySet()) {
      best = Estimate.of(leads(ports, best)).mean() > 0 ? ports : best;
    }
    return best;
  }

  PortSizing.BestBuy bestBuy() {
    int best = mostProfitable();
    List<Integer> rivals =
        byPorts.keySet().stream()
            .filter(ports -> ports != best && !surelyLeads(best, ports))
            .toList();
    int cheapest =
        Collections.min(
            byPorts.keySet(),
            Comparator.comparingDouble(
                ports -> earnings(ports).costPerWafer().orElse(Double.MAX_VALUE)));
    boolean besideUntried =
        !byPorts.containsKey(best + 1) || (best > 1 && !byPorts.containsKey(best - 1));
    return new PortSizing.BestBuy(best, rivals, besideUntried, payback(best), cheapest);
  }

  private boolean surelyLeads(int ports, int other) {
    double[] leads = leads(ports, other);
    boolean canTell = leads.length > 1 || !samples(ports).scenario().isRandom();
    return canTell && Estimate.of(leads).mean() > LossTest.doubt(leads, byPorts.size() - 1);
  }

  private double[] leads(int ports, int other) {
    return samples(ports)
        .paired(samples(other), (own, theirs) -> profit(ports, own) - profit(other, theirs));
  }

  private Optional<Double> payback(int ports) {
    Integer fewer = byPorts.lowerKey(ports);
    if (fewer == null) {
      return Optional.empty();
    }
    double added = (double) steppers * (ports - fewer);
    double moreWafers =
        Estimate.of(samples(ports).paired(samples(fewer), (own, theirs) -> own - theirs)).mean();
    double gain = HOURS_PER_YEAR * moreWafers * costs.waferValue() - added * costs.port().perYear();
    return gain > 0 ? Optional.of(added * costs.port().price() / gain) : Optional.empty();
  }

  private double profit(int ports, double wafersPerHour) {
    return HOURS_PER_YEAR * wafersPerHour * costs.waferValue() - costPerYear(ports);
  }

  private double costPerYear(int ports) {
    return steppers * (costs.yearly(costs.stepper()) + ports * costs.yearly(costs.port()));
  }

  private DesignSamples samples(int ports) {
    return requireNonNull(byPorts.get(ports));
  }
}
