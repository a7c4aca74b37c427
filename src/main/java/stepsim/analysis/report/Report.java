package stepsim.analysis.report;

import java.io.IOException;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import stepsim.input.Resources;
import stepsim.model.Scenario;
import stepsim.output.DataTable;
import stepsim.output.Json;
import stepsim.output.OutputFolder;
import stepsim.output.Spreadsheet;
import stepsim.output.words.ResultWarning;
import stepsim.output.words.SafeText;
import stepsim.output.words.Summary;
import stepsim.output.words.Warnings;
import stepsim.scenario.ScenarioYaml;
import stepsim.scenario.lots.LotTables;
import stepsim.scenario.lots.PlanFile;
import stepsim.study.Verdict;

/** A result in every form that a command delivers it. */
public final class Report {
  /** Under this name a plan that was given is saved with the results. */
  public static final String RESOLVED_PLAN = "plan.resolved.csv";

  /** And under this one the scenario, with all defaults and overrides written out. */
  public static final String RESOLVED_SCENARIO = ScenarioYaml.FILE;

  private final Scenario scenario;
  private final Summary summary;
  private final String json;
  private final List<ResultWarning> warnings;

  /** Made only when it is saved, so that the answer is shown first. */
  private final Supplier<Page> page;

  /** Each becomes a CSV file and a sheet. */
  private final Map<String, DataTable<?>> tables = new LinkedHashMap<>();

  private final Map<String, OutputFolder.Content> otherFiles = new LinkedHashMap<>();
  private Optional<String> fitted = Optional.empty();
  private boolean passed = true;

  /** False where the scheduler is a factor, and each has its own default. */
  private boolean fixesBudget = true;

  private Function<OutputFolder, Optional<String>> advice = folder -> Optional.empty();

  public Report(
      Scenario scenario,
      Summary summary,
      String json,
      List<ResultWarning> warnings,
      Supplier<Page> page) {
    this.scenario = scenario;
    this.summary = summary;
    this.json = json;
    this.warnings = warnings;
    this.page = page;

    scenario
        .demand()
        .list()
        .map(lots -> LotTables.lotList(lots, scenario.fleet()))
        .ifPresent(table -> otherFiles.put(ScenarioYaml.LOT_LIST, table::writeTo));
  }

  /** Does what every report needs, and takes a while on first use. Any thread may call it. */
  public static void prepare() {
    Json.compact(List.of(Optional.of(Html.script().digest())));
  }

  /** The digest by which a security policy can let the script of every page run. */
  public static String scriptDigest() {
    return Html.script().digest();
  }

  /** The source of the library that draws its charts. */
  public static String chartLibrary() {
    return Resources.text(Html.class, Html.ECHARTS);
  }

  /** Also saves the plan that the study was given. */
  public Report withPlan(PlanFile given) {
    otherFiles.put(RESOLVED_PLAN, LotTables.plan(given)::writeTo);
    return this;
  }

  public Report withTrace(OutputFolder.Content events) {
    return withFile("trace.csv", events);
  }

  public Report withFile(String name, OutputFolder.Content content) {
    otherFiles.put(name, content);
    return this;
  }

  /** Also saves a scenario that the study made, under the given name. */
  public Report withFitted(String name, String yaml) {
    fitted = Optional.of(yaml);
    return withFile(name, out -> out.write(yaml));
  }

  /** Returns the text of the scenario that the study made, which a caller can go on with. */
  public Optional<String> fitted() {
    return fitted;
  }

  public Report with(String name, DataTable<?> table) {
    tables.put(name, table);
    return this;
  }

  public Report withVerdict(Verdict verdict, Function<OutputFolder, Optional<String>> nextStep) {
    passed = verdict == Verdict.PASS;
    return withAdvice(nextStep);
  }

  public Report withAdvice(Function<OutputFolder, Optional<String>> nextStep) {
    advice = nextStep;
    return this;
  }

  public Report fixingBudget(boolean fixes) {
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

  public String text() {
    return summary.toString();
  }

  public String json() {
    return json;
  }

  public List<ResultWarning> warnings() {
    return warnings;
  }

  /**
   * Saves everything, and gives the path of the page.
   *
   * @param command the words after "stepsim" that repeat the study in that folder, if any can
   * @param said all that was said so far, of the input and by the folder
   */
  public Path writeTo(OutputFolder folder, List<String> command, Warnings said) throws IOException {
    said.lead(warnings);
    for (Map.Entry<String, DataTable<?>> table : tables.entrySet()) {
      folder.write(table.getKey() + ".csv", table.getValue()::writeTo);
    }
    for (Map.Entry<String, OutputFolder.Content> file : otherFiles.entrySet()) {
      folder.write(file.getKey(), file.getValue());
    }
    String yaml = ScenarioYaml.text(scenario, folder.nameOf(ScenarioYaml.LOT_LIST), fixesBudget);
    folder.write(ScenarioYaml.FILE, out -> out.write(yaml));
    List<String> messages = said.soFar().stream().map(SafeText::inert).toList();
    List<String> words =
        Stream.of(summary.subject(), summary.answer(), messages).flatMap(List::stream).toList();
    folder.writeBytes(
        "result.xlsx", out -> Spreadsheet.write(out, words, tables, Spreadsheet.MOST_ROWS));
    String line =
        command.isEmpty()
            ? ""
            : "stepsim "
                + command.stream()
                    .map(folder::nameOf)
                    .map(SafeText::forShell)
                    .collect(Collectors.joining(" "));
    Path html =
        folder.write(
            "report.html", new Html(scenario, yaml, summary, page.get(), messages, line)::writeTo);
    // Last, so that a script that sees a new result.json finds the files that go with it.
    folder.write("result.json", out -> out.write(json));
    folder.setLeftoversAside();
    return html;
  }

  public Scenario scenario() {
    return scenario;
  }

  public Summary summary() {
    return summary;
  }
}
