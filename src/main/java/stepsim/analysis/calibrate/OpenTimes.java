package stepsim.analysis.calibrate;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import stepsim.analysis.calibrate.fitting.FittedLayer;
import stepsim.analysis.calibrate.fitting.FittedTool;
import stepsim.model.LotMix;
import stepsim.model.Scenario;
import stepsim.model.Tool;

/**
 * Asks whether the times that a log leaves open could change an answer. A stage whose wafers were
 * always blocked may be much faster than it seems. That does not matter for today's throughput, but
 * it does once the scanner is faster. So each claim is tried on the fastest and on the slowest tool
 * that the log allows.
 */
final class OpenTimes {
  /** A small lot on a small dock is as far from most logs as a user is likely to ask. */
  private static final int FEW_PORTS = 2;

  private static final int FEW_WAFERS = 5;

  /** The rarer layers of a log with more than this are not tried alone. */
  private static final int MOST_LAYERS_TRIED = 30;

  /** The lots of the log's own mix are drawn into a sequence of this length. */
  private static final int LOTS_IN_MIX = 24;

  private final FittedTool fit;
  private final int ports;
  private final int usualWafers;
  private final Map<FixedTimes.Choice, FixedTimes> tools = new EnumMap<>(FixedTimes.Choice.class);

  OpenTimes(Scenario saved, Tool tool, FittedTool fit, int usualWafers) {
    this.fit = fit;
    this.usualWafers = usualWafers;
    ports = tool.ports();
    for (FixedTimes.Choice choice : FixedTimes.Choice.values()) {
      tools.put(choice, new FixedTimes(saved, tool, fit, choice));
    }
  }

  /** Returns the greatest share by which the open times could move an answer of this kind. */
  double reach(Claim claim) {
    return designs(claim).stream().mapToDouble(this::reach).max().orElse(0);
  }

  private double reach(FixedTimes.Design design) {
    ToDoubleFunction<FixedTimes.Choice> time =
        choice -> Math.max(1, requireNonNull(tools.get(choice)).timePerLot(design));
    double saved = time.applyAsDouble(FixedTimes.Choice.AS_SAVED);
    return Math.max(
        Math.abs(saved / time.applyAsDouble(FixedTimes.Choice.FASTEST) - 1),
        Math.abs(saved / time.applyAsDouble(FixedTimes.Choice.SLOWEST) - 1));
  }

  private List<FixedTimes.Design> designs(Claim claim) {
    List<FittedLayer> mix = ownMix();
    return switch (claim) {
      case THROUGHPUT -> List.of(new FixedTimes.Design(ports, usualWafers, mix, Set.of()));
      case PORTS ->
          List.of(
              new FixedTimes.Design(FEW_PORTS, FEW_WAFERS, mix, Set.of()),
              new FixedTimes.Design(Tool.UNLIMITED, FEW_WAFERS, mix, Set.of()),
              new FixedTimes.Design(FEW_PORTS, LotMix.FULL_LOT, mix, Set.of()));
      case CHAMBERS ->
          slowStages()
              .map(stages -> new FixedTimes.Design(ports, usualWafers, mix, stages))
              .toList();
      case MIX ->
          fit.layers().stream()
              .sorted(Comparator.comparingInt(layer -> -layer.lots()))
              .limit(MOST_LAYERS_TRIED)
              .map(layer -> new FixedTimes.Design(ports, usualWafers, List.of(layer), Set.of()))
              .toList();
    };
  }

  /** A user would speed up the slowest stage, the aligner, or both. */
  private Stream<Set<String>> slowStages() {
    String slowest = fit.bottleneck().name();
    String aligner = fit.aligner().map(one -> fit.stages().get(one.stage()).name()).orElse(slowest);
    return Stream.of(List.of(slowest), List.of(aligner), List.of(slowest, aligner))
        .map(Set::copyOf)
        .distinct();
  }

  /**
   * Returns layers in proportion to their lots, in an order that is shuffled but always the same.
   */
  private List<FittedLayer> ownMix() {
    List<FittedLayer> ofLots =
        fit.layers().stream()
            .flatMap(layer -> Collections.nCopies(layer.lots(), layer).stream())
            .toList();
    List<FittedLayer> mix = new ArrayList<>();
    for (int lot = 0; lot < LOTS_IN_MIX && !ofLots.isEmpty(); lot++) {
      mix.add(ofLots.get((int) ((lot + 0.5) * ofLots.size() / LOTS_IN_MIX)));
    }
    Collections.shuffle(mix, new Random(0));
    return mix;
  }
}
