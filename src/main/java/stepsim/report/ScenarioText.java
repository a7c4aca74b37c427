package stepsim.report;

import java.io.IOException;
import java.io.Serializable;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Optional;
import stepsim.input.ScenarioReader;
import stepsim.model.Scenario;
import stepsim.model.Supply;

/**
 * A scenario as the files that read back as it, which is how it travels.
 *
 * @param lots its lot list as CSV; empty if its lots are generated
 */
public record ScenarioText(String yaml, String lots) implements Serializable {

  /** Writes the texts of many scenarios. A lot list that they share is written once. */
  public static final class Writer {
    private final IdentityHashMap<Supply, String> lists = new IdentityHashMap<>();

    public ScenarioText of(Scenario scenario) {
      String lots =
          scenario.supply() instanceof Supply.Listed list
              ? lists.computeIfAbsent(
                  list, unused -> text(Tables.lotList(list.lots(), scenario.fleet())::writeTo))
              : "";
      return new ScenarioText(text(ScenarioYaml.of(scenario)::writeTo), lots);
    }

    private static String text(OutputFolder.Content content) {
      StringWriter out = new StringWriter();
      try {
        content.writeTo(out);
      } catch (IOException e) {
        throw new UncheckedIOException(e);
      }
      return out.toString();
    }
  }

  /** Through a temporary folder, since the readers work on files. */
  public Scenario read() throws IOException {
    Path folder = Files.createTempDirectory("stepsim");
    Path file = folder.resolve(ScenarioYaml.FILE);
    Path list = folder.resolve(ScenarioYaml.LOT_LIST);
    try {
      Files.writeString(list, lots);
      return ScenarioReader.read(
          Files.writeString(file, yaml), List.of(), Optional.empty(), notice -> {});
    } finally {
      for (Path path : List.of(file, list, folder)) {
        Files.deleteIfExists(path);
      }
    }
  }
}
