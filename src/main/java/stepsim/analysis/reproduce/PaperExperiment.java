package stepsim.analysis.reproduce;

import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.databind.MappingIterator;
import com.fasterxml.jackson.dataformat.csv.CsvMapper;
import com.fasterxml.jackson.dataformat.csv.CsvSchema;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.ToDoubleFunction;
import stepsim.input.InputException;
import stepsim.input.InputFile;
import stepsim.input.Resources;
import stepsim.model.Scenario;
import stepsim.scenario.KeyOverride;
import stepsim.scenario.ScenarioReader;

/** Chiou and Wu's tool and published results, which are packed with the program. */
public final class PaperExperiment {
  private static final String SCENARIO = "chiou-wu-2014.yaml";

  private PaperExperiment() {}

  /** The cases set the number of steppers and the lots, so those keys cannot be overridden. */
  public static Scenario scenario(List<KeyOverride> overrides, Consumer<String> notices) {
    for (KeyOverride override : overrides) {
      if (!override.isWithin("name", "seed", "replications", "scheduler", "steppers")
          || override.isWithin("steppers.0.count", "scheduler.name")) {
        throw new InputException(
            override.origin(),
            "reproduce takes only keys of the tool, the search and the seed. Choose its cases with"
                + " --steppers, --lot-counts and --yields, and its methods with --schedulers.");
      }
    }
    return ScenarioReader.read(
            InputFile.ofText(SCENARIO, Resources.text(PaperExperiment.class, SCENARIO)),
            overrides,
            Optional.empty(),
            notices)
        .scenario();
  }

  /** All 100, in the order of the paper's tables. */
  public static List<PublishedCase> cases() {
    CsvSchema schema = CsvSchema.emptySchema().withHeader().withComments();
    try (MappingIterator<Map<String, String>> rows =
        new CsvMapper()
            .readerForMapOf(String.class)
            .with(schema)
            .readValues(Resources.text(PaperExperiment.class, "chiou-wu-2014-results.csv"))) {
      return rows.readAll().stream().map(PaperExperiment::publishedCase).toList();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static PublishedCase publishedCase(Map<String, String> row) {
    ToDoubleFunction<String> number = column -> Double.parseDouble(requireNonNull(row.get(column)));
    Map<String, Double> seconds = byMethod(row, "seconds_");
    seconds.put(PublishedCase.REFERENCE, number.applyAsDouble("ga_tabu_seconds"));
    return new PublishedCase(
        (int) number.applyAsDouble("steppers"),
        (int) number.applyAsDouble("lots"),
        (int) number.applyAsDouble("yield_percent"),
        number.applyAsDouble("ga_tabu_makespan_min"),
        seconds,
        byMethod(row, "gap_"));
  }

  private static Map<String, Double> byMethod(Map<String, String> row, String prefix) {
    Map<String, Double> figures = new HashMap<>();
    row.forEach(
        (column, cell) -> {
          if (column.startsWith(prefix) && !cell.isEmpty()) {
            figures.put(column.substring(prefix.length()), Double.valueOf(cell));
          }
        });
    return figures;
  }
}
