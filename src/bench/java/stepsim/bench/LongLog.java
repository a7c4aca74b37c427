package stepsim.bench;

import java.io.IOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import stepsim.model.Millis;
import stepsim.testing.Fabs;
import stepsim.testing.LogWriter;

/**
 * Calibrates a long wafer history, in a heap of 512 MB, beside the release. The log repeats a
 * simulated day of a line of nine stages, with other lots and dates.
 */
public final class LongLog {
  private static final String RELEASE = "b1e92ea";
  private static final Path CLONE = Path.of("target", "bench", "release-" + RELEASE);
  private static final Path HERE = Path.of(".");
  private static final int ROWS = 5_000_000;
  private static final String TOOL =
      """
      steppers:
        - {mask-change: 20 s, buffers: 0, stages: [{name: A, chambers: 3, time: 30 s}, {name: B, chambers: 4, time: 40 s},
           {name: C, chambers: 4, time: 44 s}, {name: D, chambers: 2, time: 20 s}, {name: SCAN, time: 12 s, mask: true},
           {name: E, chambers: 4, time: 42 s}, {name: F, chambers: 2, time: 20 s}, {name: G, chambers: 6, time: 60 s},
           {name: H, chambers: 3, time: 30 s}]}
      noise: 3%
      lots: {per-hour: 9, yield: 90%}
      dispatch: fifo
      shifts: {count: 2}
      """;

  private LongLog() {}

  static List<String> measure() throws IOException {
    AgainstRelease.checkOut(RELEASE, CLONE);
    // A launcher builds its jar at its first call, which must not be timed.
    Stream.of(CLONE, HERE)
        .forEach(clone -> calibrate(clone, Path.of("scenarios", "logs", "wafer-history.csv")));
    Path log = write(LogWriter.of(Fabs.scenario(TOOL), 2 * Millis.SECOND).rows());
    try {
      return List.of(
          "On 5,000,000 rows in 512 MB, the release takes "
              + Turns.ratio(0, 1, () -> calibrate(CLONE, log), () -> calibrate(HERE, log)));
    } finally {
      Files.delete(log);
    }
  }

  private static void calibrate(Path clone, Path log) {
    Launcher.callWith(Map.of("JAVA_OPTS", "-Xmx512m"), clone, "calibrate", log);
  }

  private static Path write(List<LogWriter.Row> day) throws IOException {
    Path log = Launcher.write("long-log.csv", LogWriter.waferHistory(Stream.empty()));
    try (Writer out = Files.newBufferedWriter(log, StandardOpenOption.APPEND)) {
      for (int row = 0; row < ROWS; row++) {
        LogWriter.Row one = day.get(row % day.size());
        long later = 26 * Millis.HOUR * (row / day.size());
        String lot = one.lot() + "." + row / day.size();
        out.write(
            LogWriter.line(
                    new LogWriter.Row(
                        lot,
                        one.slot(),
                        one.stage(),
                        one.chamber(),
                        one.in() + later,
                        one.out() + later),
                    true)
                + "\n");
      }
    }
    return log;
  }
}
