package stepsim.scenario;

import java.util.Optional;
import stepsim.input.InputFile;
import stepsim.input.Limits;
import stepsim.input.TextFile;
import stepsim.scenario.yaml.YamlJson;

/** A scenario file as text, whether or not it is a sound one. */
public final class ScenarioDraft {

  private ScenarioDraft() {}

  /** Whatever its encoding and line ends. */
  public static String text(InputFile file) {
    file.checkSize(Limits.YAML_MEGABYTES, "a scenario");
    return TextFile.of(file, Optional.empty(), notice -> {}).text().replaceAll("\r\n?", "\n");
  }

  /** Its {@code lots.file}. */
  public static Optional<String> listNamedBy(InputFile file) {
    return YamlJson.read(text(file))
        .map(tree -> tree.path(ScenarioKeys.LOTS.name()).path(LotKeys.FILE.name()).asText())
        .filter(name -> !name.isEmpty());
  }

  /** Returns the path of its table of layers, if it names one. */
  public static Optional<String> layerTableNamedBy(InputFile file) {
    return YamlJson.read(text(file))
        .map(tree -> tree.path(ScenarioKeys.LAYERS.name()).asText())
        .filter(name -> !name.isEmpty());
  }
}
