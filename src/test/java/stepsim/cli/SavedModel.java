package stepsim.cli;

import com.fasterxml.jackson.databind.MappingIterator;
import com.fasterxml.jackson.dataformat.csv.CsvMapper;
import com.fasterxml.jackson.dataformat.csv.CsvSchema;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import stepsim.model.Lot;
import stepsim.model.Millis;
import stepsim.model.Scenario;
import stepsim.model.Stage;
import stepsim.simulation.Simulation;
import stepsim.simulation.event.Journey;
import stepsim.simulation.event.Listener;
import stepsim.simulation.random.RecipeBook;
import stepsim.simulation.random.Streams;
import stepsim.simulation.random.WaferTimes;
import stepsim.testing.Fabs;

/** Plays a trial's designs on the files that calibrate saved, with 60 s to load and to unload. */
final class SavedModel {
  /** A model may draw its times by lot, so one play of a list would be left too much to chance. */
  private static final int REPLICATIONS = 4;

  private final String yaml;

  /**
   * A log without recipes leaves calibrate to name the layers, so the saved lots show which is
   * which.
   */
  private final Map<String, String> layerOfRecipe = new HashMap<>();

  SavedModel(Path folder, TrialLog log) throws IOException {
    yaml = Files.readString(folder.resolve("scenario.yaml"));
    try (MappingIterator<Map<String, String>> rows =
        new CsvMapper()
            .readerForMapOf(String.class)
            .with(CsvSchema.emptySchema().withHeader())
            .readValues(folder.resolve("lots.csv").toFile())) {
      rows.forEachRemaining(
          row ->
              layerOfRecipe.putIfAbsent(
                  log.recipes().get(row.get("lot")), row.getOrDefault("layer", "")));
    }
  }

  /** Returns the model's wafers an hour, or 0 if it lacks the stage that the design changes. */
  double wafersPerHour(TrialLog.Design design) {
    List<String> settings =
        new ArrayList<>(
            List.of(
                "steppers.0.ports=" + design.ports(),
                "steppers.0.load=60 s",
                "steppers.0.unload=60 s"));
    int changed = 0;
    if (!design.step().isEmpty()) {
      List<Stage> stages = Fabs.scenario(yaml).fleet().stages();
      changed = stageOf(design, stages);
      if (changed < 0) {
        return 0;
      }
      settings.add(
          "steppers.0.stages."
              + changed
              + ".chambers="
              + (stages.get(changed).chambers() + design.moreChambers()));
    }
    Scenario scenario = Fabs.withLots(yaml, lotList(design), settings.toArray(String[]::new));
    double hours = 0;
    for (int replication = 1; replication <= REPLICATIONS; replication++) {
      long[] ends =
          play(scenario, replication, changed, Math.round(design.fasterBy() * Millis.SECOND));
      long warm = Arrays.stream(ends, 0, design.warmUp()).max().orElseThrow();
      hours += Millis.toHours((double) (Arrays.stream(ends).max().orElseThrow() - warm));
    }
    return design.lots().stream().skip(design.warmUp()).mapToInt(TrialLog.DesignLot::wafers).sum()
        / (hours / REPLICATIONS);
  }

  /** A stage is named for its step or, in a log without steps, for its modules. */
  private static int stageOf(TrialLog.Design design, List<Stage> stages) {
    return IntStream.range(0, stages.size())
        .filter(
            index ->
                stages.get(index).name().equals(design.step())
                    || stages.get(index).name().startsWith(design.pool()))
        .findFirst()
        .orElse(-1);
  }

  private String lotList(TrialLog.Design design) {
    StringBuilder list = new StringBuilder("lot,wafers,layer\n");
    for (int index = 0; index < design.lots().size(); index++) {
      TrialLog.DesignLot lot = design.lots().get(index);
      list.append(
          "D%d,%d,\"%s\"\n"
              .formatted(index, lot.wafers(), layerOfRecipe.getOrDefault(lot.recipe(), "")));
    }
    return list.toString();
  }

  /** Returns when each lot is back, if every wafer saves the given time at one stage. */
  private static long[] play(Scenario scenario, int replication, int stage, long saved) {
    Streams streams = new Streams(scenario.seed(), replication);
    List<Lot> lots = new RecipeBook(scenario.fleet(), streams).lots(Fabs.tickets(scenario));
    WaferTimes drawn = WaferTimes.drawn(scenario, streams);
    WaferTimes faster =
        (lot, stepper) -> {
          long[][] times = drawn.of(lot, stepper);
          for (int wafer = 0; wafer < times.length; wafer++) {
            times[wafer] = times[wafer].clone();
            times[wafer][stage] -= Math.max(0, Math.min(times[wafer][stage], saved));
          }
          return times;
        };
    long[] ends = new long[lots.size()];
    Listener listener =
        new Listener() {
          @Override
          public void finished(long time, Journey journey) {
            ends[journey.position() - 1] = time;
          }
        };
    Simulation.runPlan(scenario, streams, lots, Fabs.inListOrder(scenario), faster, listener);
    return ends;
  }
}
