package stepsim.scenario;

import java.util.EnumMap;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.Stream;
import stepsim.input.Limits;
import stepsim.input.Value;
import stepsim.model.SchedulerChoice;
import stepsim.model.SearchParameter;
import stepsim.scheduler.builtin.Schedulers;

/**
 * Reads the {@code scheduler} of a scenario: a name alone, or a name with a budget and parameters.
 */
final class SchedulerReader {
  private SchedulerReader() {}

  static SchedulerChoice read(Setting setting, Consumer<String> notices) {
    if (setting.tree() instanceof YamlTree.Text) {
      return Schedulers.withDefaultBudget(setting.value().oneOf(Schedulers.NAMES));
    }
    Stream<String> parameterKeys = Stream.of(SearchParameter.values()).map(SearchParameter::key);
    Section keys =
        setting.section(Stream.concat(Stream.of("name", "evaluations"), parameterKeys).toList());
    String name =
        keys.value("name", v -> v.oneOf(Schedulers.NAMES)).orElse(Schedulers.DEFAULT.name());
    long evaluations =
        keys.value("evaluations", v -> v.whole(1, Limits.EVALUATIONS))
            .orElse(Schedulers.withDefaultBudget(name).evaluations());
    Map<SearchParameter, Double> parameters = new EnumMap<>(SearchParameter.class);
    for (SearchParameter parameter : SearchParameter.values()) {
      keys.value(parameter.key(), value -> number(value, parameter.range()))
          .ifPresent(number -> parameters.put(parameter, number));
      keys.find(parameter.key())
          .filter(given -> !parameter.isUsedBy(name))
          .ifPresent(
              given ->
                  notices.accept(
                      given.tree().origin()
                          + ": "
                          + given.label()
                          + " has no effect on "
                          + name
                          + "."));
    }
    return new SchedulerChoice(name, evaluations, parameters);
  }

  private static double number(Value value, SearchParameter.Range range) {
    if (range.least() == 0 && range.most() == 1) {
      return value.share(1);
    }
    return range.whole()
        ? value.count((int) range.least(), (int) range.most())
        : value.number(range.least(), range.most());
  }
}
