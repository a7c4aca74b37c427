package stepsim.analysis.report;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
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
import stepsim.study.StudyInput;
import stepsim.study.Verdict;

/** A result in every form that a command delivers it. */
public final class Report {
  /** A plan that the study was given is saved with the results under this name. */
  public static final String RESOLVED_PLAN = "plan.resolved.csv";

  /** The scenario is saved under this name, with all defaults and overrides written out. */
  public static final String RESOLVED_SCENARIO = ScenarioYaml.FILE;

  private final Scenario scenario;
  private final Summary summary;

  /** This is the JSON without its warnings, which {@link #json} adds. */
  private final ObjectNode document;

  private final List<ResultWarning> warnings;

  /** The page is made only when it is saved, so that the answer can be shown first. */
  private final Supplier<Page> page;

  /** Each table becomes a CSV file and a sheet of the workbook. */
  private final Map<String, DataTable<?>> tables = new LinkedHashMap<>();

  private final Map<String, OutputFolder.Content> otherFiles = new LinkedHashMap<>();
  private Optional<String> fitted = Optional.empty();
  private Optional<TestRecord> record = Optional.empty();
  private final Map<String, Optional<Part>> parts = new LinkedHashMap<>();
  private boolean passed = true;
  private StudyInput input = StudyInput.NONE;

  /**
   * The saved scenario states the search's budget only if this is true. It is false for a sweep
   * whose designs have other budgets, so that each scheduler keeps its default in a repeat.
   */
  private boolean fixesBudget = true;

  private Function<OutputFolder, Optional<String>> advice = folder -> Optional.empty();

  /**
   * A report that is saved in a folder within another's.
   *
   * @param command the words after "stepsim" that repeat it there
   */
  public record Part(Report report, List<String> command) {}

  public Report(
      Scenario scenario,
      Summary summary,
      ObjectNode document,
      List<ResultWarning> warnings,
      Supplier<Page> page) {
    this.scenario = scenario;
    this.summary = summary;
    this.document = document;
    this.warnings = warnings;
    this.page = page;

    scenario
        .demand()
        .list()
        .map(lots -> LotTables.lotList(lots, scenario.fleet()))
        .ifPresent(table -> otherFiles.put(ScenarioYaml.LOT_LIST, table::writeTo));
    ScenarioYaml.layerTable(scenario)
        .ifPresent(table -> otherFiles.put(ScenarioYaml.LAYER_TABLE, table::writeTo));
  }

  /**
   * Warms up the JSON writer and the page's script, which are slow on first use. Any thread may
   * call this method, so a spare core can do the work while the input is read.
   */
  public static void prepare() {
    Json.compact(List.of(Optional.of(Html.script().digest())));
  }

  /** Returns the digest by which a content security policy can allow the pages' script. */
  public static String scriptDigest() {
    return Html.script().digest();
  }

  /** Returns the JavaScript source of ECharts, which draws the charts. */
  public static String chartLibrary() {
    return Resources.text(Html.class, Html.ECHARTS);
  }

  /** Also saves the plan that the study was given. */
  public Report withPlan(PlanFile given) {
    otherFiles.put(RESOLVED_PLAN, LotTables.plan(given, scenario.fleet())::writeTo);
    return this;
  }

  /** Adds the warnings about the input, and keeps the input's files from being overwritten. */
  public Report withInput(StudyInput read) {
    input = read;
    return this;
  }

  public Report withRecord(TestRecord filed) {
    record = Optional.of(filed);
    return this;
  }

  /**
   * Also saves another report in a subfolder. Without one, a folder of that name is out of date.
   */
  public Report withPart(String folder, Optional<Part> part) {
    parts.put(folder, part);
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

  /** Returns false only if the report has a verdict, and that verdict is not pass. */
  public boolean passed() {
    return passed;
  }

  /** Returns advice on what the user could do next with the files in the folder. */
  public Optional<String> advice(OutputFolder folder) {
    return advice.apply(folder);
  }

  public String text() {
    return summary.toString();
  }

  public synchronized String json() {
    Json.putWarnings(document, warnings());
    return Json.text(document);
  }

  /** Returns the warnings about the result, followed by those about the input. */
  public List<ResultWarning> warnings() {
    Stream<ResultWarning> ofInput =
        input.warnings().stream().map(message -> new ResultWarning("input", message));
    return Stream.concat(warnings.stream(), ofInput).toList();
  }

  /**
   * Saves all files of the report, and returns the path of the page.
   *
   * @param command the words after "stepsim" that repeat the study in that folder; empty if no
   *     command can
   * @param said prints each warning once, and collects those about the output folder
   */
  public Path writeTo(OutputFolder folder, List<String> command, Warnings said) throws IOException {
    folder.leaveInPlace(input.files());
    said.lead(warnings());
    for (Map.Entry<String, DataTable<?>> table : tables.entrySet()) {
      folder.write(table.getKey() + ".csv", table.getValue()::writeTo);
    }
    for (Map.Entry<String, OutputFolder.Content> file : otherFiles.entrySet()) {
      folder.write(file.getKey(), file.getValue());
    }
    writeParts(folder, said);

    String yaml = ScenarioYaml.text(scenario, folder::nameOf, fixesBudget);
    folder.write(ScenarioYaml.FILE, out -> out.write(yaml));
    List<String> messages = said.soFar().stream().map(SafeText::inert).toList();
    List<String> words =
        Stream.of(summary.subject(), summary.answer(), messages).flatMap(List::stream).toList();
    folder.writeBytes(
        "result.xlsx", out -> Spreadsheet.write(out, words, tables, Spreadsheet.MOST_ROWS));
    String line = SafeText.commandLine(command.stream().map(folder::nameOf).toList());
    Path html =
        folder.write(
            "report.html",
            new Html(scenario, yaml, summary, page.get(), messages, line, record)::writeTo);
    // This file comes last, so that a script that sees a new result.json finds the other files.
    folder.write("result.json", out -> out.write(json()));
    folder.setLeftoversAside();
    return html;
  }

  private void writeParts(OutputFolder folder, Warnings said) throws IOException {
    for (Map.Entry<String, Optional<Part>> entry : parts.entrySet()) {
      Path path = folder.path().resolve(entry.getKey());
      if (entry.getValue().isPresent()) {
        Part part = entry.getValue().get();
        try (OutputFolder inner = OutputFolder.open(path, said)) {
          part.report()
              .withInput(new StudyInput(input.files(), List.of()))
              .writeTo(inner, part.command(), said);
        }
      } else if (Files.exists(path)) {
        said.accept(
            path + " is from an earlier study, and no part of this one. You may delete it.");
      }
    }
  }

  public Scenario scenario() {
    return scenario;
  }

  public Summary summary() {
    return summary;
  }
}
