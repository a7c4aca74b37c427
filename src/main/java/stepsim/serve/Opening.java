package stepsim.serve;

import java.io.IOException;
import java.io.InputStream;
import java.util.List;
import java.util.Optional;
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
 */
record Opening(
    String version,
    FormInput form,
    List<Example> examples,
    Optional<Given> given,
    int mostMegabytes) {

  record Example(String title, String name, String yaml) {}

  record Given(String name, String yaml, Optional<GivenList> lots) {}

  @SuppressWarnings("ArrayRecordComponent")
  record GivenList(String name, byte[] content) {}

  /** The files are read once, now. No request makes the server read one. */
  static Opening of(Optional<InputFile> scenario) {
    List<Example> examples =
        List.of(
            example("The paper's two steppers", "baseline"),
            example("A cell of four fast scanners", "scanner-cell"),
            example("Hot lots and due times in a mixed fleet", "hot-lots"),
            example("Failures and maintenance", "unreliable"),
            example("A tool without buffers", "no-buffers"),
            example("Every effect at once", "all-effects"));
    return new Opening(
        Version.text(),
        ScenarioKeys.form(),
        examples,
        scenario.map(Opening::given),
        Uploads.MOST_MEGABYTES);
  }

  private static Example example(String title, String stem) {
    String name = stem + ".yaml";
    return new Example(title, name, Resources.text(Opening.class, "examples/" + name));
  }

  private static Given given(InputFile scenario) {
    Optional<InputFile> list =
        ScenarioDraft.listNamedBy(scenario)
            .map(name -> scenario.neighbour(new Value(scenario.toString(), "lots.file", name)));
    return new Given(
        InputFile.withoutFolders(scenario.toString()),
        ScenarioDraft.text(scenario),
        list.map(Opening::list));
  }

  private static GivenList list(InputFile file) {
    file.checkSize(Uploads.MOST_MEGABYTES, "a table");
    try (InputStream in = file.open()) {
      return new GivenList(InputFile.withoutFolders(file.toString()), in.readAllBytes());
    } catch (IOException e) {
      throw file.unreadable(e);
    }
  }
}
