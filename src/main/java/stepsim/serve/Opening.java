package stepsim.serve;

import com.fasterxml.jackson.annotation.JsonInclude;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import stepsim.analysis.Questions;
import stepsim.analysis.report.Report;
import stepsim.analysis.report.Version;
import stepsim.input.InputFile;
import stepsim.input.Resources;
import stepsim.input.Value;
import stepsim.scenario.ScenarioDraft;
import stepsim.scenario.ScenarioKeys;
import stepsim.scenario.key.FormInput;

/**
 * What the page needs before anything is asked.
 *
 * @param given the scenario that the server was started with
 * @param scriptDigest tells whether a kept report has the one script that this server lets run
 */
record Opening(
    String version,
    FormInput form,
    List<Card> cards,
    List<Example> examples,
    SentTable sampleLog,
    Optional<Given> given,
    int mostMegabytes,
    String scriptDigest) {

  record Example(
      String title,
      String name,
      String yaml,
      Optional<SentTable> layers,
      Optional<SentTable> lots,
      Optional<SentTable> plan) {
    Example withPlan(String path) {
      return new Example(title, name, yaml, layers, lots, Optional.of(SentTable.of(bundled(path))));
    }
  }

  /**
   * The page keeps edits under a digest of this record. A table that is absent is therefore left
   * out, so that edits which an earlier release kept are still found.
   */
  record Given(
      String name,
      String yaml,
      Optional<SentTable> lots,
      @JsonInclude(JsonInclude.Include.NON_ABSENT) Optional<SentTable> layers) {}

  /** The files are read once, now. No request makes the server read one. */
  static Opening of(Optional<InputFile> scenario) {
    List<Example> examples =
        List.of(
            example("A plain cell, to make your own", "my-cell"),
            example("The paper's two steppers", "baseline"),
            example("Old and new scanners in a ramp", "litho-cell"),
            example("A cell of four fast scanners", "scanner-cell"),
            example("77 layers on 26 tools (SMT2020)", "smt2020-litho"),
            example("Hot lots and due times in a mixed fleet", "hot-lots"),
            example("Failures and maintenance", "unreliable"),
            example("A tool without buffers", "no-buffers"),
            example("A carrier buffer and two-armed robots", "dock-choice"),
            example("Every effect at once", "all-effects"),
            example("A plan with its own times", "paper-example/scenario")
                .withPlan("paper-example/claimed.csv"));
    return new Opening(
        Version.text(),
        ScenarioKeys.form(),
        Questions.ALL.stream().map(Card::of).toList(),
        examples,
        SentTable.of(bundled("logs/wafer-history.csv")),
        scenario.map(Opening::given),
        Uploads.MOST_MEGABYTES,
        Report.scriptDigest());
  }

  private static Example example(String title, String stem) {
    InputFile scenario = bundled(stem + ".yaml");
    String folder = stem.substring(0, stem.lastIndexOf('/') + 1);
    Function<String, SentTable> beside = path -> SentTable.of(bundled(folder + path));
    return new Example(
        title,
        scenario.fileName(),
        ScenarioDraft.text(scenario),
        ScenarioDraft.layerTableNamedBy(scenario).map(beside),
        ScenarioDraft.listNamedBy(scenario).map(beside),
        Optional.empty());
  }

  private static InputFile bundled(String path) {
    return InputFile.ofText(path, Resources.text(Opening.class, "examples/" + path));
  }

  private static Given given(InputFile scenario) {
    return new Given(
        scenario.fileName(),
        ScenarioDraft.text(scenario),
        ScenarioDraft.listNamedBy(scenario).map(path -> table(scenario, "lots.file", path)),
        ScenarioDraft.layerTableNamedBy(scenario).map(path -> table(scenario, "layers", path)));
  }

  private static SentTable table(InputFile scenario, String key, String path) {
    return SentTable.of(scenario.neighbour(new Value(scenario.toString(), key, path)));
  }
}
