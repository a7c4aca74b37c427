package stepsim.simulation.random;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import stepsim.model.Distribution;
import stepsim.model.Fleet;
import stepsim.model.Lot;
import stepsim.model.Scenario;
import stepsim.model.Stage;
import stepsim.model.Stepper;
import stepsim.model.Tool;

/** Wafer times as the recipe or a draw of the wafer's own, times the noise, rounded once. */
final class DrawnWaferTimes implements WaferTimes {
  private final long timeKey;
  private final long noiseKey;
  private final Samplers samplers = new Samplers();

  /** By kind of tool: the stages at which wafers of one lot can differ. */
  private final List<List<Chance>> tools = new ArrayList<>();

  /** What is left to chance at one stage. */
  private record Chance(int stage, long key, @Nullable KeyedSampler noise) {}

  DrawnWaferTimes(Scenario scenario, Streams streams) {
    timeKey = streams.key(Purpose.WAFER_TIME);
    noiseKey = streams.key(Purpose.NOISE);
    for (Fleet.Group group : scenario.fleet().groups()) {
      List<Stage> stages = group.tool().stages();
      tools.add(
          IntStream.range(0, stages.size())
              .mapToObj(i -> chance(i, stages.get(i), scenario))
              .filter(chance -> chance.noise() != null || stages.get(chance.stage()).perWafer())
              .toList());
    }
  }

  @Override
  public long[][] of(Lot lot, Stepper stepper) {
    List<Chance> stages = tools.get(stepper.kind());
    long[] planned = lot.recipeOn(stepper).times();
    long[][] times = new long[lot.wafers()][];
    if (stages.isEmpty()) {
      Arrays.fill(times, planned);
      return times;
    }
    for (int wafer = 0; wafer < times.length; wafer++) {
      times[wafer] = planned.clone();
    }
    long name = StreamKeys.of(lot.name());
    for (Chance chance : stages) {
      KeyedSampler own = perWafer(lot, stepper.tool(), chance.stage());
      if (own != null || chance.noise() != null) {
        draw(times, chance, own, StreamKeys.child(name, chance.key()));
      }
    }
    return times;
  }

  /**
   * Returns the sampler of a time that is drawn for each wafer, or null if the recipe has the time.
   */
  private @Nullable KeyedSampler perWafer(Lot lot, Tool tool, int index) {
    Stage stage = tool.stages().get(index);
    if (!stage.perWafer()) {
      return null;
    }
    return lot.ticket()
        .timeAt(tool, stage)
        .filter(time -> !(time instanceof Distribution.Fixed))
        .map(samplers::of)
        .orElse(null);
  }

  private void draw(long[][] times, Chance chance, @Nullable KeyedSampler own, long lotAndStage) {
    KeyedSampler noise = chance.noise();
    if (own != null) {
      own.restartAt(StreamKeys.child(timeKey, lotAndStage));
    }
    if (noise != null) {
      noise.restartAt(StreamKeys.child(noiseKey, lotAndStage));
    }
    for (long[] wafer : times) {
      double time = own == null ? (double) wafer[chance.stage()] : own.next();
      wafer[chance.stage()] = Math.round(noise == null ? time : time * noise.next());
    }
  }

  private static Chance chance(int index, Stage stage, Scenario scenario) {
    double noise = scenario.noiseAt(stage);
    return new Chance(
        index, StreamKeys.of(stage.name()), noise > 0 ? KeyedSampler.noise(noise) : null);
  }
}
