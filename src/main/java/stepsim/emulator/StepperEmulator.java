package stepsim.emulator;

import static java.util.Objects.requireNonNull;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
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
  private final long wayOut;
  private final long maskChange;

  /** The batch, and after it the lots that the stepper already has waiting. */
  private final Job[] jobs;

  private final int batchSize;
  private final boolean portForEveryLot;
  private final boolean lateReleases;
  private final long[] soonestChambers;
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
    Steps steps = new Steps(tool, mode);
    WorkInProgress onPorts = new WorkInProgress(steps, state);
    List<Lot> all = Stream.concat(lots.stream(), state.waiting().stream()).toList();
    List<long[]> times = all.stream().map(lot -> steps.stepTimes(lot.recipeOn(stepper))).toList();
    Shortcut shortcut = new Shortcut(steps.steps(), times, onPorts.chambersFree());
    track = new Track(shortcut.steps());
    load = tool.load();
    wayOut = shortcut.delay() + tool.unload();
    maskChange = tool.maskChange();

    Map<Mask, Integer> masks = new HashMap<>();
    jobs = new Job[all.size()];
    for (int i = 0; i < jobs.length; i++) {
      Lot lot = all.get(i);
      jobs[i] =
          new Job(
              lot.wafers(),
              number(lot.mask(), masks),
              lot.release() - now,
              shortcut.times(times.get(i)));
    }

    batchSize = lots.size();
    lateReleases = lots.stream().anyMatch(lot -> lot.release() > now);
    portForEveryLot = tool.ports() >= state.onPorts().size() + all.size();
    long[] ports = portForEveryLot ? new long[1] : onPorts.portsFree(tool.ports());
    start = new Frontier(track.pack(shortcut.free()), ports);
    start.lastDeparture = state.downFor();
    start.mask = onPorts.mounted().map(mask -> number(mask, masks)).orElse(Frontier.NO_MASK);
    for (int waiting = lots.size(); waiting < jobs.length; waiting++) {
      append(start, waiting);
    }
    start.lastReturn = 0;
    soonestChambers = new long[tool.stages().size()];
    Arrays.setAll(
        soonestChambers,
        stage ->
            shortcut.soonest(steps.stepOf(stage), step -> track.soonest(start.chambers, step)));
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
    for (int position = 0; position < count; position++) {
      append(scratch, sequence[position]);
    }
    return scratch.lastReturn;
  }

  /** When each lot of the batch would be back if it were the first to be planned here. */
  public long[] returnsIfFirst() {
    Frontier scratch = newFrontier();
    long[] returns = new long[batchSize];
    for (int lot = 0; lot < batchSize; lot++) {
      scratch.copyFrom(start);
      returns[lot] = append(scratch, lot);
    }
    return returns;
  }

  /** Equation 3: when a lot that is put behind the frontier gets the port that comes free first. */
  public long departure(Frontier frontier, int lot) {
    long allowed = Math.max(jobs[lot].release, frontier.lastDeparture);
    return Math.max(allowed, frontier.ports[0]);
  }

  /** Puts one more lot behind the frontier, and returns when it is back in the stocker. */
  public long append(Frontier frontier, int lot) {
    Job job = jobs[lot];
    frontier.lastDeparture = departure(frontier, lot);
    if (job.mask != frontier.mask) {
      track.changeMask(frontier.chambers, maskChange);
      frontier.mask = job.mask;
    }
    long finished = track.pass(frontier.chambers, job.stepTimes, job.wafers, lastDocked(frontier));
    // Equation 2.
    long returned = finished + wayOut;
    if (!portForEveryLot) {
      FreeTimes.replaceFirst(frontier.ports, returned);
    }
    // Not simply this lot's: a small lot can pass the one before it.
    frontier.lastReturn = Math.max(frontier.lastReturn, returned);
    return returned;
  }

  /** Whether nothing but the chambers ties a lot to those before it, and no wafer can pass. */
  public boolean isFlowShop() {
    return portForEveryLot
        && !lateReleases
        && track.hasSingleChambers()
        && (maskChange == 0 || !track.hasAligner())
        && Arrays.stream(jobs, 0, batchSize).allMatch(job -> job.wafers == 1);
  }

  /** An empty sequence behind the work in hand. Only for a {@link #isFlowShop flow shop}. */
  public FlowShop newFlowShop() {
    boolean[] holdsWafer = track.holdsWafer();
    long[] free = new long[holdsWafer.length];
    Arrays.setAll(free, step -> track.soonest(start.chambers, step));
    free[0] = Math.max(free[0], soonestDeparture() + load);
    long[][] times =
        Arrays.stream(jobs, 0, batchSize).map(job -> job.stepTimes).toArray(long[][]::new);
    return new FlowShop(times, holdsWafer, free, wayOut);
  }

  /** When the lot appended last reaches its port. */
  long lastDocked(Frontier frontier) {
    return frontier.lastDeparture + load;
  }

  boolean hasPortForEveryLot() {
    return portForEveryLot;
  }

  boolean hasLateReleases() {
    return lateReleases;
  }

  /** No lot of the batch can leave the stocker before this. */
  long soonestDeparture() {
    return Math.max(start.lastDeparture, start.ports[0]);
  }

  /** No wafer of the batch can start at the stage before this. */
  long soonestChamber(int stage) {
    return soonestChambers[stage];
  }

  private static int number(Mask mask, Map<Mask, Integer> numbers) {
    numbers.putIfAbsent(mask, numbers.size());
    return requireNonNull(numbers.get(mask));
  }
}
