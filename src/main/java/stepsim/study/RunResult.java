package stepsim.study;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import stepsim.model.LotTimes;
import stepsim.model.Scenario;
import stepsim.support.Internal;

/**
 * What a fleet delivers over many shifts, and how well the emulator foretold it.
 *
 * @param steppers each alone, in order of their numbers
 * @param load where the demand or the fleet changes, that of the worst period
 * @param lotsNeverPlanned the most in any replication: see {@link LotCounts}
 * @param shifts of every replication, warm-up included
 * @param firstLots of the first replication, in order of return
 * @param longRunFactor the capacity in the long run over that in the measured time; absent if the
 *     run had its fair share of stops
 * @param gantt of the first replication's first shift after the warm-up, if one was asked for
 * @param input the files that the study read, and the warnings about them
 * @param layers the figures of each layer's name, over its products, in the order of the scenario
 *     or the lot list; empty if the lots have no layers
 * @param products the same for each product
 * @param layerSharing the steppers of each layer of each product
 * @param groups the sets of steppers that some lots are confined to, tightest first, in the period
 *     that gives the load; empty if no lot is tied, or the run has no load
 * @param periods empty unless the demand or the fleet changes, or a list spans more than a week
 * @param goal empty if the scenario states no goal, or keeps lots always at hand
 */
public record RunResult(
    Scenario scenario,
    Performance fleet,
    Flow flow,
    List<Performance> steppers,
    List<StageLoad> stages,
    Validation validation,
    Optional<SupplyLoad> load,
    long lotsNeverPlanned,
    List<ShiftResult> shifts,
    List<LotTimes> firstLots,
    Optional<Gantt> gantt,
    List<Timing> timings,
    Tuning tuning,
    LotCounts lots,
    OptionalDouble longRunFactor,
    StudyInput input,
    List<LotFigures> layers,
    List<LotFigures> products,
    List<LayerSharing> layerSharing,
    List<GroupLoad> groups,
    List<Period> periods,
    Optional<GoalCheck> goal) {

  /** Keeps the memory of a long run flat. */
  public static final int MAX_LOTS_KEPT = 100_000;

  /** One point of utilization: less than that is a tie for a planner. */
  private static final double CLEAR_LEAD = 0.01;

  /** Makes a result whose lots have no layers. */
  @SuppressWarnings("checkstyle:ParameterNumber")
  public RunResult(
      Scenario scenario,
      Performance fleet,
      Flow flow,
      List<Performance> steppers,
      List<StageLoad> stages,
      Validation validation,
      Optional<SupplyLoad> load,
      long lotsNeverPlanned,
      List<ShiftResult> shifts,
      List<LotTimes> firstLots,
      Optional<Gantt> gantt,
      List<Timing> timings,
      Tuning tuning,
      LotCounts lots,
      OptionalDouble longRunFactor,
      StudyInput input) {
    this(
        scenario,
        fleet,
        flow,
        steppers,
        stages,
        validation,
        load,
        lotsNeverPlanned,
        shifts,
        firstLots,
        gantt,
        timings,
        tuning,
        lots,
        longRunFactor,
        input,
        List.of(),
        List.of(),
        List.of(),
        List.of(),
        List.of(),
        Optional.empty());
  }

  /** Makes a result that knows nothing of the files that it came from. */
  @SuppressWarnings("checkstyle:ParameterNumber")
  public RunResult(
      Scenario scenario,
      Performance fleet,
      Flow flow,
      List<Performance> steppers,
      List<StageLoad> stages,
      Validation validation,
      Optional<SupplyLoad> load,
      long lotsNeverPlanned,
      List<ShiftResult> shifts,
      List<LotTimes> firstLots,
      Optional<Gantt> gantt,
      List<Timing> timings,
      Tuning tuning,
      LotCounts lots,
      OptionalDouble longRunFactor) {
    this(
        scenario,
        fleet,
        flow,
        steppers,
        stages,
        validation,
        load,
        lotsNeverPlanned,
        shifts,
        firstLots,
        gantt,
        timings,
        tuning,
        lots,
        longRunFactor,
        StudyInput.NONE);
  }

  @Internal
  public RunResult withInput(StudyInput read) {
    return with(read, goal);
  }

  @Internal
  public RunResult withGoal(Optional<GoalCheck> check) {
    return with(input, check);
  }

  private RunResult with(StudyInput read, Optional<GoalCheck> check) {
    return new RunResult(
        scenario,
        fleet,
        flow,
        steppers,
        stages,
        validation,
        load,
        lotsNeverPlanned,
        shifts,
        firstLots,
        gantt,
        timings,
        tuning,
        lots,
        longRunFactor,
        read,
        layers,
        products,
        layerSharing,
        groups,
        periods,
        check);
  }

  /** Returns the start of the first period that is overloaded, in milliseconds from the start. */
  public Optional<Long> fallsBehindAt() {
    return periods.stream().filter(Period::isOverloaded).map(Period::from).findFirst();
  }

  /** Returns what was ignored or guessed in the input, such as a column with an unknown heading. */
  public List<String> warnings() {
    return input.warnings();
  }

  /** The busiest stage of those that process for longer than their aligner exposes and changes. */
  public Optional<StageLoad> stageBusierThanItsAligner() {
    return stages.stream()
        .filter(load -> load.utilization().mean() > alignerShare(load) + CLEAR_LEAD)
        .max(Comparator.comparingDouble(load -> load.utilization().mean()));
  }

  private double alignerShare(StageLoad load) {
    return steppers.subList(load.firstStepper() - 1, load.lastStepper()).stream()
        .mapToDouble(
            one ->
                one.aligner(AlignerState.EXPOSING).mean()
                    + one.aligner(AlignerState.CHANGING_MASK).mean())
        .average()
        .orElseThrow();
  }
}
