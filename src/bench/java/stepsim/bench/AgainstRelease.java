package stepsim.bench;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.MappingIterator;
import com.fasterxml.jackson.dataformat.csv.CsvMapper;
import com.fasterxml.jackson.dataformat.csv.CsvSchema;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The README's commands, each in a new process, beside those of the release. It needs git. */
final class AgainstRelease {
  private static final String RELEASE = "b1e92ea";
  private static final Path CLONE = Path.of("target", "bench", "release-" + RELEASE);
  private static final String CELL = "scenarios/scanner-cell.yaml";
  private static final Object[] PLAN_CELL = {
    "run", CELL, "--set", "dispatch=none", "--replications", 2
  };
  private static final Object[] SIZE_DOCKS = {
    "size-ports", CELL, "--ports", "3..6", "--side-places", "0..2", "--set", "shifts.count=3"
  };
  private static final Object[] SIZE_PORTS = {
    "size-ports", "scenarios/baseline.yaml", "--ports", "2..8", "--yields", "0.15,0.3,0.6,0.9"
  };

  private Launcher.Result before;
  private Launcher.Result now;

  private AgainstRelease() {}

  static List<String> plannedCell() throws IOException {
    AgainstRelease both = built();
    List<String> lines = new ArrayList<>();
    lines.add("The release's scanner cell under shift plans takes " + both.time(5, PLAN_CELL));
    lines.add(both.makespans("With failures"));

    // A failure strikes other lots under another plan, which hides how good the plans are.
    String sound = Files.readString(Path.of(CELL)).replaceFirst(" +failures: .*\n", "");
    Object[] withoutFailures = PLAN_CELL.clone();
    withoutFailures[1] = Launcher.write("sound-cell.yaml", sound);
    both.time(1, withoutFailures);
    lines.add(both.makespans("Without failures"));
    return lines;
  }

  static List<String> portStudy() throws IOException {
    return sizing("port study", SIZE_PORTS);
  }

  static List<String> dockStudy() throws IOException {
    return sizing("dock study", SIZE_DOCKS);
  }

  private static List<String> sizing(String name, Object[] command) throws IOException {
    AgainstRelease both = built();
    String ratio = both.time(3, command);
    double[] capacities = capacities(both.now);
    double[] released = capacities(both.before);
    DoubleSummaryStatistics changes =
        IntStream.range(0, released.length)
            .mapToDouble(design -> percent(capacities[design], released[design]))
            .summaryStatistics();
    return List.of(
        "The release's " + name + " takes " + ratio,
        "It advises "
            + advice(both.before)
            + " ports and side places, and this build "
            + advice(both.now),
        String.format(
            Locale.ROOT,
            "%d capacities are from %+.2f to %+.2f%% from the release's",
            changes.getCount(),
            changes.getMin(),
            changes.getMax()));
  }

  static List<String> firstEstimate() throws IOException {
    built();
    try (WarmServer before = new WarmServer(CLONE, Path.of(CELL));
        WarmServer now = new WarmServer(Path.of("."), Path.of(CELL))) {
      return List.of(
          "The release's first estimate of the scanner cell takes "
              + Turns.ratioOfSeconds(9, before::secondsToEstimate, now::secondsToEstimate));
    }
  }

  private static AgainstRelease built() throws IOException {
    checkOut(RELEASE, CLONE);
    AgainstRelease both = new AgainstRelease();
    both.time(1, new Object[] {"run", CELL, "--replications", 1});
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

  private String makespans(String setting) throws IOException {
    return String.format(
        Locale.ROOT,
        "%s, the mean makespan is %+.3f%% from the release's",
        setting,
        percent(meanMakespan(now), meanMakespan(before)));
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
    return study
        .json()
        .get("recommended")
        .valueStream()
        .map(one -> one.get("ports").asText() + "+" + one.path("side_places").asInt())
        .toList();
  }
}
