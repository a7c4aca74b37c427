package stepsim.model;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.TreeMap;
import org.apache.commons.statistics.distribution.BinomialDistribution;

/** The mix of lots that are drawn, each independently of the others. */
record GeneratedMix(LotMix generator) implements Mix {
  private static final Mask FIRST_MASK = Mask.named("M1");

  @Override
  public double wafersPerLot() {
    return generator.meanWafersPerLot();
  }

  @Override
  public double meanTimeAt(Stage stage) {
    return stage.time().trueMean();
  }

  @Override
  public boolean drawsTimesAt(Stage stage) {
    return stage.time().isRandom();
  }

  @Override
  public boolean variesAt(Stage stage) {
    return drawsTimesAt(stage);
  }

  /** Ignores the draw of a lot's qualified steppers if every outcome allows the whole fleet. */
  @Override
  public boolean isRandomIn(Fleet fleet) {
    return tiesLotsIn(fleet) ? generator.isRandom() : generator.withoutQualified().isRandom();
  }

  @Override
  public boolean tiesLotsIn(Fleet fleet) {
    return generator.terms().qualified().stream()
        .anyMatch(share -> fleet.hasSteppersBeside(share.steppers()));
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
    return generator.masks().isPresent();
  }

  @Override
  public boolean hasFamilies() {
    return generator.setups().isPresent();
  }

  @Override
  public List<LotType> types() {
    List<LotTerms.Qualified> groups = new ArrayList<>(generator.terms().qualified());
    double untied = 1 - groups.stream().mapToDouble(LotTerms.Qualified::share).sum();
    groups.add(new LotTerms.Qualified(Math.max(0, untied), Set.of()));
    Mask mask = sharesMasks() ? FIRST_MASK : Mask.ownedBy("");
    List<LotType> types = new ArrayList<>();
    sharesBySize()
        .forEach(
            (wafers, share) -> {
              for (LotTerms.Qualified group : groups) {
                LotTicket lot = LotTicket.of("", wafers, mask, 0).onlyOn(group.steppers());
                types.add(new LotType(share * group.share(), lot));
              }
            });
    return types;
  }

  /** An empty lot is drawn again, so the sizes from 1 upwards share out its chance. */
  private Map<Integer, Double> sharesBySize() {
    if (generator.size() instanceof LotMix.Wafers fixed) {
      return Map.of(fixed.count(), 1.0);
    }
    BinomialDistribution survivors =
        BinomialDistribution.of(LotMix.FULL_LOT, ((LotMix.Yield) generator.size()).share());
    Map<Integer, Double> shares = new TreeMap<>();
    for (int wafers = 1; wafers <= LotMix.FULL_LOT; wafers++) {
      shares.put(wafers, survivors.probability(wafers) / survivors.survivalProbability(0));
    }
    return shares;
  }

  /** All masks are drawn equally often, so the first stands for each. */
  @Override
  public Optional<MaskUse> busiestMask(Stage aligner) {
    if (!sharesMasks()) {
      return Optional.empty();
    }
    double exposure = wafersPerLot() * meanTimeAt(aligner);
    return Optional.of(new MaskUse(FIRST_MASK, exposure / generator.masks().getAsInt()));
  }

  @Override
  public double maskChangesPerLot(int batch) {
    return sharesMasks() ? changesPerLot(generator.masks().getAsInt(), batch) : 1;
  }

  @Override
  public double setUpsPerLot(int batch) {
    return changesPerLot(generator.setups().orElse(1), batch);
  }

  /**
   * A sorted batch needs one change for each kind in it, except for the kind that the batch before
   * ended with. With 4 kinds, that is 3 changes in 4 lots if batches have one lot, and just under 3
   * in 20 if they have 20.
   */
  private static double changesPerLot(int kinds, int batch) {
    double chanceOfKindInBatch = 1 - StrictMath.pow(1 - 1.0 / kinds, batch);
    return (kinds - 1) * chanceOfKindInBatch / batch;
  }
}
