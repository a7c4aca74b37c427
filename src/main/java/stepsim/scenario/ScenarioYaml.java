package stepsim.scenario;

import java.io.StringWriter;
import java.math.BigDecimal;
import java.util.TreeMap;
import stepsim.model.Costs;
import stepsim.model.Logistics;
import stepsim.model.LotMix;
import stepsim.model.LotTerms;
import stepsim.model.Scenario;
import stepsim.model.SchedulerChoice;
import stepsim.model.Shifts;
import stepsim.model.Supply;
import stepsim.model.Tool;
import stepsim.words.Figures;
import stepsim.words.Names;

/** A scenario with every default and override written out. It reads back as the same scenario. */
public final class ScenarioYaml {
  public static final String FILE = "scenario.resolved.yaml";
  public static final String LOT_LIST = "lots.resolved.csv";

  private ScenarioYaml() {}

  public static String text(Scenario scenario) {
    return text(scenario, LOT_LIST, true);
  }

  public static String text(Scenario scenario, String lotList, boolean withBudget) {
    StringWriter out = new StringWriter();
    map(scenario, lotList, withBudget).writeTo(out);
    return out.toString();
  }

  private static YamlMap map(Scenario scenario, String lotList, boolean withBudget) {
    YamlMap map =
        YamlMap.lineByLine()
            .put("format", 1)
            .putName("name", scenario.name())
            .putMaps("steppers", scenario.fleet().groups().stream().map(ToolYaml::of));
    Logistics logistics = scenario.logistics();
    if (logistics.vehicles() != Tool.UNLIMITED) {
      map.put("transport", YamlMap.onOneLine().put("vehicles", logistics.vehicles()));
    }
    if (logistics.stockerPlaces() != Tool.UNLIMITED) {
      map.put("stocker", YamlMap.onOneLine().put("capacity", logistics.stockerPlaces()));
    }
    if (scenario.rework() > 0) {
      map.put("rework", percent(scenario.rework()));
    }
    scenario.costs().ifPresent(costs -> map.put("costs", costs(costs)));
    return map.put("noise", percent(scenario.noise()))
        .put("lots", supply(scenario.supply(), lotList))
        .put("shifts", shifts(scenario.shifts()))
        .put("scheduler", scheduler(scenario.scheduler(), withBudget))
        .put("emulator", Names.key(scenario.emulator()))
        .put("tolerance", percent(scenario.tolerance()))
        .put("replications", scenario.replications())
        .put("seed", scenario.seed());
  }

  private static YamlMap costs(Costs costs) {
    return YamlMap.lineByLine()
        .put("port", item(costs.port()))
        .put("stepper", item(costs.stepper()))
        .put("wafer-value", Figures.exact(costs.waferValue()))
        .put("years", Figures.exact(costs.years()));
  }

  private static YamlMap item(Costs.Item item) {
    return YamlMap.onOneLine()
        .put("price", Figures.exact(item.price()))
        .put("per-year", Figures.exact(item.perYear()));
  }

  private static YamlMap shifts(Shifts shifts) {
    String count =
        shifts.count().isPresent() ? String.valueOf(shifts.count().getAsInt()) : "as-needed";
    YamlMap map =
        YamlMap.onOneLine()
            .put("count", count)
            .put("length", Figures.duration(shifts.length()))
            .put("warm-up", shifts.findsWarmUp() ? "auto" : String.valueOf(shifts.warmUp()));
    return shifts.replans()
        ? map.put("replan", "true").put("max-replans", shifts.mostReplans())
        : map;
  }

  private static YamlMap scheduler(SchedulerChoice choice, boolean withBudget) {
    YamlMap map = YamlMap.onOneLine().put("name", choice.name());
    if (withBudget) {
      map.put("evaluations", choice.evaluations());
    }
    new TreeMap<>(choice.parameters())
        .forEach((parameter, value) -> map.put(parameter.key(), Figures.exact(value)));
    return map;
  }

  private static YamlMap supply(Supply supply, String lotList) {
    YamlMap map = YamlMap.onOneLine();
    if (!(supply instanceof Supply.Generated generated)) {
      return map.put("file", lotList);
    }
    if (generated instanceof Supply.PerShift batch) {
      map.put("per-shift", batch.lots());
    } else if (generated instanceof Supply.PerHour rate) {
      map.put("per-hour", Figures.exact(rate.lots()));
    } else {
      map.put("saturate", "true");
    }
    LotMix mix = generated.mix();
    if (mix.size() instanceof LotMix.Yield survival) {
      map.put("yield", percent(survival.share()));
    } else {
      map.put("wafers", ((LotMix.Wafers) mix.size()).count());
    }
    mix.masks().ifPresent(masks -> map.put("masks", masks));
    LotTerms terms = mix.terms();
    if (terms.hotShare() > 0) {
      map.put("hot", percent(terms.hotShare()));
    }
    terms.dueAfter().ifPresent(time -> map.put("due", Figures.duration(time)));
    if (!terms.qualified().isEmpty()) {
      map.putMaps("qualified", terms.qualified().stream().map(ScenarioYaml::qualified));
    }
    return map;
  }

  private static YamlMap qualified(LotTerms.Qualified some) {
    return YamlMap.onOneLine()
        .put("share", percent(some.share()))
        .putValues("steppers", some.steppers().stream().sorted().map(String::valueOf));
  }

  static String percent(double share) {
    return BigDecimal.valueOf(share).movePointRight(2).stripTrailingZeros().toPlainString() + "%";
  }
}
