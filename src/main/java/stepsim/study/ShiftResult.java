package stepsim.study;

import java.util.List;
import java.util.Optional;
import stepsim.model.LotTimes;
import stepsim.support.Internal;

/**
 * The figures of one shift of one replication.
 *
 * @param number the shift's number, from 1
 * @param length the shift's milliseconds, which are fewer than usual if a lot list ends in the
 *     shift
 * @param makespans the predicted and simulated makespan; empty if the shift had no plan
 * @param lotsPlanned the lots planned in the shift, including those added between boundaries to
 *     keep a saturated stepper busy
 * @param stockerLots the time average of lots waiting in the stocker
 * @param backlog planned lots not yet back at the end of the shift
 * @param lotsWaiting lots that have arrived and have no plan at the end of the shift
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
   * The predicted and the simulated milliseconds from the shift's opening boundary until the last
   * lot of its plan is back.
   *
   * @param earliestStart when that lot could start, in milliseconds from the boundary; 0 unless a
   *     single plan waits for a lot's release
   */
  public record Makespans(long predicted, long simulated, long earliestStart) {
    public Makespans(long predicted, long simulated) {
      this(predicted, simulated, 0);
    }

    /**
     * Returns the emulator's error as a percentage of the predicted makespan, which is positive if
     * the simulation took longer. Time before the earliest start is left out of the base: with 110
     * min predicted, 111 min simulated and an earliest start at 10 min, the error is 1%.
     */
    public double errorPercent() {
      return 100.0 * (simulated - predicted) / errorBase();
    }

    /**
     * Returns the milliseconds that {@link #errorPercent} is a share of. A prediction that lies
     * before the earliest start gives no such time, so the simulated time is used then.
     */
    public long errorBase() {
      return Math.max(1, (predicted >= earliestStart ? predicted : simulated) - earliestStart);
    }

    public long absoluteError() {
      return Math.abs(simulated - predicted);
    }
  }

  /** Describes one plan from empty tools as if it were the only shift of its replication. */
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

  /**
   * Returns the makespans that count towards the verdict on the emulator. The result is empty for a
   * warm-up shift, and for a shift without a plan.
   */
  public Optional<Makespans> validated() {
    return warmUp ? Optional.empty() : makespans;
  }
}
