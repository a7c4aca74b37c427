package stepsim.bench;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import stepsim.input.KeyOverride;
import stepsim.input.ScenarioReader;
import stepsim.model.Lot;
import stepsim.model.LotMix;
import stepsim.model.Scenario;
import stepsim.model.Supply;
import stepsim.random.LotSequence;
import stepsim.random.Streams;

/** The paper's tool as the benchmarks use it. */
final class Baseline {
  private Baseline() {}

  static Scenario with(String... settings) {
    List<KeyOverride> overrides = Stream.of(settings).map(KeyOverride::parse).toList();
    return ScenarioReader.read(
        Path.of("scenarios", "baseline.yaml"), overrides, Optional.empty(), System.err::println);
  }

  /** The first lots of the scenario's first replication. */
  static List<Lot> lots(Scenario scenario, int count) {
    LotMix mix = ((Supply.Generated) scenario.supply()).mix();
    LotSequence sequence = new LotSequence(mix, scenario.fleet(), new Streams(scenario.seed(), 1));
    return Stream.generate(() -> sequence.next(0)).limit(count).toList();
  }
}
