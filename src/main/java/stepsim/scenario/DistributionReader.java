package stepsim.scenario;

import java.util.List;
import java.util.regex.Pattern;
import stepsim.input.Limits;
import stepsim.input.Value;
import stepsim.model.Distribution;
import stepsim.model.Millis;

/** Reads a TIME: a duration, or one distribution with its parameters. */
final class DistributionReader {
  static final List<String> FAMILIES =
      List.of(
          "uniform",
          "triangular",
          "exponential",
          "lognormal",
          "gamma",
          "weibull",
          "normal",
          "empirical");

  private static final Pattern BARE = Pattern.compile("[\\d.]+");
  private static final Pattern OTHER_UNIT = Pattern.compile("(?i)[\\d.]+\\h*(?!min)\\p{L}+");
  private static final double LEAST_WEIBULL_SHAPE = 0.2;
  private static final double GREATEST_WEIBULL_SHAPE = 1_000;

  private DistributionReader() {}

  static Distribution read(Setting time) {
    if (time.tree() instanceof YamlTree.Text) {
      return new Distribution.Fixed(time.value().duration());
    }
    if (time.tree() instanceof YamlTree.Items) {
      throw time.error(
          time.label() + " is a bare list. For a range, write {uniform: [low, high]}.");
    }
    Section section = time.section(FAMILIES);
    if (section.settings().isEmpty() && !((YamlTree.Entries) time.tree()).entries().isEmpty()) {
      // Its unknown key is already among the problems.
      return new Distribution.Fixed(Millis.MINUTE);
    }
    String family = section.exactlyOneOf(FAMILIES);
    Setting parameters = section.require(family);
    return switch (family) {
      case "uniform" -> {
        List<Long> ends = ascending(parameters, "low", "high");
        yield new Distribution.Uniform(ends.get(0), ends.get(1));
      }
      case "triangular" -> {
        List<Long> points = ascending(parameters, "low", "mode", "high");
        yield new Distribution.Triangular(points.get(0), points.get(1), points.get(2));
      }
      case "exponential" -> new Distribution.Exponential(parameters.value().positiveDuration());
      case "weibull" -> weibull(parameters.section("shape", "scale"));
      case "empirical" -> new Distribution.Empirical(durations(parameters));
      default -> byMeanAndSd(family, parameters.section("mean", "sd"));
    };
  }

  private static Distribution weibull(Section parameters) {
    return new Distribution.Weibull(
        parameters.require("shape").value().number(LEAST_WEIBULL_SHAPE, GREATEST_WEIBULL_SHAPE),
        parameters.require("scale").value().positiveDuration());
  }

  private static Distribution byMeanAndSd(String family, Section parameters) {
    Value mean = parameters.require("mean").value();
    long sd = parameters.require("sd").value().duration();
    doubtBareNumber(List.of(parameters.require("mean"), parameters.require("sd")));
    return switch (family) {
      case "lognormal" -> new Distribution.Lognormal(mean.positiveDuration(), sd);
      case "gamma" -> new Distribution.Gamma(mean.positiveDuration(), sd);
      default -> new Distribution.Normal(mean.duration(), sd);
    };
  }

  private static List<Long> ascending(Setting list, String... roles) {
    List<Long> times = durations(list);
    boolean ordered = times.equals(times.stream().sorted().toList());
    if (times.size() != roles.length || !ordered) {
      List<String> found =
          list.list(times.size()).stream().map(item -> item.value().text()).toList();
      throw list.error(
          list.label()
              + " is "
              + found
              + ", but the range must be "
              + List.of(roles)
              + ", smallest first.");
    }
    return times;
  }

  private static List<Long> durations(Setting list) {
    List<Setting> items = list.list(Limits.YAML_VALUES);
    List<Long> times = items.stream().map(item -> item.value().duration()).toList();
    doubtBareNumber(items);
    return times;
  }

  /** In {mean: 72 s, sd: 5}, the 5 is easily taken for seconds too. */
  private static void doubtBareNumber(List<Setting> times) {
    if (times.stream().map(time -> time.value().text()).noneMatch(OTHER_UNIT.asMatchPredicate())) {
      return;
    }
    for (Setting time : times) {
      Value value = time.value();
      if (BARE.matcher(value.text()).matches() && value.duration() > 0) {
        time.problems()
            .doubt(
                value.origin()
                    + ": "
                    + value.label()
                    + " has no unit, so it is "
                    + value.text()
                    + " minutes, unlike the time beside it.");
        return;
      }
    }
  }
}
