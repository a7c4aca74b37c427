package stepsim.scenario;

import static stepsim.scenario.key.KeyTypes.FLAG;
import static stepsim.scenario.key.KeyTypes.number;
import static stepsim.scenario.key.KeyTypes.oneOf;
import static stepsim.scenario.key.KeyTypes.single;
import static stepsim.scenario.key.KeyTypes.whole;

import java.util.EnumMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import stepsim.input.Limits;
import stepsim.model.SchedulerChoice;
import stepsim.model.SearchParameter;
import stepsim.output.words.Figures;
import stepsim.output.words.Names;
import stepsim.scenario.key.Key;
import stepsim.scenario.key.KeyType;
import stepsim.scenario.key.Keys;
import stepsim.scenario.key.Section;
import stepsim.scenario.key.Setting;
import stepsim.scenario.key.Shape;
import stepsim.scenario.yaml.YamlTree;
import stepsim.scheduler.builtin.Schedulers;
import stepsim.scheduler.cost.Objectives;

/** The {@code scheduler} of a scenario: a name alone, or a name with a budget and parameters. */
final class SchedulerKeys {
  private static final KeyType<String, String> NAMES = oneOf(Schedulers.NAMES);

  static final Keys<SchedulerChoice> KEYS = new Keys<>();
  static final Key<String> NAME =
      KEYS.saved(
          "name", NAMES.byDefault(Schedulers.DEFAULT.name()), "The method.", SchedulerChoice::name);
  static final Key<String> OBJECTIVE =
      KEYS.savedIfSet(
          "objective",
          oneOf(Objectives.NAMES).byDefault(SchedulerChoice.MAKESPAN),
          "What plans, and the dispatch rule auto, keep small.",
          SchedulerChoice::objective);
  static final Key<Long> EVALUATIONS =
      KEYS.saved(
          "evaluations",
          whole(1, Limits.EVALUATIONS),
          "How many plans a search may try per call.",
          SchedulerChoice::evaluations);
  static final Key<Boolean> KNOWS_MAINTENANCE =
      KEYS.savedIfSet(
          "knows-maintenance",
          FLAG.byDefault("false"),
          "Plan shifts around the maintenance on the calendar.",
          SchedulerChoice::knowsMaintenance);
  private static final Map<SearchParameter, Key<Double>> PARAMETERS = declareParameters();

  static final KeyType<Setting, SchedulerChoice> TYPE =
      new KeyType<>(new Shape.Either(NAMES.shape(), KEYS), Function.identity(), KEYS::write);

  static {
    KEYS.common(NAME, OBJECTIVE);
    KEYS.label(NAME, "Method of planning");
    KEYS.label(EVALUATIONS, "Plans to try");
  }

  private SchedulerKeys() {}

  static SchedulerChoice read(Setting setting, Consumer<String> notices) {
    if (setting.tree() instanceof YamlTree.Text) {
      return Schedulers.withDefaultBudget(NAME.read(setting));
    }
    Section keys = setting.section(KEYS);
    String name = keys.get(NAME);
    long budget = keys.read(EVALUATIONS).orElse(Schedulers.withDefaultBudget(name).evaluations());
    Map<SearchParameter, Double> parameters = new EnumMap<>(SearchParameter.class);
    PARAMETERS.forEach(
        (parameter, key) -> {
          keys.read(key).ifPresent(number -> parameters.put(parameter, number));
          if (keys.find(key).isPresent() && !parameter.isUsedBy(name)) {
            notices.accept(keys.setting(key).notice(" has no effect on " + name + "."));
          }
        });
    return new SchedulerChoice(
        name, keys.get(OBJECTIVE), budget, parameters, keys.get(KNOWS_MAINTENANCE));
  }

  static boolean setsBudget(Setting setting) {
    return setting.tree() instanceof YamlTree.Entries map
        && map.entries().containsKey(EVALUATIONS.name());
  }

  private static Map<SearchParameter, Key<Double>> declareParameters() {
    Map<SearchParameter, Key<Double>> keys = new EnumMap<>(SearchParameter.class);
    for (SearchParameter parameter : SearchParameter.values()) {
      keys.put(parameter, declare(parameter));
    }
    return keys;
  }

  private static Key<Double> declare(SearchParameter parameter) {
    return KEYS.savedIfAny(
        parameter.key(),
        type(parameter.range()).byDefault(Figures.exact(Schedulers.DEFAULT.number(parameter))),
        "For " + Names.series(Schedulers.NAMES.stream().filter(parameter::isUsedBy).toList()) + ".",
        choice -> Optional.ofNullable(choice.parameters().get(parameter)));
  }

  private static KeyType<Double, Double> type(SearchParameter.Range range) {
    if (range.least() == 0 && range.most() == 1) {
      return single(Shape.Form.SHARE, value -> value.share(1), Figures::exact);
    }
    int least = (int) range.least();
    int most = (int) range.most();
    return range.whole()
        ? single(new Shape.Whole(least, most), v -> (double) v.count(least, most), Figures::exact)
        : number(range.least(), range.most());
  }
}
