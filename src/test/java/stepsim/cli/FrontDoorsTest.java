package stepsim.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.net.URLEncoder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import stepsim.analysis.Questions;
import stepsim.analysis.question.Declaration;
import stepsim.analysis.question.FileKind;
import stepsim.analysis.question.FileOption;
import stepsim.api.Answer;
import stepsim.api.Study;
import stepsim.output.words.Names;
import stepsim.serve.PageServer;
import stepsim.testing.ServerClient;
import stepsim.testing.Slow;

/** Every question gives the same JSON in the terminal, by its route and from Java. */
@Slow
class FrontDoorsTest {

  private static final Path EXAMPLE = Path.of("scenarios", "paper-example");
  private static final Map<FileKind, Path> FILES =
      Map.of(
          FileKind.SCENARIO, EXAMPLE.resolve("scenario.yaml"),
          FileKind.LOTS, EXAMPLE.resolve("lots.csv"),
          FileKind.PLAN, EXAMPLE.resolve("reordered.csv"),
          FileKind.LOG, Path.of("scenarios", "logs", "wafer-history.csv"));

  /** A question that is not named here is put with its defaults. */
  private static final Map<String, List<String>> OPTIONS =
      Map.of(
          "size-ports",
          List.of("ports=1,3", "max-loss=2%"),
          "sweep",
          List.of("factor=steppers.0.ports=1,2", "factor=steppers.0.load=0,1"),
          "replay",
          List.of("replication=2"),
          "capacity",
          List.of(
              "set=lots={per-shift: 2, wafers: 1}",
              "set=shifts.count=2",
              "set=goal.load=50%",
              "scheduler=fifo",
              "replications=2"),
          "choose",
          List.of(
              "set=goal.cycle-time=50",
              "set=options=[{name: more, set: {steppers.0.ports: 5}, price: 1}]"),
          "compare",
          List.of("dispatch=fifo,shortest", "objectives=makespan,cycle-time"),
          "reproduce",
          List.of(
              "steppers=2",
              "lot-counts=20",
              "yields=15%",
              "schedulers=sa",
              "replications=2",
              "evaluations=50"));

  private static PageServer server;
  private static ServerClient client;

  @TempDir Path folder;

  @BeforeAll
  static void start() throws IOException {
    server = PageServer.start(0, Optional.empty());
    client = new ServerClient(server.address());
  }

  @AfterAll
  static void stop() {
    server.close();
  }

  static Stream<String> questions() {
    return Questions.ALL.stream().map(question -> question.declaration().name());
  }

  @ParameterizedTest
  @MethodSource("questions")
  void aQuestionHasTheSameAnswerAtEachDoor(String name) throws IOException {
    Declaration question = Questions.named(name).orElseThrow().declaration();
    List<FileOption> files =
        question.files().stream()
            // A lot list cannot be scaled.
            .filter(
                file ->
                    file.isRequired() || (file.kind() == FileKind.LOTS && !name.equals("capacity")))
            .toList();
    List<String> options = OPTIONS.getOrDefault(name, List.of());

    String printed = inTerminal(question, files, options);

    assertThat(ServerClient.parse(printed).path("command").asText()).isEqualTo(name);
    assertThat(byRoute(name, files, options)).isEqualTo(printed);
    assertThat(fromJava(name, files, options).json()).isEqualTo(printed);
  }

  @ParameterizedTest
  @ValueSource(strings = {"check", "run", "schedule", "validate", "compare"})
  void whatWasIgnoredInTheInputIsAWarningAtEachDoor(String name) throws IOException {
    FaultCase fault = new FaultCase("routes-drop-input-warnings", folder);
    Path scenario = fault.file("s.yaml");
    Path lots = fault.file("l.csv");
    Stepsim call =
        name.equals("check")
            ? Stepsim.call(name, scenario, "--lots", lots, "--json")
            : fault.call(name, "--json");

    List<String> printed = call.anyJson().get("warnings").findValuesAsText("message");

    assertThat(printed)
        .anyMatch(one -> one.contains("exposure (s)"))
        .anyMatch(one -> one.contains("TBD"));
    assertThat(Study.load(scenario, lots).ask(name).warnings()).isEqualTo(printed);
    assertThat(answerAbout(fault, name).get("warnings").findValuesAsText("message"))
        .hasSameSizeAs(printed);
  }

