package stepsim.emulator;

import static java.util.Objects.requireNonNull;

import java.util.Collections;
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
import stepsim.queue.SnapshotQueue;

/**
 * Finishes, on paper, the lots that a stepper has waiting. An overloaded stepper has more at every
 * boundary, but most were there at the one before. A few lots into them, the frontier is the one
 * from then, moved by a constant, and so the rest need no emulating.
 */
final class Backlog {
  private static final int LOTS_PER_MARK = 32;

  /** It only saves time: the frontiers are the same without it. */
  private static final Map<SnapshotQueue<Lot>, Marks> MARKS_OF_QUEUES =
      Collections.synchronizedMap(new WeakHashMap<>());

  private final Stepper stepper;
  private final Steps steps;
  private final Recursion recursion;
  private final List<Lot> lots;
  private final long now;
  private final Optional<Mask> mounted;
  private final Marks marks;

  /** The frontiers of one emulation before every so many lots, by their number in the queue. */
  private record Marks(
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
    this.now = now;
    this.steps = steps;
    this.recursion = recursion;
    this.mounted = mounted;
    Marks none = new Marks(stepper, steps.steps(), new Numbering<>(), new TreeMap<>());
    Marks known = none;
    if (lots instanceof SnapshotQueue.Snapshot<Lot> snapshot && mayBeSkipped()) {
      known = MARKS_OF_QUEUES.computeIfAbsent(snapshot.queue(), unused -> none);
    }
    boolean fits = known.stepper().equals(stepper) && known.steps().equals(steps.steps());
    marks = fits ? known : none;
  }

  static Done finish(
      StepperState state, long now, Steps steps, boolean dispatched, boolean portForEveryLot) {
    WorkInProgress held = new WorkInProgress(steps, state);
    Track track = new Track(steps.steps(), new long[steps.steps().size()]);
    Recursion recursion =
        Recursion.of(state.stepper().tool(), track, 0, dispatched, portForEveryLot);
    Frontier frontier = held.frontier(track.pack(held.chambersFree()), portForEveryLot);
    Backlog backlog = new Backlog(state, now, steps, recursion, held.mounted());
    synchronized (backlog.marks) {
      Numbering<String> families = backlog.marks.families();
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
    return lots.size() > LOTS_PER_MARK && !recursion.dispatched() && !recursion.portForEveryLot();
  }

  private void appendAll(Frontier frontier) {
    long first = lots instanceof SnapshotQueue.Snapshot<Lot> snapshot ? snapshot.firstNumber() : 0;
    long end = first + lots.size();
    NavigableMap<Long, Frontier> known = marks.frontiers();
    known.headMap(first, true).clear();
    NavigableMap<Long, Frontier> fresh = new TreeMap<>();
    NavigableMap<Long, Frontier> kept = fresh;
    long lead = 0;
    boolean released = true;
    for (long number = first; number < end; number++) {
      Frontier before = kept == fresh && number > first ? known.get(number) : null;
      OptionalLong ahead = before == null ? OptionalLong.empty() : frontier.leadOver(before);
      if (ahead.isPresent()) {
        number = requireNonNull(known.floorKey(end - 1));
        frontier.copyFrom(requireNonNull(known.get(number)));
        lead = ahead.getAsLong();
        frontier.moveBy(lead);
        kept = known;
      } else if (number % LOTS_PER_MARK == 0 && number > first && released) {
        Frontier mark = frontier.copy();
        mark.moveBy(-lead);
        kept.put(number, mark);
      }
      released &= append(frontier, (int) (number - first));
    }
    if (kept == fresh) {
      known.clear();
      known.putAll(fresh);
    }
  }

  /** Says whether the lot has been released. If not, its time would not move with the others. */
  private boolean append(Frontier frontier, int index) {
    Lot lot = lots.get(index);
    // Only whether the mask changes matters here.
    int mask = frontier.mask + (maskBefore(index).equals(Optional.of(lot.mask())) ? 0 : 1);
    int family = Job.familyOf(lot, stepper.tool(), marks.families());
    long[] times = steps.stepTimes(lot.recipeOn(stepper));
    Job job = new Job(lot.wafers(), mask, family, lot.release() - now, times);
    recursion.append(frontier, job, Recursion.departure(frontier, job), 0);
    return job.release() <= 0;
  }

  private Optional<Mask> maskBefore(int index) {
    return index == 0 ? mounted : Optional.of(lots.get(index - 1).mask());
  }
}
