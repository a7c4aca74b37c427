package stepsim.analysis.choose;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import stepsim.analysis.question.Inputs;
import stepsim.analysis.shared.Hardware;
import stepsim.input.InputException;
import stepsim.input.Problems;
import stepsim.input.Spelling;
import stepsim.model.Costs;
import stepsim.model.Scenario;
import stepsim.output.words.Names;
import stepsim.scenario.KeyClash;
import stepsim.scenario.KeyOverride;
import stepsim.scenario.UpgradeEntry;

/**
 * A scenario's options, checked and priced alone and in pairs.
 *
 * <p>Two options can cost more together than alone: a third port must also be bought for a stepper
 * that another option adds. Such a cost is a number of steppers times a number of ports, so the
 * pairs tell the cost of every larger combination, and the scenario need not be read for each of
 * those.
 */
public final class OptionList {
  private final Inputs inputs;
  private final List<UpgradeEntry> options;
  private final Costs costs;
  private final Hardware today;
  private final double[] alone;
  private final double[][] extraTogether;

  /** For each option, these are the earlier options that set one of its keys. */
  private final List<BitSet> excluded = new ArrayList<>();

  private final List<Hardware> hardware = new ArrayList<>();
  private final List<Combination> byCost;

  /**
   * Refuses an option that has no price, or that makes the scenario invalid alone or with another.
   */
  public OptionList(Inputs inputs) {
    this.inputs = inputs;
    options = inputs.file().options();
    costs = inputs.scenario().costs().orElse(Costs.NONE);
    today = Hardware.of(inputs.scenario().fleet().groups());
    alone = new double[options.size()];
    extraTogether = new double[options.size()][options.size()];

    Problems problems = new Problems();
    IntStream.range(0, options.size()).forEach(index -> problems.check(() -> priceAlone(index)));
    problems.throwIfAny();
    for (int later = 0; later < options.size(); later++) {
      excluded.add(new BitSet());
      for (int earlier = 0; earlier < later; earlier++) {
        pricePair(earlier, later);
      }
    }
    byCost = combine();
  }

  /**
   * Returns every combination without two options that exclude each other. The cheapest is first,
   * which is today's fleet.
   */
  List<Combination> byCost() {
    return byCost;
  }

  private List<Combination> combine() {
    List<Combination> all = new ArrayList<>();
    for (long bits = 0; bits < 1L << options.size(); bits++) {
      BitSet taken = BitSet.valueOf(new long[] {bits});
      if (taken.stream().noneMatch(option -> excluded.get(option).intersects(taken))) {
        all.add(
            new Combination(taken.stream().mapToObj(options::get).toList(), costPerYear(taken)));
      }
    }
    all.sort(
        Comparator.comparingDouble(Combination::costPerYear)
            .thenComparingInt(one -> one.options().size()));
    return all;
  }

  public int combinations() {
    return byCost.size();
  }

  /** Returns each option with its own cost, in the order of the scenario. */
  public Map<String, Double> costsPerYear() {
    Map<String, Double> byName = new LinkedHashMap<>();
    IntStream.range(0, alone.length)
        .forEach(index -> byName.put(options.get(index).upgrade().name(), alone[index]));
    return byName;
  }

  Scenario scenarioWith(Combination combination, List<KeyOverride> further) {
    List<KeyOverride> changes =
        Stream.concat(combination.changes().stream(), further.stream()).toList();
    try {
      return inputs.quietlyWith(changes);
    } catch (InputException invalid) {
      throw blamed(combination.options(), invalid);
    }
  }

  private double costPerYear(BitSet taken) {
    double cost = 0;
    for (int later : taken.stream().toArray()) {
      cost +=
          alone[later]
              + taken.get(0, later).stream()
                  .mapToDouble(earlier -> extraTogether[earlier][later])
                  .sum();
    }
    return Math.max(0, cost);
  }

  private void priceAlone(int index) {
    UpgradeEntry option = options.get(index);
    Scenario changed;
    try {
      changed = inputs.scenarioWith(option.changes());
    } catch (KeyClash clash) {
      throw clash.asError();
    } catch (InputException invalid) {
      throw blamed(List.of(option), invalid);
    }
    inputs.refuseEmptyList(changed);
    if (changed.demand().isSaturating() && !inputs.scenario().demand().isSaturating()) {
      throw new InputException(
          option.origin(),
          nameOf(option) + " keeps lots always at hand, and then no goal can be judged.");
    }
    hardware.add(Hardware.of(changed.fleet().groups()));
    Hardware added = Hardware.of(changed.fleet().groups()).addedTo(today);
    alone[index] =
        option.upgrade().price().map(costs::yearly).orElseGet(() -> priceByCosts(option, added));
  }

  private double priceByCosts(UpgradeEntry option, Hardware added) {
    String problem = nameOf(option) + " has no price";
    if (added.isNothing()) {
      throw new InputException(
          option.origin(),
          problem
              + ", and adds no stepper, port or side place for costs to price. Give it a price,"
              + " which is 0 if it is free.");
    }
    added
        .unpriced(costs)
        .ifPresent(
            key -> {
              throw new InputException(
                  option.origin(), problem + ". Give it one, or give costs." + key + ".price.");
            });
    return added.costPerYear(costs);
  }

  private void pricePair(int earlier, int later) {
    List<UpgradeEntry> pair = List.of(options.get(earlier), options.get(later));
    Hardware together;
    try {
      together = Hardware.of(scenarioWith(new Combination(pair, 0), List.of()).fleet().groups());
    } catch (KeyClash clash) {
      excluded.get(later).set(earlier);
      return;
    }
    // An option's own price covers all that it brings, on however many steppers.
    if (pair.stream().anyMatch(option -> option.upgrade().price().isEmpty())) {
      extraTogether[earlier][later] =
          Math.max(
              0,
              costOfAdding(together)
                  - costOfAdding(hardware.get(earlier))
                  - costOfAdding(hardware.get(later)));
    }
  }

  private double costOfAdding(Hardware changed) {
    return changed.addedTo(today).costPerYear(costs);
  }

  /**
   * The reader's message may name only the line that the options made wrong, so this names the
   * options.
   */
  private static InputException blamed(List<UpgradeEntry> some, InputException invalid) {
    if (some.isEmpty()
        || (some.size() == 1
            && String.valueOf(invalid.getMessage()).contains(nameOf(some.get(0))))) {
      return invalid;
    }
    List<String> names = some.stream().map(OptionList::nameOf).toList();
    return new InputException(
        some.get(some.size() - 1).origin(),
        "with " + Names.series(names) + ", the scenario cannot be run. " + invalid.getMessage());
  }

  private static String nameOf(UpgradeEntry option) {
    return "option " + Spelling.quote(option.upgrade().name());
  }
}
