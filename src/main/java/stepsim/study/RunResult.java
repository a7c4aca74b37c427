package stepsim.study;

import java.util.List;
import java.util.Optional;
import stepsim.model.LotTimes;
import stepsim.model.Scenario;

/**
 * What a fleet delivers over many shifts, and how well the emulator foretold it.
 *
 * @param steppers each alone, in order of their numbers
 * @param lotsNeverPlanned listed lots that arrive after the last shift has opened
 * @param shifts of every replication, warm-up included
 * @param firstLots of the first replication, in order of return
 */
public record RunResult(
    Scenario scenario,
    Performance fleet,
    Flow flow,
    List<Performance> steppers,
    List<StageLoad> stages,
    Validation validation,
    Optional<Overload> overload,
    long lotsNeverPlanned,
    List<ShiftResult> shifts,
    List<LotTimes> firstLots,
    List<Timing> timings) {

  /** Keeps the memory of a long run flat. */
  public static final int MAX_LOTS_KEPT = 100_000;
}
