package stepsim.serve;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import stepsim.analysis.question.Inputs;
import stepsim.analysis.question.Questions;
import stepsim.input.InputException;
import stepsim.input.InputFile;
import stepsim.measure.capacity.RoughCut;
import stepsim.model.Millis;
import stepsim.model.Stage;
import stepsim.model.Supply;
import stepsim.model.Tool;
import stepsim.output.words.Figures;
import stepsim.output.words.Names;
import stepsim.output.words.SafeText;
import stepsim.output.words.Summary;
import stepsim.scenario.ScenarioDraft;
import stepsim.scenario.yaml.YamlJson;
import stepsim.scenario.yaml.YamlPatch;
import stepsim.serve.Uploads.Part;
import stepsim.support.Cancellation;

/**
 * The scenario that is being edited, as text and as values, and what {@code check} makes of it.
 *
 * @param tree absent if the text is not valid YAML
 * @param understood absent if there are problems
 */
record Draft(
    String yaml,
    boolean keepsLayout,
    Optional<JsonNode> tree,
    List<Problem> problems,
    List<Problem> warnings,
    Optional<Understood> understood) {

  /** The words and tables of {@code check}, and the picture of each kind of tool. */
  record Understood(
      List<String> subject,
      List<String> answer,
      List<Summary.Block> details,
      String capacity,
      boolean isListed,
      List<ToolPicture> tools) {}

  record ToolPicture(
      int count, String ports, int sidePlaces, boolean portsLimit, List<StagePicture> stages) {}

  /** The pace is the mean time of a wafer over the chambers. */
  record StagePicture(
      String name, int chambers, String pace, boolean isAligner, boolean isBottleneck) {}

  /** If the page sends values beside the text, the text is changed to have those. */
  static Draft of(Call call) {
    InputFile file = call.uploads().get(Part.SCENARIO);
    YamlPatch.Result text = new YamlPatch.Result(ScenarioDraft.text(file), true);
    if (call.uploads().find(Part.JSON).isPresent()) {
      text = YamlPatch.apply(text.text(), call.json(JsonNode.class));
      save(text.text(), file);
    }
    Optional<Understood> understood = Optional.empty();
    List<Problem> problems = List.of();
    try {
      understood = Optional.of(understood(call));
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
        understood);
  }

  private static void save(String text, InputFile file) {
    try {
      Files.write(file.location(), text.getBytes(StandardCharsets.UTF_8));
    } catch (IOException e) {
      Cancellation.check();
      throw new UncheckedIOException(e);
    }
  }

  private static Understood understood(Call call) {
    Inputs inputs = call.inputs("check");
    Summary summary = Questions.understood(inputs, Optional.empty()).summary();
    RoughCut cut = RoughCut.of(inputs.scenario());
    return new Understood(
        summary.subject(),
        summary.answer(),
        summary.details(),
        Figures.significant(cut.capacity(), 3),
        inputs.scenario().supply() instanceof Supply.Listed,
        cut.tools().stream().map(Draft::picture).toList());
  }

  private static ToolPicture picture(RoughCut.ToolPace pace) {
    Tool tool = pace.group().tool();
    List<StagePicture> stages = new ArrayList<>();
    for (Stage stage : tool.stages()) {
      String seconds = Figures.significant(stage.pace() / Millis.SECOND, 3) + " s";
      boolean isBottleneck = !pace.portsLimit() && stage.equals(pace.bottleneck());
      stages.add(
          new StagePicture(
              SafeText.inert(stage.name()), stage.chambers(), seconds, stage.mask(), isBottleneck));
    }
    return new ToolPicture(
        pace.group().count(),
        Names.limit(tool.ports()),
        tool.sideBuffer().places(),
        pace.portsLimit(),
        stages);
  }
}