  @Test
  void thePageShowsTheTimesOfTheList() throws IOException {
    JsonNode draft = answerAbout(new FaultCase("check-shows-other-times", folder), "page/draft");

    assertThat(draft.at("/understood/tools/0/stages").findValuesAsText("pace"))
        .containsExactly("600 s", "120 s");
    assertThat(draft.at("/understood/details").toString())
        .contains("[\"coat\",\"1\",\"10.00\",\"10.00\"]");
  }

  private static JsonNode answerAbout(FaultCase fault, String route) throws IOException {
    ServerClient.Part scenario =
        new ServerClient.Part("scenario", "s.yaml", Files.readString(fault.file("s.yaml")));
    ServerClient.Part lots =
        new ServerClient.Part("lots", "l.csv", Files.readString(fault.file("l.csv")));
    return ServerClient.parse(client.send(client.post(route, scenario, lots)).body());
  }

  @Test
  void aRouteRefusesWhatItsQuestionDoesNotDeclare() {
    assertThat(client.send(client.post("reproduce", "name: fab")).body()).contains("takes no file");
    assertThat(client.send(client.post("run?trace", "name: fab")).body())
        .contains("no such option");
    assertThat(client.send(client.post("sweep", "name: fab")).body())
        .contains("needs the option factor");
    assertThat(client.send(client.post("emulate", "name: fab")).body())
        .contains("a part called plan");
  }

  private String inTerminal(Declaration question, List<FileOption> files, List<String> options) {
    List<Object> words = new ArrayList<>(List.of(question.name(), "--json"));
    for (FileOption file : files) {
      words.add(file.name().map(option -> "--" + option + "=").orElse("") + FILES.get(file.kind()));
    }
    options.forEach(option -> words.add("--" + option));
    if (!question.is(Declaration.Trait.ANSWERS_AT_ONCE)) {
      words.add("--out=" + folder);
    }
    Stepsim call = Stepsim.call(words.toArray());
    assertThat(call.status()).as(call.err()).isZero();
    return call.out();
  }

  private static String byRoute(String name, List<FileOption> files, List<String> options)
      throws IOException {
    String route =
        name
            + "?"
            + options.stream()
                .map(option -> option.split("=", 2))
                .map(pair -> pair[0] + "=" + URLEncoder.encode(pair[1], StandardCharsets.UTF_8))
                .collect(Collectors.joining("&"));
    List<ServerClient.Part> parts = new ArrayList<>();
    for (FileOption file : files) {
      Path path = FILES.get(file.kind());
      parts.add(
          new ServerClient.Part(
              Names.key(file.kind()), path.getFileName().toString(), Files.readString(path)));
    }
    return client
        .send(
            parts.isEmpty()
                ? client.post(route, "")
                : client.post(route, parts.toArray(ServerClient.Part[]::new)))
        .body();
  }

  private static Answer fromJava(String name, List<FileOption> files, List<String> options) {
    List<String> all = new ArrayList<>(options);
    if (files.stream().anyMatch(file -> file.kind() == FileKind.PLAN)) {
      all.add("plan=" + FILES.get(FileKind.PLAN));
    }
    String[] given = all.toArray(String[]::new);
    return switch (name) {
      case "calibrate" -> Study.calibrate(FILES.get(FileKind.LOG), given);
      case "reproduce" -> Study.reproduce(given);
      case "capacity" -> Study.load(FILES.get(FileKind.SCENARIO)).capacity(given);
      default ->
          Study.load(FILES.get(FileKind.SCENARIO), FILES.get(FileKind.LOTS)).ask(name, given);
    };
  }
}
