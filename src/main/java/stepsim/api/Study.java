package stepsim.api;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.function.BiFunction;
import java.util.function.DoubleConsumer;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;
import stepsim.analysis.calibrate.CalibrateReport;
import stepsim.analysis.calibrate.Calibration;
import stepsim.analysis.compare.CompareStudy;
import stepsim.analysis.compare.NamedScheduler;
import stepsim.analysis.plan.PlanStudy;
import stepsim.analysis.question.Calibrate;
import stepsim.analysis.question.Inputs;
import stepsim.analysis.question.OptionNames;
import stepsim.analysis.question.Options;
import stepsim.analysis.question.Question;
import stepsim.analysis.question.Questions;
import stepsim.analysis.question.Runners;
import stepsim.analysis.question.SizePorts;
import stepsim.analysis.report.Report;
import stepsim.analysis.run.RunReport;
import stepsim.analysis.run.RunStudy;
import stepsim.input.InputException;
import stepsim.input.InputFile;
import stepsim.model.Plan;
import stepsim.model.Scenario;
import stepsim.output.OutputFolder;
import stepsim.output.words.Warnings;
import stepsim.scenario.KeyOverride;
import stepsim.scenario.ScenarioFile;
import stepsim.scheduler.Budget;
import stepsim.scheduler.CustomScheduler;
import stepsim.scheduler.DispatchRule;
import stepsim.scheduler.InvalidPlanException;
import stepsim.scheduler.Objective;
import stepsim.scheduler.Scheduler;
import stepsim.scheduler.builtin.Schedulers;
import stepsim.simulation.random.Batches;
import stepsim.study.Comparison;
import stepsim.study.PlanResult;
import stepsim.study.RunResult;
import stepsim.study.ScheduleResult;
import stepsim.support.Cancellation;

/**
 * A scenario, ready to be studied. It is immutable, and its studies use every core. To cancel one,
 * interrupt its thread: it then ends with a {@link CancellationException}.
 *
 * <pre>{@code
 * RunResult result = Study.load(Path.of("fab.yaml"), "steppers.0.ports=5").run();
 * }</pre>
 *
 * <p>Options are those of the command, each written as in {@code "ports=2..8"}. The methods that
 * give an {@link Answer} read the scenario's files again.
 */
public final class Study {

  private final Inputs.Source source;
  private final ScenarioFile file;
  private final Scenario scenario;
  private final Extensions extensions;
  private final DoubleConsumer progress;
  private final List<String> warnings;

