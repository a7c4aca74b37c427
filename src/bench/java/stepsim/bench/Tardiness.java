package stepsim.bench;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;

/**
 * OR-Library's weighted tardiness instances through the schedule command, each in a new process.
 */
final class Tardiness {

  /** They may not be passed on, so they lie beside a developer's clone. */
  private static final Path DATA = Path.of("..", "shared", "data", "tardiness");

  private Tardiness() {}

  static List<String> measure() throws IOException {
    if (!Files.isDirectory(DATA)) {
      return List.of("Tardiness is skipped: there is no folder " + DATA);
    }
    List<String> rows = Files.readAllLines(DATA.resolve("best.csv"));
    return Stream.of(40, 50, 100).map(lots -> gaps(lots, rows)).toList();
  }

  private static String gaps(int lots, List<String> rows) {
    DoubleSummaryStatistics above = new DoubleSummaryStatistics();
    DoubleSummaryStatistics bounds = new DoubleSummaryStatistics();
    for (String row : rows.stream().filter(one -> one.startsWith("wt" + lots + "-")).toList()) {
      Path list = DATA.resolve(row.split(",")[0] + ".csv");
      double best = Double.parseDouble(row.split(",")[1]);
      JsonNode plan =
          Launcher.call(
              "schedule",
              DATA.resolve("scenario.yaml"),
              "--lots",
              list,
              "--objective",
              "tardiness",
              "--time-limit",
              "2s");
      above.accept(100 * plan.get("weighted_tardiness_min").doubleValue() / best - 100);
      bounds.accept(100 * plan.get("objective_lower_bound_min").doubleValue() / best);
    }
    return String.format(
        Locale.ROOT,
        "%d lots: %.3f%% above the best known on average, %.3f%% at worst; bounds are %.0f to"
            + " %.1f%% of it",
        lots,
        above.getAverage(),
        above.getMax(),
        bounds.getMin(),
        bounds.getMax());
  }
}
