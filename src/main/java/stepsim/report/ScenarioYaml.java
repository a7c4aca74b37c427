package stepsim.report;

import java.math.BigDecimal;
import java.util.List;
import java.util.TreeMap;
import java.util.stream.Stream;
import stepsim.model.Distribution;
import stepsim.model.Fleet;
import stepsim.model.LotMix;
import stepsim.model.Scenario;
import stepsim.model.SchedulerChoice;
import stepsim.model.Shifts;
import stepsim.model.Stage;
import stepsim.model.Supply;
import stepsim.model.Tool;

/** A scenario with every default and override written out. It reads back as the same scenario. */
final class ScenarioYaml {
  static final String LOT_LIST = "lots.resolved.csv";

  private ScenarioYaml() {}

  static YamlMap of(Scenario scenario) {
    Shifts shifts = scenario.shifts();
    String count =
        shifts.count().isPresent() ? String.valueOf(shifts.count().getAsInt()) : "as-needed";

    return YamlMap.lineByLine()
        .put("format", 1)
        .putName("name", scenario.name())
        .putMaps("steppers", scenario.fleet().groups().stream().map(ScenarioYaml::group))
        .put("noise", exact(scenario.noise()))
        .put("lots", supply(scenario.supply()))
        .put(
            "shifts",
            YamlMap.onOneLine()
                .put("count", count)
                .put("length", Figures.duration(shifts.length()))
                .put("warm-up", shifts.warmUp()))
        .put("scheduler", scheduler(scenario.scheduler()))
        .put("emulator", Names.key(scenario.emulator()))
        .put("tolerance", percent(scenario.tolerance()))
        .put("replications", scenario.replications())
        .put("seed", scenario.seed());
  }

  private static YamlMap scheduler(SchedulerChoice choice) {
    YamlMap map =
        YamlMap.onOneLine().put("name", choice.name()).put("evaluations", choice.evaluations());
    new TreeMap<>(choice.parameters())
        .forEach((parameter, value) -> map.put(parameter.key(), exact(value)));
    return map;
  }

  private static YamlMap group(Fleet.Group group) {
    Tool tool = group.tool();
    return YamlMap.lineByLine()
        .put("count", group.count())
        .put("ports", Names.limit(tool.ports()))
        .put("load", Figures.duration(tool.load()))
        .put("unload", Figures.duration(tool.unload()))
        .put("mask-change", Figures.duration(tool.maskChange()))
        .put("buffers", Names.limit(tool.buffers()))
        .putMaps("stages", tool.stages().stream().map(ScenarioYaml::stage));
  }

  private static YamlMap stage(Stage stage) {
    YamlMap map =
        YamlMap.onOneLine().putName("name", stage.name()).put("chambers", stage.chambers());
    if (stage.time() instanceof Distribution.Fixed fixed) {
      map.put("time", Figures.duration(fixed.time()));
    } else {
      map.put("time", distribution(stage.time()));
    }
    if (stage.mask()) {
      map.put("mask", "true");
    }
    if (stage.perWafer()) {
      map.put("per", "wafer");
    }
    stage.buffer().ifPresent(places -> map.put("buffer", Names.limit(places)));
    stage.noise().ifPresent(noise -> map.put("noise", exact(noise)));
    return map;
  }

  private static YamlMap distribution(Distribution time) {
    YamlMap map = YamlMap.onOneLine();
    if (time instanceof Distribution.Uniform range) {
      return map.putValues("uniform", durations(List.of(range.low(), range.high())));
    }
    if (time instanceof Distribution.Triangular peak) {
      return map.putValues("triangular", durations(List.of(peak.low(), peak.mode(), peak.high())));
    }
    if (time instanceof Distribution.Exponential exponential) {
      return map.put("exponential", Figures.duration(exponential.mean()));
    }
    if (time instanceof Distribution.Weibull weibull) {
      String scale = Figures.duration(weibull.scale());
      return map.put(
          "weibull", YamlMap.onOneLine().put("shape", exact(weibull.shape())).put("scale", scale));
    }
    if (time instanceof Distribution.Empirical observed) {
      return map.putValues("empirical", durations(observed.times()));
    }
    Distribution.MeanAndSd spread = (Distribution.MeanAndSd) time;
    return map.put(
        family(spread),
        YamlMap.onOneLine()
            .put("mean", Figures.duration(spread.mean()))
            .put("sd", Figures.duration(spread.sd())));
  }

  private static String family(Distribution.MeanAndSd spread) {
    if (spread instanceof Distribution.Lognormal) {
      return "lognormal";
    }
    return spread instanceof Distribution.Gamma ? "gamma" : "normal";
  }

  private static YamlMap supply(Supply supply) {
    YamlMap map = YamlMap.onOneLine();
    if (!(supply instanceof Supply.Generated generated)) {
      return map.put("file", LOT_LIST);
    }
    if (generated instanceof Supply.PerShift batch) {
      map.put("per-shift", batch.lots());
    } else if (generated instanceof Supply.PerHour rate) {
      map.put("per-hour", exact(rate.lots()));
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
    return map;
  }

  private static Stream<String> durations(List<Long> times) {
    return times.stream().map(Figures::duration);
  }

  private static String exact(double value) {
    return BigDecimal.valueOf(value).stripTrailingZeros().toPlainString();
  }

  private static String percent(double share) {
    return BigDecimal.valueOf(share).movePointRight(2).stripTrailingZeros().toPlainString() + "%";
  }
}
