package stepsim.api;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import stepsim.analysis.compare.CompareStudy;
import stepsim.analysis.compare.NamedScheduler;
import stepsim.analysis.plan.PlanStudy;
import stepsim.analysis.run.RunReport;
import stepsim.analysis.run.RunStudy;
import stepsim.input.InputException;
import stepsim.input.InputFile;
import stepsim.model.Scenario;
import stepsim.model.SchedulerChoice;
import stepsim.output.OutputFolder;
import stepsim.random.Batches;
import stepsim.report.Report;
import stepsim.scenario.KeyOverride;
import stepsim.scenario.ScenarioFile;
import stepsim.scenario.ScenarioReader;
import stepsim.scheduler.Budget;
import stepsim.scheduler.CustomScheduler;
import stepsim.scheduler.DispatchRule;
import stepsim.scheduler.InvalidPlanException;
import stepsim.scheduler.Objective;
import stepsim.scheduler.Scheduler;
import stepsim.scheduler.builtin.Schedulers;
import stepsim.scheduler.cost.Objectives;
import stepsim.scheduler.dispatch.DispatchRules;
import stepsim.study.Comparison;
import stepsim.study.RunResult;
import stepsim.study.ScheduleResult;
import stepsim.task.TaskRunner;
import stepsim.words.Warnings;

/**
 * A scenario, ready to be studied. It is immutable, and its studies use every core.
 *
 * <pre>{@code
 * RunResult result = Study.load(Path.of("fab.yaml"), "steppers.0.ports=5").run();
 * }</pre>
 */
public final class Study {
  private static final int THREADS = Runtime.getRuntime().availableProcessors();

  private final Scenario scenario;
  private final SchedulerChoice forOneBatch;
  private final Optional<Scheduler> custom;
  private final Optional<DispatchRule> customRule;
  private final Objective objective;
  private final List<String> warnings;

  private Study(
      Scenario scenario,
      SchedulerChoice forOneBatch,
      Optional<Scheduler> custom,
      Optional<DispatchRule> customRule,
      Objective objective,
      List<String> warnings) {
    this.objective = objective;
    this.scenario = scenario;
    this.forOneBatch = forOneBatch;
    this.custom = custom;
    this.customRule = customRule;
    this.warnings = List.copyOf(warnings);
  }

  /**
   * Reads a scenario file.
   *
   * @param settings as for {@code --set}, such as {@code steppers.0.ports=5}
   * @throws InputException for bad input, with its file, line and cause
   */
  public static Study load(Path file, String... settings) {
    return read(InputFile.of(file), overrides(settings), Optional.empty());
  }

  /** The same with a lot list in place of the scenario's supply, as with {@code --lots}. */
  public static Study load(Path file, Path lots, String... settings) {
    return read(InputFile.of(file), overrides(settings), Optional.of(InputFile.of(lots)));
  }

  /** Starts a scenario that is put together in code. */
  public static ScenarioBuilder builder(String name) {
    return new ScenarioBuilder(name);
  }

  static Study read(InputFile file, List<KeyOverride> overrides, Optional<InputFile> lots) {
    List<String> warnings = new ArrayList<>();
    ScenarioFile read = ScenarioReader.read(file, overrides, lots, warnings::add);
    return new Study(
        read.scenario(),
        read.forOneBatch().scheduler(),
        Optional.empty(),
        Optional.empty(),
        Objectives.of(read.scenario().scheduler()),
        warnings);
  }

  private static List<KeyOverride> overrides(String... settings) {
    return Stream.of(settings).map(KeyOverride::parse).toList();
  }

  /** With every default filled in. */
  public Scenario scenario() {
    return scenario;
  }

  /** What was passed over in the input, such as an unknown column. */
  public List<String> warnings() {
    return warnings;
  }

  /**
   * The same study under a scheduler of your own. A plan that drops, repeats or misplaces a lot
   * ends a study with an {@link InvalidPlanException}.
   *
   * @param name for the results; not that of a built-in scheduler
   */
  public Study withScheduler(String name, CustomScheduler scheduler) {
    if (name.isBlank() || Schedulers.NAMES.contains(name)) {
      throw new IllegalArgumentException(
          "A custom scheduler needs a name of its own, not \"" + name + "\".");
    }
    return new Study(
        scenario.copy().scheduler(scenario.scheduler().named(name)).build(),
        scenario.scheduler().named(name),
        Optional.of(Schedulers.checked(name, scheduler, scenario.emulator())),
        customRule,
        objective,
        warnings);
  }

