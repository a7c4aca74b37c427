package stepsim.testing;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Random;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import stepsim.model.Distribution;
import stepsim.model.Fleet;
import stepsim.model.Layer;
import stepsim.model.Layers;
import stepsim.model.LotMix;
import stepsim.model.LotTicket;
import stepsim.model.Mask;
import stepsim.model.Millis;
import stepsim.model.Route;
import stepsim.model.Stage;
import stepsim.model.Tool;

/**
 * Makes layers for a random fleet, with their own times, skips, masks, families and steppers. Its
 * draws are apart from the fab's, so a seed gives the same tools with layers and without.
 */
final class RandomLayers {
  private final Random random;
  private final Fleet fleet;
  private final long tick;
  private final long leastTime;
  private final Layers layers;

  /** Every time is the least time plus a multiple of the tick. A count of 0 gives no layers. */
  private RandomLayers(Random random, int count, Fleet fleet, long tick, long leastTime) {
    this.random = random;
    this.fleet = fleet;
    this.tick = tick;
    this.leastTime = leastTime;
    layers = new Layers(IntStream.range(0, count).mapToObj(this::layer).toList(), false);
  }

  /** Two seeds in five give a fab with layers. */
  static boolean comeWith(long seed) {
    return Math.floorMod(seed, 5) < 2;
  }

  /** Makes two to four layers or, if none are wanted, something that leaves lots as they are. */
  static RandomLayers of(long seed, boolean areWanted, Fleet fleet, long tick, long leastTime) {
    Random random = new Random(new SplittableRandom(seed).split().nextLong());
    return new RandomLayers(random, areWanted ? 2 + random.nextInt(3) : 0, fleet, tick, leastTime);
  }

  Layers all() {
    return layers;
  }

  LotMix addTo(LotMix mix) {
    return mix.with(layers, mix.steps());
  }

  /** Puts most lots into a layer, from which they take what they do not name themselves. */
  LotTicket addTo(LotTicket lot) {
    if (layers.isEmpty() || random.nextInt(6) == 0) {
      return lot;
    }
    Layer layer = layers.all().get(random.nextInt(layers.all().size()));
    Optional<Mask> mask = layer.maskPool().map(pool -> Mask.named(pool.name(0)));
    return new LotTicket(
        lot.name(),
        lot.wafers(),
        lot.mask().shared() ? lot.mask() : mask.orElse(lot.mask()),
        lot.setup().or(layer::setup),
        lot.release(),
        lot.priority(),
        lot.due(),
        lot.weight(),
        lot.steppers().isEmpty() ? layer.steppers() : lot.steppers(),
        lot.stageTimes(),
        lot.waitedBeforeStart(),
        Optional.of(layer),
        layer.route());
  }

  private Layer layer(int index) {
    boolean sharesMask = random.nextInt(4) == 0;
    return new Layer(
        "layer" + index,
        random.nextBoolean() ? "" : "P" + random.nextInt(2),
        1 + random.nextInt(5),
        Stream.generate(this::route).filter(this::isAllowed).findFirst().orElseThrow(),
        sharesMask ? Optional.of("R0") : Optional.empty(),
        sharesMask ? OptionalInt.empty() : masks(),
        random.nextBoolean() ? Optional.empty() : Optional.of("F" + random.nextInt(3)),
        random.nextInt(4) == 0 ? someSteppers() : Set.of(),
        random.nextInt(6) == 0,
        random.nextInt(4) == 0
            ? Optional.of(new LotMix.Wafers(1 + random.nextInt(6)))
            : Optional.empty());
  }

  private OptionalInt masks() {
    return switch (random.nextInt(3)) {
      case 0 -> OptionalInt.empty();
      case 1 -> OptionalInt.of(2);
      default -> OptionalInt.of(Layer.MASK_EACH);
    };
  }

  private Set<Integer> someSteppers() {
    return random.ints(2, 1, fleet.size() + 1).boxed().collect(Collectors.toSet());
  }

  private Route route() {
    Map<String, Route> onKinds = new HashMap<>();
    for (Tool tool : fleet.tools()) {
      Route own = routeOver(tool.stages().stream().map(Stage::name).toList(), 0.15);
      if (random.nextBoolean() && !own.isUsual()) {
        tool.name().ifPresent(name -> onKinds.put(name, own));
      }
    }
    // Some layers skip nothing, and some nearly everything.
    Route general = routeOver(fleet.stageNames(), 0.25 * random.nextInt(4));
    return new Route(general.times(), general.skips(), onKinds);
  }

  private Route routeOver(List<String> stages, double chanceOfSkip) {
    Map<String, Distribution> times = new HashMap<>();
    Set<String> skips = new HashSet<>();
    for (String stage : stages) {
      if (random.nextDouble() < chanceOfSkip) {
        skips.add(stage);
      } else if (random.nextInt(3) == 0) {
        times.put(stage, stageTime());
      }
    }
    return new Route(times, skips, Map.of());
  }

  /** No route may skip a mask stage, or all the stages of a tool. */
  private boolean isAllowed(Route route) {
    for (Tool tool : fleet.tools()) {
      List<Stage> skipped = new ArrayList<>(tool.stages());
      skipped.removeIf(stage -> route.timeAt(tool, stage).isPresent());
      if (skipped.size() == tool.stages().size() || skipped.stream().anyMatch(Stage::mask)) {
        return false;
      }
    }
    return true;
  }

  private Distribution stageTime() {
    return random.nextInt(3) == 0
        ? new Distribution.Empirical(List.of(time(1), time(5)))
        : new Distribution.Fixed(time(5));
  }

  private long time(int mostMinutes) {
    long ticks =
        random.nextInt(5) == 0 ? 0 : random.nextLong(mostMinutes * Millis.MINUTE / tick + 1);
    return leastTime + tick * ticks;
  }
}
