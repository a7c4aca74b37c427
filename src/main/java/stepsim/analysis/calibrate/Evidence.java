package stepsim.analysis.calibrate;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import stepsim.analysis.calibrate.fitting.ClockStep;
import stepsim.analysis.calibrate.fitting.FittedLayer;
import stepsim.analysis.calibrate.fitting.FittedStage;
import stepsim.analysis.calibrate.log.LoggedLot;
import stepsim.analysis.calibrate.log.StageStays;
import stepsim.analysis.calibrate.log.WaferStays;
import stepsim.measure.statistics.Robust;
import stepsim.model.Millis;
import stepsim.model.Scenario;
import stepsim.study.Estimate;

/**
 * Holds the saved model to the parts of one tool's log that bear on each claim. Two errors can
 * cancel in throughput, so throughput alone backs none of the other claims.
 */
final class Evidence {
  /**
   * The lots that bear on a claim must be predicted within this share on average, besides chance.
   */
  private static final double LOT_TOLERANCE = 0.02;

  /**
   * A stay includes waits, which small errors elsewhere shift from stage to stage. So it may be off
   * by this share.
   */
  private static final double STAY_TOLERANCE = 0.15;

  /** A lot is too fast for the model if it beats the model's luckiest time by this share. */
  private static final double TOO_FAST = 0.05;

  /** So many of a log's lots may have a wrong time. */
  private static final double WRONG_LOTS = 0.02;

  private final PlayedLog played;

  Evidence(PlayedLog played) {
    this.played = played;
  }

  /** Returns why the log does not back the claim, or nothing if it does. */
  Optional<String> against(Claim claim) {
    return switch (claim) {
      case THROUGHPUT -> Optional.empty();
      case PORTS -> againstPorts();
      case CHAMBERS -> againstChambers();
      case MIX -> againstMix();
    };
  }

  /**
   * Returns the first of the lots that are faster than the model allows, unless wrong times can
   * explain them.
   */
  Optional<LoggedLot> tooFastLot(Scenario saved) {
    FixedTimes luckiest =
        new FixedTimes(saved, played.tool, played.seen, FixedTimes.Choice.LUCKIEST);
    Map<String, FittedLayer> layers = new HashMap<>();
    played.seen.layers().forEach(layer -> layers.put(layer.name(), layer));
    record Kind(int wafers, String layer) {}
    Map<Kind, Double> least = new HashMap<>();
    double rounding = 2 * played.log.stays().map(ClockStep::of).orElse((double) Millis.MINUTE / 2);
    List<LoggedLot> fast = new ArrayList<>();
    for (int index = played.covered.first(); index < played.covered.until(); index++) {
      LoggedLot lot = played.log.lots().get(index);
      double time =
          least.computeIfAbsent(
              new Kind(lot.wafers(), lot.needs().layer().orElse("")),
              kind ->
                  luckiest.timeAlone(kind.wafers(), Optional.ofNullable(layers.get(kind.layer()))));
      if ((double) (lot.end() - lot.start()) < (1 - TOO_FAST) * time - rounding) {
        fast.add(lot);
      }
    }
    return fast.size() > WRONG_LOTS * played.covered.lots().count()
        ? Optional.of(fast.get(0))
        : Optional.empty();
  }

  /** Only a lot that no other held up shows how long a lot needs its port. */
  private Optional<String> againstPorts() {
    BitSet telling = new BitSet();
    played.seen.dock().ifPresent(dock -> telling.or(dock.waited()));
    long busyUntil = Long.MIN_VALUE;
    for (int lot = 0; lot < played.covered.until(); lot++) {
      telling.set(lot, telling.get(lot) || played.start(lot) >= busyUntil);
      busyUntil = Math.max(busyUntil, played.end(lot));
    }
    int[] lots = played.covered.lots().filter(telling::get).toArray();
    if (lots.length == 0) {
      return Optional.of("no lot met an empty tool or waited for a port");
    }
    return arePredicted(lots)
        ? Optional.empty()
        : Optional.of("the model misses the lots that met an empty tool or waited for a port");
  }

  private Optional<String> againstChambers() {
    if (played.log.stays().isEmpty()) {
      return Optional.of("a lot history shows no stages");
    }
    List<FittedStage> stages = played.seen.stages();
    double transfers = stages.stream().mapToDouble(stage -> stage.evidence().transfer()).sum();
    for (int index = 0; index < stages.size(); index++) {
      FittedStage stage = stages.get(index);
      if (!stage.sharesModulesWith().isEmpty()) {
        return Optional.of(stage.name() + " shares its modules with another step");
      }
      int at = index;
      double real = realStay(index) + stage.evidence().transfer();
      double inModel =
          played.atRealStarts.stream().mapToDouble(one -> one.meanStay(at)).average().orElseThrow();
      if (!stage.isBuffer()
          && Math.abs(inModel - real) > STAY_TOLERANCE * real + transfers / stages.size()) {
        return Optional.of(
            "wafers stay longer or shorter at " + stage.name() + " than in the model");
      }
    }
    return Optional.empty();
  }

  private Optional<String> againstMix() {
    if (played.seen.layers().size() < 2) {
      return Optional.of("it shows only one recipe");
    }
    Map<String, List<Integer>> byLayer =
        played
            .covered
            .lots()
            .boxed()
            .collect(
                Collectors.groupingBy(
                    lot -> played.log.lots().get(lot).needs().layer().orElse(""),
                    TreeMap::new,
                    Collectors.toList()));
    return byLayer.entrySet().stream()
        .filter(
            layer -> !arePredicted(layer.getValue().stream().mapToInt(Integer::intValue).toArray()))
        .findFirst()
        .map(layer -> "the model misses the lots of " + layer.getKey());
  }

  private boolean arePredicted(int[] lots) {
    double real = 0;
    double[] sums = new double[played.atRealStarts.size()];
    for (int lot : lots) {
      real += played.realTimeInTool(lot);
      double[] times = played.playedTimesInTool(lot);
      Arrays.setAll(sums, replication -> sums[replication] + times[replication]);
    }
    // The log is one more run, so it may differ from the mean as much as the replications do.
    double chance =
        Estimate.of(sums).interval().orElseThrow().halfWidth() * Math.sqrt(sums.length + 1.0);
    return Math.abs(Robust.mean(sums) - real) <= LOT_TOLERANCE * real + chance;
  }

  private double realStay(int index) {
    WaferStays stays = played.log.stays().orElseThrow();
    StageStays stage = stays.stages().get(index);
    return IntStream.range(stays.firstWafer(played.covered.first()), stays.wafers())
        .filter(stage::isLogged)
        .mapToLong(
            wafer ->
                played.clock.applyAsLong(stage.out(wafer))
                    - played.clock.applyAsLong(stage.in(wafer)))
        .average()
        .orElse(0);
  }
}
