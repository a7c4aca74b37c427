package stepsim.output.words;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import stepsim.model.Scenario;
import stepsim.study.Limit;

/** Says what sets a fleet's capacity, such as "the ports" or "the aligners of steppers 1 and 2". */
public final class LimitWords {
  private LimitWords() {}

  /** Returns a whole sentence, such as "The limit is the aligner." */
  public static String sentence(List<Limit> limits, Scenario scenario) {
    return "The limit is " + of(limits, scenario) + ".";
  }

  public static String of(List<Limit> limits, Scenario scenario) {
    String resources =
        Names.series(
            limits.stream()
                .map(limit -> resource(limit, scenario) + owners(limit, scenario))
                .toList());
    return limits.get(0).tied() ? resources + ", which some lots are tied to" : resources;
  }

  /** Returns a word or two for a table's column, such as "ports" or "aligner of 1, 2". */
  public static String brief(List<Limit> limits, Scenario scenario) {
    Stream<String> words =
        limits.stream()
            .map(
                limit -> {
                  String name =
                      limit.resource() == Limit.Resource.STAGE
                          ? limit.name().orElseThrow()
                          : briefName(limit.resource());
                  return limit.tied()
                      ? name + " of " + StepperWords.brief(scenario.fleet(), limit.steppers())
                      : name;
                });
    return words.distinct().collect(Collectors.joining(", "));
  }

  private static String briefName(Limit.Resource resource) {
    return resource == Limit.Resource.NO_STEPPER ? "absence" : Names.key(resource);
  }

  private static String resource(Limit limit, Scenario scenario) {
    boolean one = limit.steppers().size() == 1;
    String name = limit.name().orElse("");
    return switch (limit.resource()) {
      case ALIGNER -> one ? "the aligner" : "the aligners";
      case STAGE -> "the stage " + name;
      case TRACK -> one ? "the set-ups of the track" : "the set-ups of the tracks";
      case PORTS -> "the ports";
      case ROBOT -> "the robot " + name;
      case VEHICLES -> scenario.logistics().vehicles() == 1 ? "the vehicle" : "the vehicles";
      case MASK -> mask(name, scenario);
      case STOCKER -> "the stocker's places";
      case NO_STEPPER -> "the absence";
    };
  }

  /** Without layers, generated masks are all needed equally, so none of them is named. */
  private static String mask(String name, Scenario scenario) {
    boolean areAlike = !scenario.demand().isListed() && scenario.supply().layers().isEmpty();
    return name.isEmpty() || areAlike ? "the copies of the masks" : "the mask " + name;
  }

  private static String owners(Limit limit, Scenario scenario) {
    List<Integer> steppers = limit.steppers();
    if (steppers.isEmpty() || steppers.size() == scenario.fleet().size()) {
      return "";
    }
    return " of " + StepperWords.of(scenario.fleet(), steppers);
  }
}
