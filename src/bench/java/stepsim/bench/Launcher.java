package stepsim.bench;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.stream.Stream;
import stepsim.testing.Fabs;

/** Calls {@code ./stepsim} as a user would. */
final class Launcher {
  private static final Path FOLDER = Path.of("target", "bench");

  record Result(JsonNode json, Path folder) {}

  private Launcher() {}

  static Path write(String name, String text) {
    return Fabs.write(FOLDER, name, text);
  }

  static JsonNode call(Object... arguments) {
    return callIn(Path.of("."), arguments).json();
  }

  /** The launcher of some clone. Its results go to a new folder, so no saved work is found. */
  static Result callIn(Path clone, Object... arguments) {
    return callWith(Map.of(), clone, arguments);
  }

  /** The same, with further variables in the environment, such as {@code JAVA_OPTS}. */
  static Result callWith(Map<String, String> environment, Path clone, Object... arguments) {
    List<String> command = new ArrayList<>(List.of(clone.resolve("stepsim").toString()));
    Stream.of(arguments).map(String::valueOf).forEach(command::add);
    Path out = FOLDER.resolve("out").resolve(UUID.randomUUID().toString());
    command.addAll(List.of("--json", "--quiet", "--out", out.toString()));
    try {
      ProcessBuilder builder = new ProcessBuilder(command);
      builder.environment().putAll(environment);
      Process process = builder.redirectError(ProcessBuilder.Redirect.INHERIT).start();
      JsonNode result = new ObjectMapper().readTree(process.getInputStream());
      if (process.onExit().join().exitValue() != 0) {
        throw new IllegalStateException("This failed: " + command);
      }
      return new Result(result, out);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
