package stepsim.scenario;

import java.util.List;
import java.util.stream.Stream;
import stepsim.model.Distribution;
import stepsim.model.Failures;
import stepsim.model.Fleet;
import stepsim.model.Maintenance;
import stepsim.model.Robot;
import stepsim.model.Stage;
import stepsim.model.Tool;
import stepsim.words.Figures;
import stepsim.words.Names;

/** One entry of a resolved scenario's {@code steppers}. An effect that is off is left out. */
final class ToolYaml {
  private ToolYaml() {}

  static YamlMap of(Fleet.Group group) {
    Tool tool = group.tool();
    YamlMap map =
        YamlMap.lineByLine().put("count", group.count()).put("ports", Names.limit(tool.ports()));
    putTime(map, "load", tool.handling().load());
    putTime(map, "unload", tool.handling().unload());
    putTime(map, "mask-change", tool.handling().maskChange());
    map.put("buffers", Names.limit(tool.buffers()));
    if (tool.rules().maskChangeOnArrival()) {
      map.put("mask-change-starts", "on-arrival");
    }
    if (tool.rules().chambersByArrival()) {
      map.put("chamber-order", "arrival");
    }
    tool.stops().failures().ifPresent(failures -> map.put("failures", failures(failures)));
    if (!tool.stops().maintenance().isEmpty()) {
      map.putMaps("maintenance", tool.stops().maintenance().stream().map(ToolYaml::maintenance));
    }
    if (!tool.robots().isEmpty()) {
      map.putMaps("robots", tool.robots().stream().map(ToolYaml::robot));
    }
    return map.putMaps("stages", tool.stages().stream().map(ToolYaml::stage));
  }

  private static YamlMap stage(Stage stage) {
    YamlMap map =
        YamlMap.onOneLine().putName("name", stage.name()).put("chambers", stage.chambers());
    putTime(map, "time", stage.time());
    if (stage.mask()) {
      map.put("mask", "true");
    }
    if (stage.perWafer()) {
      map.put("per", "wafer");
    }
    stage.buffer().ifPresent(places -> map.put("buffer", Names.limit(places)));
    stage.noise().ifPresent(noise -> map.put("noise", ScenarioYaml.percent(noise)));
    stage.failures().ifPresent(failures -> map.put("failures", failures(failures)));
    return map;
  }

  private static YamlMap failures(Failures failures) {
    YamlMap map = putTime(YamlMap.onOneLine(), "between", failures.between());
    return putTime(map, "repair", failures.repair());
  }

  private static YamlMap maintenance(Maintenance plan) {
    YamlMap map = YamlMap.onOneLine();
    if (plan instanceof Maintenance.ByCalendar dates) {
      map.put("every", Figures.duration(dates.every()));
      // Its default follows the interval, also when a sweep changes that.
      if (dates.first() != dates.every()) {
        map.put("first", Figures.duration(dates.first()));
      }
      map.put("stagger", Figures.duration(dates.stagger()));
    } else {
      map.put("every-wafers", ((Maintenance.ByWafers) plan).wafers());
    }
    return putTime(map, "time", plan.time());
  }

  private static YamlMap robot(Robot robot) {
    return YamlMap.onOneLine()
        .putName("name", robot.name())
        .putNames("stages", robot.stages().stream())
        .put("move", Figures.duration(robot.move()))
        .put("pick", Figures.duration(robot.pick()))
        .put("place", Figures.duration(robot.place()));
  }

  private static YamlMap putTime(YamlMap map, String key, Distribution time) {
    return time instanceof Distribution.Fixed fixed
        ? map.put(key, Figures.duration(fixed.time()))
        : map.put(key, distribution(time));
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
          "weibull",
          YamlMap.onOneLine().put("shape", Figures.exact(weibull.shape())).put("scale", scale));
    }
    if (time instanceof Distribution.Empirical observed) {
      return map.putValues("empirical", durations(observed.times()));
    }
    Distribution.MeanAndSd spread = (Distribution.MeanAndSd) time;
    List<String> both = durations(List.of(spread.mean(), spread.sd())).toList();
    return map.put(
        family(spread), YamlMap.onOneLine().put("mean", both.get(0)).put("sd", both.get(1)));
  }

  private static String family(Distribution.MeanAndSd spread) {
    if (spread instanceof Distribution.Lognormal) {
      return "lognormal";
    }
    return spread instanceof Distribution.Gamma ? "gamma" : "normal";
  }

  /** Beside a time with a unit, a bare number would be doubted when it is read back. */
  private static Stream<String> durations(List<Long> times) {
    boolean allBare = times.stream().map(Figures::duration).noneMatch(text -> text.contains(" "));
    return times.stream().map(allBare ? Figures::duration : Figures::durationWithUnit);
  }
}
