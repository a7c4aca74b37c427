package stepsim.cli;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import stepsim.analysis.question.Options;

/**
 * Picocli checks the options and prints their help. Studies read them by name, as they were typed.
 */
final class GivenOptions {

  private GivenOptions() {}

  static Options of(CommandSpec command) {
    Map<String, List<String>> values = new LinkedHashMap<>();
    for (OptionSpec option : command.commandLine().getParseResult().matchedOptionsSet()) {
      List<String> given = option.arity().max() == 0 ? List.of() : option.originalStringValues();
      values.put(option.longestName().substring("--".length()), given);
    }
    return new Options(values);
  }
}
