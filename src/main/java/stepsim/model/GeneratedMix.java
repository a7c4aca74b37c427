package stepsim.model;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Stream;
import org.apache.commons.statistics.distribution.BinomialDistribution;

/** The mix of lots that are drawn, each independently of the others. */
record GeneratedMix(LotMix generator) implements Mix {
  /**
   * With more kinds than this, each kind's sizes are stood in for by the two that lie around their
   * mean. Work grows evenly with the size, so little is lost, and thousands of layers stay quick.
   */
  private static final int MOST_KINDS_WITH_ALL_SIZES = 100;

  @Override
  public double wafersPerLot() {
    return generator.meanWafersPerLot();
  }

  @Override
  public double meanTimeAt(Tool tool, Stage stage) {
    double usual = stage.time().trueMean();
    double excess = 0;
    double wafers = 0;
    for (Layer layer : generator.layers().all()) {
      double own = layer.share() * LotMix.meanWafers(layer.size().orElse(generator.size()));
      excess += own * (MeanWork.meanOf(layer.route().timeAt(tool, stage)) - usual);
      wafers += own;
    }
    return excess == 0 ? usual : Math.max(0, usual + excess / wafers);
  }

  @Override
  public boolean drawsTimesAt(Tool tool, Stage stage) {
    return timesAt(tool, stage).flatMap(Optional::stream).anyMatch(Distribution::isRandom);
  }

  @Override
  public boolean variesAt(Tool tool, Stage stage) {
    return drawsTimesAt(tool, stage) || timesAt(tool, stage).distinct().limit(2).count() > 1;
  }

  private Stream<Optional<Distribution>> timesAt(Tool tool, Stage stage) {
    return kinds().map(kind -> kind.route().timeAt(tool, stage));
  }

  /** Ignores the draw of a lot's qualified steppers if every outcome allows the whole fleet. */
  @Override
  public boolean isRandomIn(Fleet fleet) {
    return tiesLotsIn(fleet) ? generator.isRandom() : generator.withoutQualified().isRandom();
  }

  @Override
  public boolean tiesLotsIn(Fleet fleet) {
    return kinds()
        .anyMatch(
            kind ->
                fleet.hasSteppersBeside(kind.steppers())
                    || (kind.isDedicated() && fleet.size() > 1));
  }

  @Override
  public boolean hasDueTimes() {
    return generator.terms().dueAfter().isPresent();
  }

  @Override
  public boolean hasWeights() {
    return generator.terms().hotShare() > 0 && generator.terms().hotWeight() != 1;
  }

  /**
   * Needs to look only at the lots' terms. Either all generated lots have a due time or none has,
   * and only hot lots can have a weight other than 1.
   */
  @Override
  public boolean someLotCounts(boolean needsDueTime) {
    boolean someHaveWeight = generator.terms().hotShare() < 1 || generator.terms().hotWeight() > 0;
    return someHaveWeight && (hasDueTimes() || !needsDueTime);
  }

  @Override
  public OptionalInt usualPriority() {
    return generator.terms().hotShare() > 0 ? OptionalInt.of(0) : OptionalInt.empty();
  }

  @Override
  public boolean sharesMasks() {
    return kinds().anyMatch(kind -> kind.masks().isPresent());
  }

  @Override
  public boolean hasFamilies() {
    return kinds().anyMatch(kind -> kind.families().isPresent());
  }

  @Override
  public List<LotType> types() {
    List<LotKind> kinds = kinds().toList();
    Function<LotMix.Size, Map<Integer, Double>> sizes =
        kinds.size() > MOST_KINDS_WITH_ALL_SIZES
            ? GeneratedMix::aroundMean
            : GeneratedMix::sharesBySize;
    Map<LotMix.Size, Map<Integer, Double>> known = new HashMap<>();
    List<LotType> types = new ArrayList<>();
    for (LotKind kind : kinds) {
      Mask mask = kind.masks().map(pool -> Mask.named(pool.name(0))).orElse(Mask.ownedBy(""));
      known
          .computeIfAbsent(kind.size(), sizes)
          .forEach(
              (wafers, share) -> {
                LotTicket lot =
                    LotTicket.of("", wafers, mask, 0)
                        .onlyOn(kind.steppers())
                        .inLayer(kind.layer(), kind.route());
                types.add(new LotType(share * kind.share(), lot));
              });
    }
    return types;
  }

