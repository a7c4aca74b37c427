package stepsim.analysis.calibrate.fitting;

import java.util.BitSet;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;

/**
 * Describes one tool as its log shows it. Times are in milliseconds.
 *
 * @param stages every stage that any wafer visits, with the time that most lots have there
 * @param layers empty if the log names no recipes and all lots take one route
 * @param dock empty unless the log shows lots that waited for a port
 * @param trackSetup the set-up between two families of lots, or 0 if the log shows none
 * @param lotsAtOnce the most lots that were in the tool together, apart from rare overlaps
 * @param lead the time from a wafer's claiming its first chamber until the log has the wafer in;
 *     the model counts this time as part of the first stage
 * @param cameInTime the indexes of the lots that had to wait for earlier lots, and so would have
 *     gained nothing by coming sooner
 */
public record FittedTool(
    String name,
    List<FittedStage> stages,
    List<FittedLayer> layers,
    Optional<Aligner> aligner,
    double trackSetup,
    int lotsAtOnce,
    Optional<Dock> dock,
    Halts halts,
    double lead,
    BitSet cameInTime) {
  /**
   * Describes the stage that changes masks.
   *
   * @param stage the stage's index in the route
   * @param onArrival whether a mask change starts only once the lot's first wafer has arrived
   * @param changesSeen roughly how many lots show the mask change; if 0, the length of the change
   *     is an assumption
   */
  public record Aligner(
      int stage, double maskChange, Range range, boolean onArrival, int changesSeen) {}

  /**
   * Describes the ports, as lots that had to wait for one show them.
   *
   * @param turnaround the time from one lot's end until the next lot starts from the same port,
   *     which is the unload and the load together
   * @param waited the indexes of the lots that started just one turnaround after a port came free
   */
  public record Dock(int ports, double turnaround, BitSet waited) {}

  public FittedStage bottleneck() {
    return Collections.max(stages, Comparator.comparingDouble(FittedStage::pace));
  }
}
