package stepsim.serve;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.util.List;
import java.util.Optional;
import stepsim.analysis.check.LayersRead;
import stepsim.analysis.check.Understood;
import stepsim.analysis.question.FileKind;
import stepsim.analysis.question.Inputs;
import stepsim.input.InputException;
import stepsim.input.InputFile;
import stepsim.model.LotTicket;
import stepsim.output.words.Figures;
import stepsim.scenario.ScenarioDraft;
import stepsim.scenario.ScenarioReader;
import stepsim.scenario.yaml.YamlJson;
import stepsim.scenario.yaml.YamlPatch;
import stepsim.serve.Uploads.Part;
import stepsim.support.Cancellation;

/**
 * The scenario that is being edited on the page, with what {@code check} finds in it.
 *
 * @param tree the scenario's values as JSON, or empty if the text is not valid YAML
 * @param understood what {@code check} understood, or empty if there are problems
 * @param layers what was read from the table of layers, if there is one and there are no problems
 * @param list what was read from the lot list, in the same case
 * @param plan what was read from the plan, whose problems are not the scenario's
 */
record Draft(
    String yaml,
    boolean keepsLayout,
    Optional<JsonNode> tree,
    List<Problem> problems,
    List<Problem> warnings,
    Optional<Understood> understood,
    Optional<LayersRead> layers,
    Optional<String> list,
    Optional<PlanRead> plan) {

  /**
   * Checks the uploaded scenario. If the page also sent the values of its form, they are first
   * written into the scenario's text.
   */
  static Draft of(Call call) {
    InputFile file = call.uploads().get(Part.SCENARIO);
    String unedited = ScenarioDraft.text(file);
    YamlPatch.Result text = new YamlPatch.Result(unedited, true);
    if (call.uploads().find(Part.JSON).isPresent()) {
      text = YamlPatch.apply(text.text(), call.json(JsonNode.class));
      save(text.text(), file);
    }
    Optional<Understood> understood = Optional.empty();
    Optional<LayersRead> layers = Optional.empty();
    Optional<String> list = Optional.empty();
    Optional<PlanRead> plan = Optional.empty();
    List<Problem> problems = List.of();
    try {
      Inputs inputs = call.inputs("check");
      understood = Optional.of(Understood.of(inputs));
      layers = LayersRead.of(inputs.scenario());
      list = inputs.scenario().demand().list().map(Draft::inWords);
      plan = call.uploads().find(Part.of(FileKind.PLAN)).map(given -> PlanRead.of(given, inputs));
      InputFile earlier = InputFile.ofText(file.toString(), unedited);
      ScenarioReader.warningsOfChange(earlier, List.of(), inputs.file()).forEach(call.said());
    } catch (InputException refusal) {
      problems = Problem.allIn(refusal);
    }
    List<Problem> warnings = call.said().soFar().stream().map(Problem::of).toList();
    return new Draft(
        text.text(),
        text.keepsLayout(),
        YamlJson.read(text.text()),
        problems,
        warnings,
        understood,
        layers,
        list,
        plan);
  }

  private static String inWords(List<LotTicket> lots) {
    long wafers = lots.stream().mapToLong(LotTicket::wafers).sum();
    return Figures.count(lots.size(), "lot") + " with " + Figures.count(wafers, "wafer");
  }

  private static void save(String text, InputFile file) {
    try {
      Files.write(file.location(), text.getBytes(StandardCharsets.UTF_8));
    } catch (IOException e) {
      Cancellation.check();
      throw new UncheckedIOException(e);
    }
  }
}
