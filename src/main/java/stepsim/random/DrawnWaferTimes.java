package stepsim.random;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import stepsim.model.Fleet;
import stepsim.model.Lot;
import stepsim.model.Recipe;
import stepsim.model.Scenario;
import stepsim.model.Stage;
import stepsim.model.Stepper;

/** Wafer times as the recipe or a draw of the wafer's own, times the noise, rounded once. */
final class DrawnWaferTimes implements WaferTimes {
  private final long timeKey;
  private final long noiseKey;
  private final List<Chance[]> tools = new ArrayList<>();

  /** What is left to chance at one stage. */
  private record Chance(
      String stage, long key, @Nullable KeyedSampler perWafer, @Nullable KeyedSampler noise) {}

  DrawnWaferTimes(Scenario scenario, Streams streams) {
    timeKey = streams.key(Purpose.WAFER_TIME);
    noiseKey = streams.key(Purpose.NOISE);
    for (Fleet.Group group : scenario.fleet().groups()) {
      List<Stage> stages = group.tool().stages();
      tools.add(stages.stream().map(stage -> chance(stage, scenario)).toArray(Chance[]::new));
    }
  }

  @Override
  public OfLot of(Lot lot, Stepper stepper) {
    Chance[] stages = tools.get(stepper.kind());
    Recipe recipe = lot.recipeOn(stepper);
    Map<String, Long> given = lot.ticket().stageTimes();
    long name = Keys.of(lot.name());
    long lotTimeKey = Keys.child(timeKey, name);
    long lotNoiseKey = Keys.child(noiseKey, name);
    return (wafer, stage) -> {
      Chance chance = stages[stage];
      long visit = chance.key() + wafer;
      double time = (double) recipe.time(stage);
      if (chance.perWafer() != null && !given.containsKey(chance.stage())) {
        time = chance.perWafer().draw(Keys.child(lotTimeKey, visit));
      }
      if (chance.noise() != null) {
        time *= chance.noise().draw(Keys.child(lotNoiseKey, visit));
      }
      return Math.round(time);
    };
  }

  private static Chance chance(Stage stage, Scenario scenario) {
    double noise = scenario.noiseAt(stage);
    return new Chance(
        stage.name(),
        Keys.of(stage.name()),
        stage.perWafer() ? KeyedSampler.of(stage.time()) : null,
        noise > 0 ? KeyedSampler.noise(noise) : null);
  }
}