  /**
   * The same study with lots started as they come, by a rule of your own. Replications call it from
   * several threads at once. A choice that was not on offer ends a study with an {@link
   * InvalidPlanException}.
   *
   * @param name for the results; not that of a built-in rule
   */
  public Study withDispatchRule(String name, DispatchRule rule) {
    if (name.isBlank() || name.equals("none") || DispatchRules.NAMES.contains(name)) {
      throw new IllegalArgumentException(
          "A custom dispatch rule needs a name of its own, not \"" + name + "\".");
    }
    if (scenario.shifts().replans()) {
      throw new IllegalArgumentException(
          "The scenario has shifts.replan on, and dispatching makes no plans to revise.");
    }
    return new Study(
        scenario.copy().dispatch(Optional.of(name)).build(),
        forOneBatch,
        custom,
        Optional.of(rule),
        objective,
        warnings);
  }

  /**
   * The same study with an objective of your own, for every built-in search and for the dispatch
   * rule {@code auto}. A cost that is negative or not finite ends a study with an {@link
   * IllegalArgumentException}.
   *
   * @param name for the results; not that of a built-in objective
   */
  public Study withObjective(String name, Objective own) {
    if (name.isBlank() || Objectives.NAMES.contains(name)) {
      throw new IllegalArgumentException(
          "A custom objective needs a name of its own, not \"" + name + "\".");
    }
    return new Study(
        scenario.copy().scheduler(scenario.scheduler().withObjective(name)).build(),
        forOneBatch.withObjective(name),
        custom,
        customRule,
        Objectives.checked(name, own),
        warnings);
  }

  /** As the command {@code run}. */
  public RunResult run() {
    return RunStudy.forReport(
        scenario, Optional.empty(), TaskRunner.onThreads(THREADS, scheduler()));
  }

  /** As the command {@code schedule}. The scenario's lots must be listed. */
  public ScheduleResult schedule() {
    Scenario batch = scenario.copy().scheduler(forOneBatch).build();
    Budget budget = Budget.ofEvaluations(forOneBatch.evaluations());
    return PlanStudy.schedule(
        batch,
        custom.orElseGet(() -> Schedulers.ofBatch(batch, objective, budget, THREADS)),
        objective);
  }

  /** As the command {@code compare}, with this study's scheduler as the reference. */
  public Comparison compareWith(String... builtInSchedulers) {
    Function<String, NamedScheduler> builtIn =
        name -> NamedScheduler.atEqualBudget(name, scenario, objective, budget());
    String own = scenario.scheduler().name();
    NamedScheduler first =
        custom.map(one -> new NamedScheduler(own, one)).orElseGet(() -> builtIn.apply(own));
    List<NamedScheduler> schedulers =
        Stream.concat(Stream.of(first), Stream.of(builtInSchedulers).map(builtIn)).toList();
    return CompareStudy.run(
        scenario,
        objective,
        schedulers,
        Batches.usualSize(scenario),
        TaskRunner.onThreads(THREADS));
  }

  /** Writes the files that the command {@code run} would, and gives the path of the page. */
  public static Path save(RunResult result, Path folder) throws IOException {
    Warnings warnings = Warnings.unprinted();
    try (OutputFolder output = OutputFolder.open(folder, warnings)) {
      boolean builtIn = Schedulers.areBuiltIn(result.scenario());
      return RunReport.of(result)
          .writeTo(
              output, builtIn ? List.of("run", Report.RESOLVED_SCENARIO) : List.of(), warnings);
    }
  }

  private Scheduler scheduler() {
    Scheduler planner = custom.orElseGet(() -> Schedulers.of(scenario, objective));
    return Schedulers.withRule(planner, () -> customRule.orElseGet(this::builtInRule));
  }

  private DispatchRule builtInRule() {
    return DispatchRules.create(scenario, objective);
  }

  private Budget budget() {
    return Budget.ofEvaluations(scenario.scheduler().evaluations());
  }
}
