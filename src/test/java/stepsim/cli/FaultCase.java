package stepsim.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** One folder of inputs that once gave a wrong answer, with somewhere to save the results. */
record FaultCase(String name, Path out) {
  Path file(String file) {
    return Path.of("src", "test", "resources", "faults", name, file);
  }

  /** On its scenario, and on its lot list unless the scenario names that itself. */
  Stepsim call(String command, Object... options) {
    return callOn("s.yaml", command, options);
  }

  Stepsim callOn(String scenario, String command, Object... options) {
    List<Object> words = new ArrayList<>(List.of(command, file(scenario)));
    if (!command.equals("check")) {
      words.addAll(List.of("--out", out));
    }
    if (Files.exists(file("l.csv")) && !read(scenario).contains("file:")) {
      words.addAll(List.of("--lots", file("l.csv")));
    }
    words.addAll(List.of(options));
    return Stepsim.call(words.toArray());
  }

  JsonNode json(String command, Object... options) {
    return call(command, Stream.concat(Stream.of(options), Stream.of("--json")).toArray()).json();
  }

  static List<String> warnings(JsonNode result) {
    return result.get("warnings").findValuesAsText("code");
  }

  /** The mean of one of a run's metrics, which must be there. */
  static double metric(JsonNode result, String path) {
    JsonNode mean = result.at("/metrics/" + path + "/mean");
    assertThat(mean.isNumber()).as(path).isTrue();
    return mean.asDouble();
  }

  private String read(String scenario) {
    try {
      return Files.readString(file(scenario));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
