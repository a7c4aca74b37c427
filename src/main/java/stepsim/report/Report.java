package stepsim.report;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import stepsim.input.PlanFile;
import stepsim.model.Scenario;
import stepsim.model.Supply;
import stepsim.study.PlanResult;
import stepsim.study.TaskRunner;
import stepsim.study.Verdict;

/** A result in every form that a command delivers it. */
public final class Report {
  /** Under this name a plan that was given is saved with the results. */
  public static final String RESOLVED_PLAN = "plan.resolved.csv";

  /** And under this one the scenario, with all defaults and overrides written out. */
  public static final String RESOLVED_SCENARIO = ScenarioYaml.FILE;

  private final Scenario scenario;
  private final Screen screen;
  private final String json;
  private final List<Caveat> caveats;

  /** Made only when it is saved, so that the answer is shown first. */
  private final Supplier<Page> page;

  /** Each becomes a CSV file and a sheet. */
  private final Map<String, DataTable<?>> tables = new LinkedHashMap<>();

  private final Map<String, OutputFolder.Content> otherFiles = new LinkedHashMap<>();
  private boolean passed = true;

  /** False where the scheduler is a factor, and each has its own default. */
  private boolean fixesBudget = true;

  private Function<OutputFolder, Optional<String>> advice = folder -> Optional.empty();

  Report(Scenario scenario, Screen screen, String json, List<Caveat> caveats, Supplier<Page> page) {
    this.scenario = scenario;
    this.screen = screen;
    this.json = json;
    this.caveats = caveats;
    this.page = page;

    if (scenario.supply() instanceof Supply.Listed list) {
      otherFiles.put(ScenarioYaml.LOT_LIST, Tables.lotList(list.lots(), scenario.fleet())::writeTo);
    }
  }

  /** Also saves the plan that the study was given. */
  public Report withPlan(PlanFile given) {
    otherFiles.put(RESOLVED_PLAN, Tables.plan(given)::writeTo);
    return this;
  }

  /** Also saves every event of a plan. */
  public Report withTrace(PlanResult result) {
    return withTrace(out -> TraceTable.write(out, result));
  }

  /** Also saves every event of a run, which is played again on a runner with one thread. */
  public Report withTrace(TaskRunner runner) {
    return withTrace(out -> TraceTable.write(out, scenario, runner));
  }

  Report withTrace(OutputFolder.Content events) {
    otherFiles.put("trace.csv", events);
    return this;
  }

  Report with(String name, DataTable<?> table) {
    tables.put(name, table);
    return this;
  }

  Report withVerdict(Verdict verdict, Function<OutputFolder, Optional<String>> nextStep) {
    passed = verdict == Verdict.PASS;
    advice = nextStep;
    return this;
  }

  Report fixingBudget(boolean fixes) {
    fixesBudget = fixes;
    return this;
  }

  /** False only for a validation whose verdict is not pass. */
  public boolean passed() {
    return passed;
  }

  /** What a reader could do next with the files in the folder. */
  public Optional<String> advice(OutputFolder folder) {
    return advice.apply(folder);
  }

  public String screen() {
    return screen.toString();
  }

  public String json() {
    return json;
  }

  public List<Caveat> caveats() {
    return caveats;
  }

  /**
   * Saves everything, and gives the path of the page.
   *
   * @param command the words after "stepsim" that repeat the study in that folder, if any can
   * @param notices what was said about the input
   */
  public Path writeTo(OutputFolder folder, List<String> command, Collection<String> notices)
      throws IOException {
    for (Map.Entry<String, DataTable<?>> table : tables.entrySet()) {
      folder.write(table.getKey() + ".csv", table.getValue()::writeTo);
    }
    for (Map.Entry<String, OutputFolder.Content> file : otherFiles.entrySet()) {
      folder.write(file.getKey(), file.getValue());
    }
    String yaml = ScenarioYaml.text(scenario, folder.nameOf(ScenarioYaml.LOT_LIST), fixesBudget);
    folder.write(ScenarioYaml.FILE, out -> out.write(yaml));
    List<String> warnings =
        Stream.of(caveats.stream().map(Caveat::message).toList(), notices, folder.renamings())
            .flatMap(Collection::stream)
            .distinct()
            .map(Screen::inert)
            .toList();
    List<String> words =
        Stream.of(screen.subject(), screen.answer(), warnings).flatMap(List::stream).toList();
    folder.writeBytes(
        "result.xlsx", out -> Spreadsheet.write(out, words, tables, Spreadsheet.MOST_ROWS));
    String line =
        command.isEmpty()
            ? ""
            : "stepsim "
                + command.stream()
                    .map(folder::nameOf)
                    .map(Screen::forShell)
                    .collect(Collectors.joining(" "));
    Path html =
        folder.write(
            "report.html", new Html(scenario, yaml, screen, page.get(), warnings, line)::writeTo);
    // Last, so that a script that sees a new result.json finds the files that go with it.
    folder.write("result.json", out -> out.write(json));
    folder.setLeftoversAside();
    return html;
  }
}
