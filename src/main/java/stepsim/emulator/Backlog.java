package stepsim.emulator;

import static java.util.Objects.requireNonNull;

import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.TreeMap;
import java.util.WeakHashMap;
import stepsim.model.Lot;
import stepsim.model.Mask;
import stepsim.model.Stepper;
import stepsim.model.StepperState;
import stepsim.support.SnapshotQueue;

/**
 * Finishes, on paper, the lots that a stepper has waiting. An overloaded stepper has more at every
 * boundary, but most were there at the one before. A few lots into them, the frontier is the one
 * from then, moved by a constant, and so the rest need no emulating.
 */
final class Backlog {
  private static final int LOTS_PER_CHECKPOINT = 32;

  /** It only saves time: the frontiers are the same without it. */
  private static final Map<SnapshotQueue<Lot>, Checkpoints> CHECKPOINTS_OF_QUEUES =
      Collections.synchronizedMap(new WeakHashMap<>());

  private final Stepper stepper;
  private final Steps steps;
  private final Recursion recursion;
  private final List<Lot> lots;
  private final long now;
  private final Optional<Mask> mounted;
  private final Checkpoints checkpoints;

  /** The number of the first lot in its queue. */
  private final long first;

  private boolean metLateRelease;

  /** The frontiers of one emulation before every so many lots, by their number in the queue. */
  private record Checkpoints(
      Stepper stepper,
      List<Steps.Step> steps,
      Numbering<String> families,
      NavigableMap<Long, Frontier> frontiers) {}

  /** How the stepper stands once it is through with all the lots that it has. */
  @SuppressWarnings("ArrayRecordComponent")
  record Done(Frontier frontier, long[][] free, Optional<Mask> mask, Optional<String> family) {}

  private Backlog(
      StepperState state, long now, Steps steps, Recursion recursion, Optional<Mask> mounted) {
    stepper = state.stepper();
    lots = state.waiting();
    first = lots instanceof SnapshotQueue.Snapshot<Lot> some ? some.firstNumber() : 0;
    this.now = now;
    this.steps = steps;
    this.recursion = recursion;
    this.mounted = mounted;
    Checkpoints none = new Checkpoints(stepper, steps.steps(), new Numbering<>(), new TreeMap<>());
    Checkpoints known = none;
    if (lots instanceof SnapshotQueue.Snapshot<Lot> snapshot && mayBeSkipped()) {
      known = CHECKPOINTS_OF_QUEUES.computeIfAbsent(snapshot.queue(), unused -> none);
    }
    boolean fits = known.stepper().equals(stepper) && known.steps().equals(steps.steps());
    checkpoints = fits ? known : none;
  }

  static Done finish(
      StepperState state, long now, Steps steps, boolean dispatched, boolean portForEveryLot) {
    WorkInProgress held = new WorkInProgress(steps, state);
    Track track = new Track(steps.steps(), new long[steps.steps().size()]);
    Recursion recursion =
        Recursion.of(state.stepper().tool(), track, 0, dispatched, portForEveryLot);
    Frontier frontier = held.frontier(track.pack(held.chambersFree()), portForEveryLot);
    Backlog backlog = new Backlog(state, now, steps, recursion, held.mounted());
    synchronized (backlog.checkpoints) {
      Numbering<String> families = backlog.checkpoints.families();
      frontier.family = held.family().map(families::of).orElse(Frontier.NO_FAMILY);
      backlog.appendAll(frontier);
      Optional<String> family =
          frontier.family == Frontier.NO_FAMILY
              ? Optional.empty()
              : Optional.of(families.nameOf(frontier.family));
      Optional<Mask> mask = backlog.maskBefore(backlog.lots.size());
      return new Done(frontier, track.unpack(frontier.chambers), mask, family);
    }
  }

  private boolean mayBeSkipped() {
    return lots.size() > LOTS_PER_CHECKPOINT && !recursion.dispatched() && !recursion.portForEveryLot();
  }

  private void appendAll(Frontier frontier) {
    NavigableMap<Long, Frontier> known = checkpoints.frontiers();
    known.headMap(first, true).clear();
    Map<Long, Frontier> fresh = new HashMap<>();
    for (int index = 0; index < lots.size(); index++) {
      Frontier before = known.get(first + index);
      OptionalLong lead = before == null ? OptionalLong.empty() : frontier.leadOver(before);
      if (lead.isPresent()) {
        resumeFromLastCheckpoint(frontier, lead.getAsLong());
        return;
      }
      if (getsCheckpoint(index)) {
        fresh.put(first + index, frontier.copy());
      }
      append(frontier, index);
    }
    known.clear();
    known.putAll(fresh);
  }

  /** Further checkpoints are set back by the lead, so that all stay those of one emulation. */
  private void resumeFromLastCheckpoint(Frontier frontier, long lead) {
    Map.Entry<Long, Frontier> last =
        requireNonNull(checkpoints.frontiers().lowerEntry(first + lots.size()));
    frontier.copyFrom(last.getValue());
    frontier.moveBy(lead);
    for (int index = (int) (last.getKey() - first); index < lots.size(); index++) {
      if (getsCheckpoint(index)) {
        Frontier checkpoint = frontier.copy();
        checkpoint.moveBy(-lead);
        checkpoints.frontiers().put(first + index, checkpoint);
      }
      append(frontier, index);
    }
  }

  /** Not behind a lot that is yet to be released, whose time would not move with the others. */
  private boolean getsCheckpoint(int index) {
    return index > 0 && (first + index) % LOTS_PER_CHECKPOINT == 0 && !metLateRelease;
  }

  private void append(Frontier frontier, int index) {
    Lot lot = lots.get(index);
    // Only whether the mask changes matters here.
    int mask = frontier.mask + (maskBefore(index).equals(Optional.of(lot.mask())) ? 0 : 1);
    int family = Job.familyOf(lot, stepper.tool(), checkpoints.families());
    long[] times = steps.stepTimes(lot.recipeOn(stepper));
    Job job = new Job(lot.wafers(), mask, family, lot.release() - now, times);
    recursion.append(frontier, job, Recursion.departure(frontier, job), 0);
    metLateRelease |= job.release() > 0;
  }

  private Optional<Mask> maskBefore(int index) {
    return index == 0 ? mounted : Optional.of(lots.get(index - 1).mask());
  }
}
