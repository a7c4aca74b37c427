package stepsim.model;

import java.util.OptionalInt;

/** The mix of lots that are drawn, each independently of the others. */
record GeneratedMix(LotMix generator) implements Mix {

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
  public double busiestMaskShare() {
    return sharesMasks() ? 1.0 / generator.masks().getAsInt() : 0;
  }

  @Override
  public double maskChangesPerLot(Control control, int batch) {
    if (!sharesMasks()) {
      return 1;
    }
    boolean grouped = !control.dispatches() || control.heeds(Control.Concern.MASKS);
    return changesPerLot(generator.masks().getAsInt(), grouped, batch);
  }

  /**
   * Counts only on grouping by family. A generated lot's family is independent of its mask, so
   * grouping by mask saves no set-ups.
   */
  @Override
  public double setUpsPerLot(Control control, int batch) {
    return changesPerLot(
        generator.setups().orElse(1), control.heeds(Control.Concern.SETUPS), batch);
  }

  /**
   * Estimates how often a lot needs another mask or family than the lot before it. With 4 kinds in
   * random order, 3 lots in 4 need a change. Grouping a batch of 20 lots leaves one change per
   * kind, or 4 in 20. Grouping is never taken to be worse than random order.
   */
  private static double changesPerLot(int kinds, boolean grouped, int batch) {
    double inRandomOrder = 1 - 1.0 / kinds;
    double runTogether = (double) kinds / Math.max(1, batch);
    return grouped ? Math.min(inRandomOrder, runTogether) : inRandomOrder;
  }
}
