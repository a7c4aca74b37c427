package stepsim.analysis.question;

import static stepsim.analysis.question.Option.Trait.IN_SAVED_INPUT;
import static stepsim.analysis.question.Option.Trait.REPEATABLE;
import static stepsim.analysis.question.Option.Trait.SAVES_FILE;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import stepsim.input.InputException;
import stepsim.input.Value;
import stepsim.output.words.Names;
import stepsim.scenario.KeyOverride;
import stepsim.scenario.OptionValues;
import stepsim.scheduler.Budget;
import stepsim.scheduler.builtin.Schedulers;
import stepsim.scheduler.cost.Objectives;

/** The options that several questions take. Any other option is declared in its question. */
public final class CommonOptions {

  private static final String AS_IN_SCENARIO = "the scenario's";

  public static final Option<Value> SET =
      Option.forKey("set", "KEY=VALUE", value -> KeyOverride.parse(value.text()))
          .described("Change a key", "Change a scenario key, as in steppers.0.ports=5.")
          .with(REPEATABLE)
          .with(IN_SAVED_INPUT);

  public static final Option<Value> SEED =
      Option.forKey("seed", "N", "seed")
          .described("Seed", "The seed of all random draws.")
          .otherwise(AS_IN_SCENARIO)
          .with(IN_SAVED_INPUT);

  public static final Option<Value> REPLICATIONS =
      Option.forKey("replications", "N", "replications")
          .described("Replications", "How many independent runs to average.")
          .otherwise(AS_IN_SCENARIO);

  public static final Option<Value> SCHEDULER =
      Option.forKey("scheduler", "NAME", "scheduler.name")
          .described(
              "Scheduler", "What makes the plans: " + Names.alternatives(Schedulers.NAMES) + ".")
          .otherwise(AS_IN_SCENARIO)
          .with(IN_SAVED_INPUT);

  public static final Option<Value> EVALUATIONS =
      Option.forKey("evaluations", "N", "scheduler.evaluations")
          .described("Plans to try", "How many plans a scheduler may try per call.")
          .otherwise(AS_IN_SCENARIO)
          .with(IN_SAVED_INPUT);

  public static final Option<Value> OBJECTIVE =
      Option.forKey("objective", "NAME", "scheduler.objective")
          .described(
              "Objective", "What plans keep small: " + Names.alternatives(Objectives.NAMES) + ".")
          .otherwise(AS_IN_SCENARIO);

  public static final Option<Long> TIME_LIMIT =
      Option.of("time-limit", "TIME", OptionValues::duration)
          .described(
              "Time for each search",
              "Let each search take this long, as in 2s or 200ms, in place of a number of"
                  + " evaluations. Plans then differ between runs.")
          .with(Option.Trait.SELDOM_NEEDED);

  public static final Option<Boolean> TRACE =
      Option.flag("trace")
          .described("Save every event", "Also save every event in trace.csv: about 2 kB a wafer.")
          .with(SAVES_FILE);

  /** These options choose and tune the scheduler, for a question that uses just one scheduler. */
  public static final List<Option<?>> OF_SEARCH = List.of(SCHEDULER, EVALUATIONS, OBJECTIVE);

  static final List<Option<?>> OF_SCENARIO =
      Stream.concat(Stream.of(SET, SEED), TableReading.OPTIONS.stream()).toList();

  private CommonOptions() {}

  /** Returns a budget of time, if one was given in place of the scenario's evaluations. */
  public static Optional<Budget> timeLimit(Options given) {
    if (given.has(TIME_LIMIT) && given.has(EVALUATIONS)) {
      throw new InputException(given.origin(TIME_LIMIT), "give either this or --evaluations.");
    }
    return given.find(TIME_LIMIT).map(Budget::ofMillis);
  }
}
