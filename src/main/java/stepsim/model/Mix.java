package stepsim.model;

import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import stepsim.support.Internal;

/**
 * What the lots of a supply are like, taken together. The answers are expected values for generated
 * lots, and counts for a list.
 */
@Internal
public sealed interface Mix permits GeneratedMix, ListedMix {

  static Mix of(Supply supply) {
    return supply instanceof Supply.Listed list
        ? new ListedMix(list.lots())
        : of(((Supply.Generated) supply).mix());
  }

  static Mix of(LotMix generator) {
    return new GeneratedMix(generator);
  }

  double wafersPerLot();

  /**
   * Returns a wafer's mean time at the stage, in milliseconds. A wafer that skips the stage counts
   * with 0.
   */
  double meanTimeAt(Tool tool, Stage stage);

  /** Says whether some lot's time at the stage is drawn, and is neither fixed nor listed. */
  boolean drawsTimesAt(Tool tool, Stage stage);

  /** Says whether the time at the stage differs from lot to lot, be it drawn or listed. */
  boolean variesAt(Tool tool, Stage stage);

  /** Says whether the lots' sizes, masks, families or terms differ between replications. */
  boolean isRandomIn(Fleet fleet);

  /** Says whether some lots may not run on every stepper of the fleet. */
  boolean tiesLotsIn(Fleet fleet);

  boolean hasDueTimes();

  /** Says whether some lot has another weight than 1. */
  boolean hasWeights();

  /** Says whether an objective can count any lot: one with a weight and, if asked, a due time. */
  boolean someLotCounts(boolean needsDueTime);

  /** Returns the priority above which a lot is hot. There is none if no lot is hot. */
  OptionalInt usualPriority();

  /** Says whether some lots name a mask that others may need too. */
  boolean sharesMasks();

  /** Says whether some lots name a family that the track must be set up for. */
  boolean hasFamilies();

  /** Divides the lots into types, whose shares add up to 1. */
  List<LotType> types();

  /**
   * Returns the shared mask whose lots need the most time at an aligner, if any is shared. Each lot
   * counts on the tool that exposes it fastest.
   */
  Optional<MaskUse> busiestMask(List<Tool> tools);

  /**
   * Returns the share of the lots that need another mask than the lot before them.
   *
   * @param batch how many lots are sorted by mask at a time; 1 if lots run as they arrive
   */
  double maskChangesPerLot(int batch);

  /**
   * Returns the share of the lots that need a set-up of the track.
   *
   * @param batch how many lots are sorted by family at a time; 1 if lots run as they arrive
   */
  double setUpsPerLot(int batch);

  /**
   * How much one shared mask is needed.
   *
   * @param timePerLot its milliseconds of exposure, divided by all the lots of the mix
   */
  @Internal
  record MaskUse(Mask mask, double timePerLot) {}
}
