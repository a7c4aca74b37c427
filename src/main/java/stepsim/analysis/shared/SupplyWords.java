package stepsim.analysis.shared;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import stepsim.model.Demand;
import stepsim.model.DemandStep;
import stepsim.model.Layer;
import stepsim.model.LotMix;
import stepsim.model.LotTicket;
import stepsim.model.Scenario;
import stepsim.model.Supply;
import stepsim.output.words.Figures;
import stepsim.output.words.Names;

/** Says which lots a scenario has: how they come, their size, their layers and their demand. */
final class SupplyWords {
  /** A single step of demand names at most so many products or layers. */
  private static final int MOST_NAMED = 3;

  /** A sum of many layers' rates has more digits than anyone reads. */
  private static final int DIGITS_OF_RATE = 5;

  private SupplyWords() {}

  static String of(Scenario scenario) {
    Demand demand = scenario.demand();
    if (demand.isListed()) {
      List<LotTicket> lots = demand.list().orElseThrow();
      List<Layer> used = lots.stream().flatMap(lot -> lot.layer().stream()).distinct().toList();
      return "a list of " + Figures.count(lots.size(), "lot") + layers(used);
    }
    LotMix mix = demand.generator().orElseThrow();
    return arrivals(scenario.supply())
        + size(mix)
        + layers(mix.layers().all())
        + steps(mix.steps());
  }

  private static String arrivals(Supply supply) {
    if (supply instanceof Supply.PerShift batch) {
      return Figures.count(batch.lots(), "lot") + " a shift";
    }
    if (supply instanceof Supply.PerHour rate) {
      return rate.lotsPerWeek().isPresent()
          ? weekly(rate.lotsPerWeek().getAsDouble())
          : Figures.plain(rate.lots()) + " lots an hour";
    }
    return "lots always at hand";
  }

  private static String weekly(double lots) {
    String number = Figures.significant(lots, DIGITS_OF_RATE);
    number = number.contains(".") ? number.replaceFirst("\\.?0*$", "") : number;
    return number + (number.equals("1") ? " lot" : " lots") + " a week";
  }

  private static String size(LotMix mix) {
    Set<LotMix.Size> sizes =
        mix.layers().all().stream()
            .map(layer -> layer.size().orElse(mix.size()))
            .collect(Collectors.toSet());
    if (sizes.size() > 1) {
      return ", " + Figures.fixed(mix.meanWafersPerLot(), 1) + " wafers on average";
    }
    LotMix.Size size = sizes.stream().findAny().orElse(mix.size());
    return size instanceof LotMix.Yield survival
        ? " at " + percent(survival.share()) + " yield"
        : ", " + Figures.count(((LotMix.Wafers) size).count(), "wafer") + " each";
  }

  /** A list's lots may name only their product, and then they have no layers to count. */
  private static String layers(List<Layer> all) {
    long layers = all.stream().filter(layer -> !layer.name().isEmpty()).count();
    long products =
        all.stream().map(Layer::product).filter(name -> !name.isEmpty()).distinct().count();
    long dedicated = all.stream().filter(Layer::dedicated).count();
    return (layers > 0 ? ", in " + Figures.count(layers, "layer") : "")
        + (products > 0 ? " of " + Figures.count(products, "product") : "")
        + (dedicated > 0 ? ", " + Figures.fixed((double) dedicated, 0) + " with dedication" : "");
  }

  private static String steps(List<DemandStep> steps) {
    if (steps.isEmpty()) {
      return "";
    }
    DemandStep last = Collections.max(steps, Comparator.comparingLong(DemandStep::from));
    String from = " from " + Figures.instant(last.from());
    long changes =
        steps.stream().map(step -> List.of(step.from(), step.level())).distinct().count();
    if (changes > 1) {
      return "; demand in "
          + Figures.count(changes, "step")
          + (last.from() > 0 ? ", the last" : ", all")
          + from;
    }
    return "; demand at " + percent(last.level()) + subjects(steps) + (last.from() > 0 ? from : "");
  }

  private static String subjects(List<DemandStep> steps) {
    List<String> names = steps.stream().map(SupplyWords::subject).distinct().toList();
    if (names.equals(List.of("all lots"))) {
      return "";
    }
    if (names.size() <= MOST_NAMED) {
      return " for " + Names.series(names);
    }
    boolean areProducts = steps.stream().allMatch(step -> step.layer().isEmpty());
    return " for " + Figures.count(names.size(), areProducts ? "product" : "layer");
  }

  private static String subject(DemandStep step) {
    String name = Layer.named(step.layer().orElse(""), step.product().orElse("")).label();
    return name.isEmpty() ? "all lots" : name;
  }

  private static String percent(double share) {
    return Figures.plain(100 * share) + "%";
  }
}