  /** An empty lot is drawn again, so the sizes from 1 upwards share out its chance. */
  private static Map<Integer, Double> sharesBySize(LotMix.Size size) {
    if (size instanceof LotMix.Wafers fixed) {
      return Map.of(fixed.count(), 1.0);
    }
    BinomialDistribution survivors =
        BinomialDistribution.of(LotMix.FULL_LOT, ((LotMix.Yield) size).share());
    Map<Integer, Double> shares = new TreeMap<>();
    for (int wafers = 1; wafers <= LotMix.FULL_LOT; wafers++) {
      shares.put(wafers, survivors.probability(wafers) / survivors.survivalProbability(0));
    }
    return shares;
  }

  private static Map<Integer, Double> aroundMean(LotMix.Size size) {
    double mean = LotMix.meanWafers(size);
    int below = (int) mean;
    return below == mean
        ? Map.of(below, 1.0)
        : new TreeMap<>(Map.of(below, below + 1 - mean, below + 1, mean - below));
  }

  /** The masks of a pool are drawn equally often, so the first stands for each. */
  @Override
  public Optional<MaskUse> busiestMask(List<Tool> tools) {
    Map<String, Double> exposure = new LinkedHashMap<>();
    for (LotKind kind : kinds().toList()) {
      double time =
          kind.share()
              * LotMix.meanWafers(kind.size())
              * MeanWork.leastExposure(tools, kind.route()::timeAt);
      kind.masks()
          .ifPresent(pool -> exposure.merge(pool.name(0), time / pool.count(), Double::sum));
    }
    return exposure.entrySet().stream()
        .max(Map.Entry.comparingByValue())
        .map(busiest -> new MaskUse(Mask.named(busiest.getKey()), busiest.getValue()));
  }

  /** A lot with a mask of its own needs a change, and so does the next lot with a shared mask. */
  @Override
  public double maskChangesPerLot(int batch) {
    Map<NamePool, Double> pools = sharesOf(LotKind::masks);
    double own = Math.max(0, 1 - sum(pools));
    return own + changesPerLot(pools, batch);
  }

  /** A lot without a family runs on any set-up, so only the lots that name one count. */
  @Override
  public double setUpsPerLot(int batch) {
    Map<NamePool, Double> pools = sharesOf(LotKind::families);
    double named = sum(pools);
    pools.replaceAll((pool, share) -> share / named);
    return named * changesPerLot(pools, Math.max(1, batch * named));
  }

  /**
   * A sorted batch needs one change for each name in it, unless the batch before ended with that
   * name. With 4 masks, that is 3 changes in 4 lots if batches have one lot, and just under 3 in 20
   * if they have 20.
   */
  private static double changesPerLot(Map<NamePool, Double> pools, double batch) {
    double changes = 0;
    for (Map.Entry<NamePool, Double> pool : pools.entrySet()) {
      double chance = pool.getValue() / pool.getKey().count();
      double isInBatch = 1 - StrictMath.pow(Math.max(0, 1 - chance), batch);
      changes += pool.getKey().count() * isInBatch * Math.max(0, 1 - chance);
    }
    return changes / batch;
  }

  private Map<NamePool, Double> sharesOf(Function<LotKind, Optional<NamePool>> poolOf) {
    Map<NamePool, Double> shares = new LinkedHashMap<>();
    kinds()
        .forEach(
            kind ->
                poolOf
                    .apply(kind)
                    .ifPresent(pool -> shares.merge(pool, kind.share(), Double::sum)));
    return shares;
  }

  private static double sum(Map<NamePool, Double> shares) {
    return shares.values().stream().mapToDouble(Double::doubleValue).sum();
  }

  /** Returns the kinds that can arrive. */
  private Stream<LotKind> kinds() {
    return generator.kinds().stream().filter(kind -> kind.share() > 0);
  }
}
