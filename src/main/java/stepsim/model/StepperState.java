package stepsim.model;

import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.function.Predicate;
import stepsim.support.Internal;
import stepsim.support.SnapshotQueue;

/**
 * A stepper as an observer sees it at one instant. The state says how long each step has lasted,
 * and never when the step will really end, so a scheduler cannot see the future.
 *
 * @param mask the mask that is mounted or being mounted; empty if there is none
 * @param maskChangeElapsed the milliseconds for which a mask change has been under way; empty if
 *     none is under way
 * @param onPorts the lots that hold a port, in plan order
 * @param beside lots that were sent to a side place and have no port yet, in plan order
 * @param waiting lots planned earlier that are still in the stocker, in plan order
 * @param outages the stops that are under way
 * @param calendar the maintenance to come. It is empty in shift planning and dispatching, unless
 *     the scenario sets {@code scheduler.knows-maintenance}
 */
public record StepperState(
    Stepper stepper,
    Optional<Mask> mask,
    OptionalLong maskChangeElapsed,
    TrackState track,
    List<LotOnPort> onPorts,
    List<LotBeside> beside,
    List<Lot> waiting,
    List<Outage> outages,
    StopCalendar calendar) {

  public StepperState {
    onPorts = List.copyOf(onPorts);
    beside = List.copyOf(beside);
    waiting = SnapshotQueue.unchanging(waiting);
    outages = List.copyOf(outages);
  }

  /** Makes a state with an empty calendar. */
  @SuppressWarnings("checkstyle:ParameterNumber")
  public StepperState(
      Stepper stepper,
      Optional<Mask> mask,
      OptionalLong maskChangeElapsed,
      TrackState track,
      List<LotOnPort> onPorts,
      List<LotBeside> beside,
      List<Lot> waiting,
      List<Outage> outages) {
    this(
        stepper,
        mask,
        maskChangeElapsed,
        track,
        onPorts,
        beside,
        waiting,
        outages,
        StopCalendar.EMPTY);
  }

  @Internal
  public static StepperState empty(Stepper stepper) {
    return new StepperState(
        stepper,
        Optional.empty(),
        OptionalLong.empty(),
        TrackState.NEW,
        List.of(),
        List.of(),
        List.of(),
        List.of());
  }

  @Internal
  public StepperState withoutCalendar() {
    return new StepperState(
        stepper, mask, maskChangeElapsed, track, onPorts, beside, waiting, outages);
  }

  /**
   * Returns how many more milliseconds the whole stepper is expected to stand still, or 0 if it is
   * running.
   */
  public long downFor() {
    return longest(outage -> outage.stage().isEmpty());
  }

  /**
   * Returns for how many more milliseconds no wafer is expected to get through the stepper. Unlike
   * {@link #downFor}, this also counts the repair of a stage's only chamber.
   */
  public long impassableFor() {
    List<Stage> stages = stepper.tool().stages();
    return longest(
        outage -> outage.stage().stream().allMatch(at -> stages.get(at).chambers() == 1));
  }

  private long longest(Predicate<Outage> counts) {
    return outages.stream().filter(counts).mapToLong(Outage::expectedRemaining).max().orElse(0);
  }

  /**
   * Returns the planned milliseconds of processing that the stepper's lots still need at a stage,
   * summed over the stage's chambers. Stages count from 0.
   */
  public long workLeftAt(int stage) {
    long work = 0;
    for (LotOnPort onPort : onPorts) {
      long perWafer = onPort.lot().recipeOn(stepper).time(stage);
      for (WaferState wafer : onPort.wafers()) {
        if (wafer.stage() < stage) {
          work += perWafer;
        } else if (wafer.stage() == stage && wafer.step() != WaferState.Step.BLOCKED) {
          work += Math.max(0, perWafer - wafer.elapsed());
        }
      }
    }
    for (LotBeside one : beside) {
      work += one.lot().workAt(stepper, stage);
    }
    for (Lot lot : waiting) {
      work += lot.workAt(stepper, stage);
    }
    return work;
  }
}
