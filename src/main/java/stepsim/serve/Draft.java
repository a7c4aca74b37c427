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
import stepsim.analysis.question.Inputs;
import stepsim.input.InputException;
import stepsim.input.InputFile;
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
 */
record Draft(
    String yaml,
    boolean keepsLayout,
    Optional<JsonNode> tree,
    List<Problem> problems,
    List<Problem> warnings,
    Optional<Understood> understood,
    Optional<LayersRead> layers) {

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
    List<Problem> problems = List.of();
    try {
      Inputs inputs = call.inputs("check");
      understood = Optional.of(Understood.of(inputs));
      layers = LayersRead.of(inputs.scenario());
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
        layers);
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
