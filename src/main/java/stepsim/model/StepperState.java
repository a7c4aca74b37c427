package stepsim.model;

import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.function.Predicate;
import stepsim.support.Internal;
import stepsim.support.SnapshotQueue;

/**
 * A stepper as an observer sees it at one instant. It holds elapsed times only, so no draw that has
 * yet to finish can leak to a scheduler.
 *
 * @param mask the mask that is mounted or being mounted
 * @param maskChangeElapsed how long a mask change has been under way, if one is
 * @param onPorts in plan order
 * @param beside lots that were sent to a side place and have no port yet, in plan order
 * @param waiting lots planned earlier that are still in the stocker, in plan order
 * @param outages the stops that are under way
 */
public record StepperState(
    Stepper stepper,
    Optional<Mask> mask,
    OptionalLong maskChangeElapsed,
    TrackState track,
    List<LotOnPort> onPorts,
    List<LotBeside> beside,
    List<Lot> waiting,
    List<Outage> outages) {

  public StepperState {
    onPorts = List.copyOf(onPorts);
    beside = List.copyOf(beside);
    waiting = SnapshotQueue.unchanging(waiting);
    outages = List.copyOf(outages);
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

  /** How much longer the whole stepper is expected to stand still. */
  public long downFor() {
    return longest(outage -> outage.stage().isEmpty());
  }

  /** The same, with the repair of any chamber that no wafer can get round. */
  public long impassableFor() {
    List<Stage> stages = stepper.tool().stages();
    return longest(
        outage -> outage.stage().stream().allMatch(at -> stages.get(at).chambers() == 1));
  }

  private long longest(Predicate<Outage> counts) {
    return outages.stream().filter(counts).mapToLong(Outage::expectedRemaining).max().orElse(0);
  }

  /** The planned processing time that one stage still has to give, over all its chambers. */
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
