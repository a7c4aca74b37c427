package stepsim.emulator;

import static java.util.Objects.requireNonNull;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import stepsim.model.EmulatorMode;
import stepsim.model.Lot;
import stepsim.model.Mask;
import stepsim.model.Stepper;
import stepsim.model.StepperState;
import stepsim.model.Tool;

/**
 * The recursion for one stepper and one batch of lots, which are named by their index in the batch.
 * It never changes once built and allocates nothing per lot: all progress is in a {@link Frontier}.
 */
public final class StepperEmulator {
  private final Stepper stepper;
  private final Track track;
  private final long load;
  private final long unload;
  private final long maskChange;
  private final Job[] batch;
  private final Frontier start;

  /** A lot, boiled down to what the inner loop reads. */
  private static final class Job {
    private final int wafers;
    private final int mask;
    private final long release;
    private final long[] stepTimes;

    private Job(int wafers, int mask, long release, long[] stepTimes) {
      this.wafers = wafers;
      this.mask = mask;
      this.release = release;
      this.stepTimes = stepTimes;
    }
  }

  StepperEmulator(StepperState state, long now, List<Lot> lots, EmulatorMode mode) {
    stepper = state.stepper();
    Tool tool = stepper.tool();
    track = new Track(tool, mode);
    load = tool.load();
    unload = tool.unload();
    maskChange = tool.maskChange();

    Map<Mask, Integer> maskNumbers = new HashMap<>();
    batch = lots.stream().map(lot -> job(lot, now, maskNumbers)).toArray(Job[]::new);

    // A port for every lot is as good as unlimited ports.
    int allLots = state.onPorts().size() + state.waiting().size() + lots.size();
    WorkInProgress onPorts = new WorkInProgress(track, state);
    start = onPorts.frontier(Math.min(tool.ports(), allLots));
    start.mask = onPorts.mounted().map(mask -> number(mask, maskNumbers)).orElse(Frontier.NO_MASK);
    for (Lot lot : state.waiting()) {
      append(start, job(lot, now, maskNumbers));
    }
  }

  public Stepper stepper() {
    return stepper;
  }

  /** A frontier that stands just after the work that the stepper already has. */
  public Frontier newFrontier() {
    return start.copy();
  }

  /**
   * Equation 4 for the first {@code count} lots of a sequence, after the work in hand.
   *
   * @param scratch overwritten with the frontier after the last lot
   * @return when the last of these lots is back, or 0 if there are none
   */
  public long makespan(Frontier scratch, int[] sequence, int count) {
    scratch.copyFrom(start);
    long makespan = 0;
    for (int position = 0; position < count; position++) {
      // Not simply the last lot's: a small lot can pass the one before it.
      makespan = Math.max(makespan, append(scratch, sequence[position]));
    }
    return makespan;
  }

  /** Puts one more lot behind the frontier, and returns when it is back in the stocker. */
  public long append(Frontier frontier, int lot) {
    return append(frontier, batch[lot]);
  }

  private long append(Frontier frontier, Job job) {
    // Equation 3, with the port that comes free first.
    long allowed = Math.max(job.release, frontier.lastDeparture);
    frontier.lastDeparture = Math.max(allowed, frontier.ports[0]);
    if (job.mask != frontier.mask && track.maskStep() >= 0) {
      frontier.chambers[track.offset(track.maskStep())] += maskChange;
      frontier.mask = job.mask;
    }
    long finished = track.pass(frontier.chambers, job.stepTimes, job.wafers, lastDocked(frontier));
    // Equation 2.
    long returned = finished + unload;
    FreeTimes.replaceSoonest(frontier.ports, 0, frontier.ports.length, returned);
    return returned;
  }

  /** When the lot appended last reaches its port. */
  long lastDocked(Frontier frontier) {
    return frontier.lastDeparture + load;
  }

  private Job job(Lot lot, long now, Map<Mask, Integer> maskNumbers) {
    long[] stepTimes = track.stepTimes(lot.recipeOn(stepper));
    return new Job(lot.wafers(), number(lot.mask(), maskNumbers), lot.release() - now, stepTimes);
  }

  private static int number(Mask mask, Map<Mask, Integer> numbers) {
    numbers.putIfAbsent(mask, numbers.size());
    return requireNonNull(numbers.get(mask));
  }
}
