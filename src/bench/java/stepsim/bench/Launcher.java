package stepsim.bench;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import stepsim.testing.Fabs;

/** Calls {@code ./stepsim} as a user would. */
final class Launcher {
  private static final Path FOLDER = Path.of("target", "bench");

  private Launcher() {}

  static Path write(String name, String text) {
    return Fabs.write(FOLDER, name, text);
  }

  static JsonNode call(Object... arguments) {
    List<String> command = new ArrayList<>(List.of("./stepsim"));
    Stream.of(arguments).map(String::valueOf).forEach(command::add);
    command.addAll(List.of("--json", "--out", FOLDER.resolve("out").toString()));
    try {
      Process process =
          new ProcessBuilder(command).redirectError(ProcessBuilder.Redirect.INHERIT).start();
      JsonNode result = new ObjectMapper().readTree(process.getInputStream());
      if (process.onExit().join().exitValue() != 0) {
        throw new IllegalStateException("This failed: " + command);
      }
      return result;
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
