package stepsim.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The commands that release b1e92ea ran still work, on the files that the release saved. */
class ReleasedCommandsTest {
  private static final Path SAVED = Path.of("src", "test", "resources", "saved-by-b1e92ea");
  private static final String SCHEMA = "scenario.schema.json";

  @TempDir Path folder;

  @ParameterizedTest
  @MethodSource("studies")
  void everyFieldOfTheReleaseIsStillWritten(String study) throws IOException {
    JsonNode released = json(SAVED.resolve(study).resolve("result.json"));

    JsonNode now = repeat(study, folder).anyJson();

    Set<String> promised = fields(released, "");
    // Whether a study warns depends on its figures, which may change.
    if (now.path("warnings").isEmpty()) {
      promised.removeIf(field -> field.startsWith("warnings[]"));
    }
    promised.removeAll(fields(now, ""));
    assertThat(promised).as("fields that are no longer written").isEmpty();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "run/scenario.resolved.yaml",
        "schedule/scenario.resolved.yaml --plan schedule/plan.csv",
        "claims/scenario.resolved.yaml --plan claims/plan.resolved.csv",
        "calibrate/scenario.yaml",
        "calibrate/scenario.yaml --lots calibrate/lots.csv",
        "init/scenario.yaml --lots init/lots.csv"
      })
  void savedInputOpensWithoutAWarning(String files) {
    Stepsim check = Stepsim.call(arguments("check " + files).toArray());

    assertThat(check.json().get("warnings")).isEmpty();
    assertThat(check.err()).isEmpty();
  }

  @Test
  void everyKeyAndChoiceInTheReleasedSchemaIsStillThere() throws IOException {
    JsonNode released = json(SAVED.resolve("init").resolve(SCHEMA));

    Stepsim.call("init", folder);

    JsonNode now = json(folder.resolve(SCHEMA));
    Set<String> promised = keys(released, released, "");
    assertThat(promised).contains("steppers.side-buffer.places", "dispatch=edd");
    promised.removeAll(keys(now, now, ""));
    assertThat(promised).as("keys and choices that are gone").isEmpty();
  }

  @Test
  void tasksThatTheReleaseSavedAreKeptAndComputedAfresh() throws IOException {
    Path old = folder.resolve("old");
    copy(SAVED.resolve("sweep"), old);
    Map<String, String> released = tasksIn(old);
    Path empty = folder.resolve("empty");
    JsonNode fresh = repeat("sweep", empty).json();

    Stepsim again = repeat("sweep", old);

    assertThat(again.err()).doesNotContain("saved work");
    assertThat(again.json()).isEqualTo(fresh).isEqualTo(json(old.resolve("result.json")));
    assertThat(released).isNotEmpty();
    assertThat(tasksIn(old))
        .containsAllEntriesOf(released)
        .hasSize(released.size() + tasksIn(empty).size());
  }

  static Set<String> studies() throws IOException {
    return commands().keySet();
  }

  /** The command of each study, by the name of the folder that has the release's result. */
  private static Map<String, String> commands() throws IOException {
    Map<String, String> commands = new TreeMap<>();
    for (String line : Files.readAllLines(SAVED.resolve("commands.txt"))) {
      if (!line.startsWith("#")) {
        String[] parts = line.split(" +", 2);
        commands.put(parts[0], parts[1]);
      }
    }
    return commands;
  }

  private static Stepsim repeat(String study, Path out) throws IOException {
    List<Object> arguments = arguments(commands().get(study));
    if (!arguments.get(0).equals("check")) {
      arguments.addAll(List.of("--out", out));
    }
    Stepsim call = Stepsim.call(arguments.toArray());
    assertThat(call.status()).as(call.err()).isIn(0, 1);
    return call;
  }

  private static List<Object> arguments(String command) {
    List<Object> arguments = new ArrayList<>();
    for (String word : command.split(" ")) {
      arguments.add(word.contains("/") ? SAVED.resolve(word) : word);
    }
    arguments.add("--json");
    return arguments;
  }

  /** The path of every field, as in "stages[].utilization.mean". */
  private static Set<String> fields(JsonNode node, String path) {
    Set<String> fields = new TreeSet<>();
    if (node.isArray()) {
      node.forEach(item -> fields.addAll(fields(item, path + "[]")));
    }
    for (Map.Entry<String, JsonNode> field : node.properties()) {
      String name = below(path, field.getKey());
      fields.add(name);
      fields.addAll(fields(field.getValue(), name));
    }
    return fields;
  }

  /** The keys and choices that a part of a schema allows, however the schema is laid out. */
  private static Set<String> keys(JsonNode schema, JsonNode part, String path) {
    Set<String> keys = new TreeSet<>();
    for (Map.Entry<String, JsonNode> key : part.path("properties").properties()) {
      String name = below(path, key.getKey());
      keys.add(name);
      keys.addAll(keys(schema, key.getValue(), name));
    }
    part.path("enum").forEach(choice -> keys.add(path + "=" + choice.asText()));
    for (String group : List.of("anyOf", "oneOf", "allOf")) {
      part.path(group).forEach(form -> keys.addAll(keys(schema, form, path)));
    }
    if (part.has("items")) {
      keys.addAll(keys(schema, part.get("items"), path));
    }
    if (part.has("$ref")) {
      keys.addAll(keys(schema, schema.at(part.get("$ref").asText().substring(1)), path));
    }
    return keys;
  }

  private static String below(String path, String name) {
    return path.isEmpty() ? name : path + "." + name;
  }

  private static Map<String, String> tasksIn(Path study) throws IOException {
    Map<String, String> tasks = new TreeMap<>();
    try (Stream<Path> files = Files.list(study.resolve("saved-tasks"))) {
      for (Path file : files.toList()) {
        tasks.put(file.getFileName().toString(), Files.readString(file));
      }
    }
    return tasks;
  }

  private static void copy(Path from, Path to) throws IOException {
    try (Stream<Path> files = Files.walk(from)) {
      for (Path file : files.toList()) {
        Files.copy(file, to.resolve(from.relativize(file)));
      }
    }
  }

  private static JsonNode json(Path file) throws IOException {
    return new ObjectMapper().readTree(file.toFile());
  }
}