  private Study(
      Inputs.Source source,
      ScenarioFile file,
      Extensions extensions,
      DoubleConsumer progress,
      List<String> warnings) {
    this.source = source;
    this.file = file;
    this.extensions = extensions;
    this.progress = progress;
    this.warnings = List.copyOf(warnings);
    scenario = extensions.named(file.scenario());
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

  /**
   * As the command {@code calibrate}. The answer's {@link Answer#study study} is of the fitted
   * scenario.
   */
  public static Answer calibrate(Path log, String... options) {
    return calibrate(log, share -> {}, options);
  }

  /** The same with a listener, as for {@link #withProgress}. */
  public static Answer calibrate(Path log, DoubleConsumer progress, String... options) {
    List<String> notices = new ArrayList<>();
    Options given = Options.parse(List.of(options)).allowing(OptionNames.CALIBRATE);
    Calibration result =
        cancellable(
            () ->
                new Calibrate(InputFile.of(log), given, notices::add)
                    .fit(new ProgressListener(progress)));
    InputFile fitted =
        InputFile.ofText("the scenario fitted to the log", result.fittedText().orElseThrow());
    return new Answer(
        CalibrateReport.of(result),
        notices,
        List.of(),
        () -> read(fitted, given.overrides(), Optional.empty()).withProgress(progress));
  }

  static Study read(InputFile file, List<KeyOverride> overrides, Optional<InputFile> lots) {
    List<String> warnings = new ArrayList<>();
    Inputs.Source source = new Inputs.Source(file, lots).with(overrides);
    return new Study(source, source.read(warnings::add), Extensions.NONE, share -> {}, warnings);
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
    return new Study(source, file, extensions.withScheduler(name, scheduler), progress, warnings);
  }

  /**
   * The same study with lots started as they come, by a rule of your own. Replications call it from
   * several threads at once. A choice that was not on offer ends a study with an {@link
   * InvalidPlanException}.
   *
   * @param name for the results; not that of a built-in rule
   */
  public Study withDispatchRule(String name, DispatchRule rule) {
    return new Study(source, file, extensions.withRule(name, rule), progress, warnings);
  }

  /**
   * The same study with an objective of your own, for every built-in search and for the dispatch
   * rule {@code auto}. A cost that is negative or not finite ends a study with an {@link
   * IllegalArgumentException}.
   *
   * @param name for the results; not that of a built-in objective
   */
  public Study withObjective(String name, Objective own) {
    return new Study(source, file, extensions.withObjective(name, own), progress, warnings);
  }

  /**
   * The same study with a listener, which hears about ten times a second which share of the work is
   * done. A study that decides on more work as it goes starts from 0 again for each round of it.
   */
  public Study withProgress(DoubleConsumer listener) {
    return new Study(source, file, extensions, listener, warnings);
  }

  /** As the command {@code check}. */
  public Answer check() {
    return ask(
        "check",
        Options.parse(List.of()),
        (inputs, said) -> runners -> Questions.check(inputs, Optional.empty(), said));
  }

  /** As the command {@code run}. */
  public RunResult run() {
    return RunStudy.forReport(scenario, Optional.empty(), runners().runner());
  }

  /** As the command {@code schedule}. The scenario's lots must be listed. */
  public ScheduleResult schedule() {
    Optional<Scheduler> custom = extensions.customPlanner(scenario);
    Scenario batch = custom.isPresent() ? scenario : extensions.named(file.forOneBatch());
    Objective objective = extensions.objectiveOf(batch);
    Budget budget = Budget.ofEvaluations(batch.scheduler().evaluations());
    Runners runners = runners();
    Scheduler scheduler =
        custom.orElseGet(() -> Schedulers.ofBatch(batch, objective, budget, runners.threads()));
    return runners
        .watcher()
        .during(() -> PlanStudy.schedule(batch, scheduler, objective), budget::latestProgress);
  }

  /**
   * As the command {@code emulate}. The scenario's lots must be listed.
   *
   * @throws InvalidPlanException if the plan drops, repeats or misplaces a lot
   */
  public PlanResult emulate(Plan plan) {
    return PlanStudy.emulate(scenario, PlanStudy.checked(scenario, plan));
  }

  /** The same as the command {@code simulate}. */
  public PlanResult simulate(Plan plan) {
    return PlanStudy.simulate(scenario, PlanStudy.checked(scenario, plan));
  }

  /** As the command {@code validate}, for the scenario's shifts. */
  public Answer validate(String... options) {
    return ask(
        "validate",
        options(OptionNames.VALIDATE, options),
        (inputs, said) -> Questions.validate(inputs, Optional.empty()));
  }

  /** The same for a plan in a file, with any return times that it claims. */
  public Answer validate(Path plan, String... options) {
    Options given = options(OptionNames.VALIDATE, options).with("plan", plan.toString());
    return ask(
        "validate",
        given,
        (inputs, said) -> Questions.validate(inputs, Optional.of(InputFile.of(plan))));
  }

  /** As the command {@code size-ports}, with options such as {@code "yields=15%,30%"}. */
  public Answer sizePorts(String... options) {
    Options given = options(OptionNames.SIZE_PORTS, options);
    return ask("size-ports", given, (inputs, said) -> new SizePorts(inputs, given));
  }

  /** As the command {@code sweep}, with options such as {@code "factor=steppers.0.ports=2..5"}. */
  public Answer sweep(String... options) {
    Options given = options(OptionNames.SWEEP, options);
    extensions.refuseToReplace(
        given.all("factor").stream()
            .map(factor -> new KeyOverride("--factor " + factor, factor.split("=", -1)[0], ""))
            .toList());
    return ask("sweep", given, (inputs, said) -> Questions.sweep(inputs, given, said));
  }

  /** As the command {@code calibrate --against}, with this study's scenario. */
  public Answer scoreOn(Path log, String... options) {
    List<String> notices = new ArrayList<>(warnings);
    Options given = options(OptionNames.CALIBRATE, options);
    Scenario seeded =
        given.has("seed") ? source.with(given.overrides()).read(notice -> {}).scenario() : scenario;
    Calibration result =
        cancellable(
            () ->
                new Calibrate(InputFile.of(log), given, notices::add)
                    .score(seeded, runners().watcher()));
    return new Answer(CalibrateReport.of(result), notices, List.of(), () -> this);
  }

  /** As the command {@code compare}, with this study's scheduler as the reference. */
  public Comparison compareWith(String... builtInSchedulers) {
    Objective objective = extensions.objectiveOf(scenario);
    Function<String, NamedScheduler> builtIn =
        name ->
            NamedScheduler.atEqualBudget(
                name,
                scenario,
                objective,
                Budget.ofEvaluations(scenario.scheduler().evaluations()));
    String own = scenario.scheduler().name();
    NamedScheduler first =
        extensions
            .customPlanner(scenario)
            .map(one -> new NamedScheduler(own, one))
            .orElseGet(() -> builtIn.apply(own));
    List<NamedScheduler> schedulers =
        Stream.concat(Stream.of(first), Stream.of(builtInSchedulers).map(builtIn)).toList();
    return CompareStudy.run(
        scenario, objective, schedulers, Batches.usualSize(scenario), runners().runner());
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

  private Options options(List<String> known, String... options) {
    Options given = Options.parse(List.of(options)).allowing(known);
    extensions.refuseToReplace(given.overrides());
    return given;
  }

  private Answer ask(
      String command, Options options, BiFunction<Inputs, Warnings, Question> question) {
    Warnings said = Warnings.unprinted();
    Inputs inputs =
        cancellable(
            () -> new Inputs(command, source.with(options).adjusted(extensions::named), said));
    Report report = cancellable(() -> question.apply(inputs, said).answer(runners()));
    boolean canBeRepeated = Schedulers.areBuiltIn(scenario);
    return new Answer(
        report,
        said.soFar(),
        canBeRepeated ? options.repeatCommand(command, inputs.scenario(), true) : List.of(),
        () -> this);
  }

  /** An interrupt closes a file that is being read, which would pass for bad input. */
  private static <T> T cancellable(Supplier<T> work) {
    try {
      return work.get();
    } catch (InputException refusal) {
      Cancellation.check();
      throw refusal;
    }
  }

  private Runners runners() {
    return Runners.local(new ProgressListener(progress), extensions::schedulerOf);
  }
}
