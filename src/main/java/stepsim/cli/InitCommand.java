package stepsim.cli;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;
import stepsim.input.InputException;
import stepsim.input.Resources;
import stepsim.output.words.SafeText;
import stepsim.scenario.ScenarioKeys;

/** Files to start from. */
@Command(
    name = "init",
    description = "Write a commented scenario and a lot list that run as they are.",
    footer = {"", "Example: stepsim init my-fab"})
final class InitCommand implements Callable<Integer> {
  private static final String SCHEMA = "scenario.schema.json";
  private static final List<String> FILES = List.of("scenario.yaml", "lots.csv", SCHEMA);

  @Spec private @Nullable CommandSpec spec;

  @Parameters(arity = "0..1", paramLabel = "DIR", description = "Default: the current folder.")
  private @Nullable Path given;

  @Option(names = "--out", paramLabel = "DIR", description = "The same.")
  private @Nullable Path out;

  @Override
  public Integer call() {
    if (given != null && out != null) {
      throw new InputException("--out " + out, "name the folder only once.");
    }
    Path folder = Stream.of(given, out).filter(Objects::nonNull).findFirst().orElse(Path.of(""));
    try {
      write(folder);
    } catch (IOException e) {
      throw new InputException(
          folder.toAbsolutePath().toString(),
          "this folder cannot be written. Name another, as in stepsim init my-fab.");
    }
    String scenario = SafeText.forShell(folder.resolve(FILES.get(0)));
    requireNonNull(spec)
        .commandLine()
        .getOut()
        .print(
            """
            Wrote scenario.yaml, lots.csv and, for editors, scenario.schema.json.
            Describe your tool in the scenario, and then:

              stepsim check %s
              stepsim run %s
              stepsim run %s --lots %s
            """
                .formatted(
                    scenario, scenario, scenario, SafeText.forShell(folder.resolve(FILES.get(1)))));
    return 0;
  }

  /** All or none. A file that is already just as it would be written is no obstacle. */
  private static void write(Path folder) throws IOException {
    Map<Path, byte[]> missing = new LinkedHashMap<>();
    for (String name : FILES) {
      Path file = folder.resolve(name);
      String text =
          name.equals(SCHEMA) ? ScenarioKeys.schema() : Resources.text(InitCommand.class, name);
      byte[] content = text.getBytes(StandardCharsets.UTF_8);
      if (!Files.exists(file, LinkOption.NOFOLLOW_LINKS)) {
        missing.put(file, content);
      } else if (!name.equals(SCHEMA)
          || !Files.isRegularFile(file)
          || !Arrays.equals(Files.readAllBytes(file), content)) {
        throw new InputException(
            file.toString(),
            "this exists already, and init overwrites nothing. Name another folder, as in stepsim"
                + " init my-fab.");
      }
    }
    if (!Files.isDirectory(folder.toAbsolutePath())) {
      Files.createDirectories(folder);
    }
    for (Map.Entry<Path, byte[]> file : missing.entrySet()) {
      Files.write(file.getKey(), file.getValue(), StandardOpenOption.CREATE_NEW);
    }
  }
}
