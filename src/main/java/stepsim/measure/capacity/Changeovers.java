package stepsim.measure.capacity;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import stepsim.model.LotTicket;
import stepsim.model.Mask;
import stepsim.model.Scenario;
import stepsim.model.Supply;
import stepsim.scheduler.dispatch.DispatchRules;
import stepsim.simulation.random.Batches;

/** How often a lot calls for another mask, or another set-up, than the one before it. */
final class Changeovers {
  private Changeovers() {}

  static double masksPerLot(Scenario scenario) {
    boolean blind = scenario.dispatch().filter(DispatchRules::isBlind).isPresent();
    if (scenario.supply() instanceof Supply.Listed list) {
      return inList(list, lot -> Optional.of(lot.mask()), blind);
    }
    OptionalInt masks = ((Supply.Generated) scenario.supply()).mix().masks();
    return masks.isEmpty() ? 1 : amongGenerated(scenario, masks.getAsInt(), blind);
  }

  /** A generated lot's family has nothing to do with its mask, but a listed one's mostly has. */
  static double setUpsPerLot(Scenario scenario) {
    if (scenario.supply() instanceof Supply.Listed list) {
      boolean blind = scenario.dispatch().filter(DispatchRules::isBlind).isPresent();
      // The first family needs none.
      return Math.max(
          0, inList(list, LotTicket::setup, blind) - 1.0 / Math.max(1, list.lots().size()));
    }
    int families = ((Supply.Generated) scenario.supply()).mix().setups().orElse(1);
    String control = scenario.dispatch().orElse(scenario.scheduler().name());
    return amongGenerated(
        scenario, families, DispatchRules.isBlind(control) || control.equals("same-mask"));
  }

  /** The share of the wafers that need the most wanted of the shared masks. */
  static double busiestMaskShare(Scenario scenario) {
    if (scenario.supply() instanceof Supply.Listed list) {
      Map<Mask, Long> wafers =
          list.lots().stream()
              .filter(lot -> lot.mask().shared())
              .collect(
                  Collectors.groupingBy(
                      LotTicket::mask, Collectors.summingLong(LotTicket::wafers)));
      double all = Math.max(1, list.lots().stream().mapToLong(LotTicket::wafers).sum());
      return wafers.values().stream().mapToDouble(some -> some / all).max().orElse(0);
    }
    OptionalInt masks = ((Supply.Generated) scenario.supply()).mix().masks();
    return masks.isEmpty() ? 0 : 1.0 / masks.getAsInt();
  }

  /** In order of release under a blind rule, and otherwise with like lots run together. */
  private static <T> double inList(
      Supply.Listed list, Function<LotTicket, Optional<T>> need, boolean blind) {
    List<T> needs =
        list.lots().stream()
            .sorted(Comparator.comparingLong(LotTicket::release))
            .flatMap(lot -> need.apply(lot).stream())
            .toList();
    long changes =
        blind
            ? IntStream.range(0, needs.size())
                .filter(i -> i == 0 || !needs.get(i).equals(needs.get(i - 1)))
                .count()
            : needs.stream().distinct().count();
    return (double) changes / Math.max(1, list.lots().size());
  }

  private static double amongGenerated(Scenario scenario, int kinds, boolean blind) {
    double inRandomOrder = 1 - 1.0 / kinds;
    double runTogether = (double) kinds / Math.max(1, Batches.usualSize(scenario));
    return blind ? inRandomOrder : Math.min(inRandomOrder, runTogether);
  }
}
