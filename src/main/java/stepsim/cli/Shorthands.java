package stepsim.cli;

import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Model.CommandSpec;
import stepsim.scenario.KeyOverride;

/** Options that stand for scenario keys. A command has those of all its mixins. */
interface Shorthands {
  Stream<KeyOverride> overrides();

  /** Those of --set come first, so that a named option has the last word. */
  static List<KeyOverride> of(CommandSpec command) {
    return command.mixins().values().stream()
        .map(CommandSpec::userObject)
        .filter(Shorthands.class::isInstance)
        .map(Shorthands.class::cast)
        .sorted(Comparator.comparing(options -> !(options instanceof KeyOptions)))
        .flatMap(Shorthands::overrides)
        .toList();
  }

  static Stream<KeyOverride> one(String option, String key, @Nullable String value) {
    return Stream.ofNullable(value).map(given -> new KeyOverride(option + " " + given, key, given));
  }
}
