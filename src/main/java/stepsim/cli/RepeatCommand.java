package stepsim.cli;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.ParseResult;
import stepsim.model.Scenario;
import stepsim.report.Report;

/** The command that gives a study's figures again from the files that it saved. */
final class RepeatCommand {
  private static final Set<String> WITHOUT_EFFECT =
      Set.of("--out", "--json", "--quiet", "--threads");
  private static final Set<String> IN_RESOLVED_FILES =
      Set.of(
          "--set",
          "--seed",
          "--lots",
          "--column",
          "--encoding",
          "--date-order",
          "--sheet",
          "--scheduler",
          "--evaluations");

  private RepeatCommand() {}

  static List<String> of(ParseResult given, Scenario scenario) {
    boolean hasScenario = !given.matchedPositionals().isEmpty();
    List<String> words = new ArrayList<>(List.of(given.commandSpec().name()));
    if (hasScenario) {
      words.add(Report.RESOLVED_SCENARIO);
    }
    // The resolved scenario may have the warm-up that was found, but not the doubts about it.
    if (scenario.shifts().findsWarmUp()) {
      words.addAll(List.of("--set", "shifts.warm-up=auto"));
    }
    for (OptionSpec option : given.matchedOptionsSet()) {
      String name = option.longestName();
      if (!WITHOUT_EFFECT.contains(name) && !(hasScenario && IN_RESOLVED_FILES.contains(name))) {
        words.addAll(words(name, option));
      }
    }
    return words;
  }

  private static List<String> words(String name, OptionSpec option) {
    if (option.arity().max() == 0) {
      return List.of(name);
    }
    if (name.equals("--plan")) {
      return List.of(name, Report.RESOLVED_PLAN);
    }
    return option.originalStringValues().stream().flatMap(value -> Stream.of(name, value)).toList();
  }
}
