package stepsim.model;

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
   * Returns a wafer's mean time at the stage, in milliseconds. A list may give times of its own.
   */
  double meanTimeAt(Stage stage);

  /** Says whether some lot's time at the stage is drawn, and is neither fixed nor listed. */
  boolean drawsTimesAt(Stage stage);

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

  /** Returns the share of the wafers that need the most wanted of the shared masks. */
  double busiestMaskShare();

  /**
   * Returns how often a lot needs another mask than the lot before it.
   *
   * @param batch how many lots the control can choose from when it groups them
   */
  double maskChangesPerLot(Control control, int batch);

  /**
   * Returns how often a lot needs a set-up of the track, as a share of the lots.
   *
   * @param batch how many lots the control can choose from when it groups them
   */
  double setUpsPerLot(Control control, int batch);
}
