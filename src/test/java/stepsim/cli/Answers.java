package stepsim.cli;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import stepsim.testing.Fabs;

/** Puts questions about a scenario that is given as text. */
record Answers(Path folder) {
  Stepsim call(String command, String yaml, Object... options) {
    List<Object> words = new ArrayList<>(List.of(command, Fabs.write(folder, "cell.yaml", yaml)));
    if (!command.equals("check")) {
      words.addAll(List.of("--out", folder.resolve("out")));
    }
    words.addAll(List.of(options));
    return Stepsim.call(words.toArray());
  }

  JsonNode json(String command, String yaml, Object... options) {
    return call(command, yaml, Stream.concat(Stream.of(options), Stream.of("--json")).toArray())
        .json();
  }

  static List<String> texts(JsonNode array) {
    return array.valueStream().map(JsonNode::asText).toList();
  }
}
