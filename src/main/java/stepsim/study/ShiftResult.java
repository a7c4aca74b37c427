package stepsim.study;

import java.util.List;
import java.util.Optional;
import stepsim.model.LotTimes;
import stepsim.support.Internal;

/**
 * One shift of one replication.
 *
 * @param number from 1
 * @param length less than a shift's where a list ends in it
 * @param makespans absent if the shift had no lots to plan
 * @param lotsPlanned top-ups included
 * @param stockerLots the time average of lots waiting in the stocker
 * @param backlog planned lots not yet back at the end of the shift
 * @param lotsWaiting those that have arrived and have no plan at the end of the shift
 */
public record ShiftResult(
    int replication,
    int number,
    boolean warmUp,
    long length,
    Optional<Makespans> makespans,
    long lotsPlanned,
    long lotsReturned,
    long wafersReturned,
    double stockerLots,
    long backlog,
    long lotsArrived,
    long lotsWaiting) {

  /**
   * From the shift's opening boundary until the last lot of its plan is back.
   *
   * @param earliestStart when that lot could start: 0, unless a single plan waits for a release
   */
  public record Makespans(long predicted, long simulated, long earliestStart) {
    public Makespans(long predicted, long simulated) {
      this(predicted, simulated, 0);
    }

    /**
     * Positive where the prediction is optimistic. Time before a release is no part of the base.
     */
    public double errorPercent() {
      long base = predicted >= earliestStart ? predicted : simulated;
      return 100.0 * (simulated - predicted) / Math.max(1, base - earliestStart);
    }

    public long absoluteError() {
      return Math.abs(simulated - predicted);
    }
  }

  /** One plan from empty tools, as the only shift of its replication. */
  @Internal
  public static ShiftResult ofPlan(int replication, Makespans makespans, List<LotTimes> lots) {
    long wafers = lots.stream().mapToLong(lot -> lot.lot().wafers()).sum();
    return new ShiftResult(
        replication,
        1,
        false,
        makespans.simulated(),
        Optional.of(makespans),
        lots.size(),
        lots.size(),
        wafers,
        0,
        0,
        lots.size(),
        0);
  }

  public long lotsNotBack() {
    return backlog + lotsWaiting;
  }

  /** The makespans, if they count towards the verdict. */
  public Optional<Makespans> validated() {
    return warmUp ? Optional.empty() : makespans;
  }
}
