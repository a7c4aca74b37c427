package stepsim.study;

import java.util.List;
import java.util.Optional;
import stepsim.model.LotTimes;

/**
 * One shift of one replication.
 *
 * @param number from 1
 * @param length less than a shift's where a list ends in it
 * @param makespans absent if the shift had no lots to plan
 * @param lotsPlanned top-ups included
 * @param stockerLots the time average of lots waiting in the stocker
 * @param backlog planned lots not yet back at the end of the shift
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
    long backlog) {

  /** Both from the shift's opening boundary until the last lot of its plan is back. */
  public record Makespans(long predicted, long simulated) {
    /** Positive where the emulator is optimistic. */
    public double errorPercent() {
      return 100.0 * (simulated - predicted) / Math.max(1, predicted);
    }

    long absoluteError() {
      return Math.abs(simulated - predicted);
    }
  }

  /** One plan from empty tools, as the only shift of its replication. */
  static ShiftResult ofPlan(int replication, Makespans makespans, List<LotTimes> lots) {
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
        0);
  }

  /** The makespans, if they count towards the verdict. */
  public Optional<Makespans> validated() {
    return warmUp ? Optional.empty() : makespans;
  }
}
