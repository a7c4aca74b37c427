package stepsim.bench;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.MappingIterator;
import com.fasterxml.jackson.dataformat.csv.CsvMapper;
import com.fasterxml.jackson.dataformat.csv.CsvSchema;
import java.io.IOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.DoubleSummaryStatistics;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import stepsim.scenario.yaml.YamlJson;
import stepsim.testing.ServerClient;

/** The README's commands, each in a new process, beside those of the release. It needs git. */
final class AgainstRelease {
  private static final String RELEASE = "c9132d4";
  private static final Path CLONE = Path.of("target", "bench", "release");
  private static final Object[] RUN = {"run", "scenarios/baseline.yaml"};
  private static final Object[] SIZE_PORTS = {
    "size-ports", "scenarios/baseline.yaml", "--ports", "2..8", "--yields", "0.15,0.3,0.6,0.9"
  };

  private Launcher.Result before;
  private Launcher.Result now;

  private AgainstRelease() {}

  static List<String> baseline() throws IOException {
    AgainstRelease both = built();
    return List.of(
        "The release's baseline takes " + both.time(9, RUN),
        String.format(
            Locale.ROOT,
            "The mean makespan is %+.3f%% from the release's",
            percent(meanMakespan(both.now), meanMakespan(both.before))));
  }

  static List<String> portStudy() throws IOException {
    AgainstRelease both = built();
    String ratio = both.time(3, SIZE_PORTS);
    double[] capacities = capacities(both.now);
    double[] released = capacities(both.before);
    DoubleSummaryStatistics changes =
        IntStream.range(0, released.length)
            .mapToDouble(design -> percent(capacities[design], released[design]))
            .summaryStatistics();
    return List.of(
        "The release's port study takes " + ratio,
        "It advises " + advice(both.before) + " ports, and this build " + advice(both.now),
        String.format(
            Locale.ROOT,
            "%d capacities are from %+.2f to %+.2f%% from the release's",
            changes.getCount(),
            changes.getMin(),
            changes.getMax()));
  }

  /** What the page does after a change: it has the scenario read, and asks for the figures. */
  static List<String> firstEstimate() throws IOException {
    built();
    Process server =
        new ProcessBuilder("./stepsim", "serve", "--port", "0", "--no-open")
            .redirectError(ProcessBuilder.Redirect.DISCARD)
            .start();
    try {
      ServerClient page = new ServerClient(URI.create(server.inputReader().readLine()));
      String baseline = Files.readString(Path.of("scenarios", "baseline.yaml"));
      page.send(page.post("page/what-if", baseline));
      Iterator<Integer> ports = Stream.iterate(3, count -> count == 6 ? 3 : count + 1).iterator();
      Runnable change = () -> changePorts(page, baseline, ports.next());
      return List.of(
          "Against a first estimate, the release's baseline takes "
              + Turns.ratio(0, 9, () -> Launcher.callIn(CLONE, RUN), change));
    } finally {
      server.destroy();
    }
  }

  private static void changePorts(ServerClient page, String yaml, int ports) {
    JsonNode tree = YamlJson.read(yaml).orElseThrow();
    tree.withObject("/steppers/0").put("ports", String.valueOf(ports));
    ServerClient.Part values = new ServerClient.Part("json", "json", tree.toString());
    String draft =
        page.send(
                page.post(
                    "page/draft", new ServerClient.Part("scenario", "baseline.yaml", yaml), values))
            .body();
    try (Stream<String> lines =
        page.lines(page.post("page/what-if", ServerClient.parse(draft).get("yaml").asText()))) {
      lines.filter(line -> line.startsWith("{\"estimate\"")).findFirst().orElseThrow();
    }
  }

  private static AgainstRelease built() throws IOException {
    checkOut(RELEASE, CLONE);
    AgainstRelease both = new AgainstRelease();
    both.time(1, RUN);
    return both;
  }

  /** Makes a clone of this repository at the commit, unless the folder has one. */
  static void checkOut(String commit, Path clone) throws IOException {
    if (!Files.isDirectory(clone)) {
      git("clone", "--quiet", "--no-checkout", ".", clone.toString());
      git("-C", clone.toString(), "checkout", "--quiet", commit);
    }
  }

  private static void git(String... words) throws IOException {
    List<String> command = Stream.concat(Stream.of("git"), Stream.of(words)).toList();
    if (new ProcessBuilder(command).inheritIO().start().onExit().join().exitValue() != 0) {
      throw new IllegalStateException("This failed: " + command);
    }
  }

  private String time(int rounds, Object[] command) {
    return Turns.ratio(
        0,
        rounds,
        () -> before = Launcher.callIn(CLONE, command),
        () -> now = Launcher.callIn(Path.of("."), command));
  }

  private static double percent(double value, double base) {
    return 100 * (value / base - 1);
  }

  private static double meanMakespan(Launcher.Result run) throws IOException {
    MappingIterator<JsonNode> shifts =
        new CsvMapper()
            .readerFor(JsonNode.class)
            .with(CsvSchema.emptySchema().withHeader())
            .readValues(run.folder().resolve("shifts.csv").toFile());
    return shifts.readAll().stream()
        .mapToDouble(shift -> shift.get("simulated_makespan_min").asDouble())
        .average()
        .orElseThrow();
  }

  private static double[] capacities(Launcher.Result study) {
    return study
        .json()
        .get("designs")
        .valueStream()
        .mapToDouble(design -> design.at("/wafers_per_hour/mean").asDouble())
        .toArray();
  }

  private static List<String> advice(Launcher.Result study) {
    return study.json().get("recommended").findValuesAsText("ports");
  }
}
