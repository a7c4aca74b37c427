package stepsim.emulator;

import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import stepsim.model.EmulatorMode;
import stepsim.model.Lot;
import stepsim.model.Mask;
import stepsim.model.Stepper;
import stepsim.model.StepperState;
import stepsim.model.Tool;
import stepsim.support.Cancellation;

/**
 * Emulates one batch of lots on one stepper, behind the work that the stepper already has. Lots are
 * named by their index in the batch. A caller takes a {@link #newFrontier new frontier} and appends
 * lots to it one by one. All progress is kept in that frontier, so threads can share the emulator,
 * and appending a lot allocates nothing.
 */
public final class StepperEmulator {
  private final Stepper stepper;
  private final Recursion recursion;
  private final Track track;
  private final DockTimes dock;
  private final Job[] jobs;
  private final boolean[] qualified;
  private final long[] soonestChambers;
  private final Frontier start;

  /** This is made when a search first needs it. If two threads race, both make an equal one. */
  private volatile @Nullable BackwardRecursion backward;

  StepperEmulator(
      StepperState state, long now, List<Lot> lots, EmulatorMode mode, boolean dispatched) {
    Cancellation.check();
    stepper = state.stepper();
    Tool tool = stepper.tool();
    Steps steps = new Steps(tool, mode);
    int held = state.onPorts().size() + state.beside().size() + state.waiting().size();
    boolean portForEveryLot = tool.ports() >= held + lots.size();
    Backlog.Done before = Backlog.finish(state, now, steps, dispatched, portForEveryLot);

    List<long[]> times = lots.stream().map(lot -> steps.stepTimes(lot.recipeOn(stepper))).toList();
    KeptSteps kept = new KeptSteps(steps.steps(), times, before.free());
    track = new Track(kept.steps(), kept.setBack());
    recursion = Recursion.of(tool, track, kept.delay(), dispatched, portForEveryLot);
    dock = recursion.dock();

    Numbering<Mask> masks = new Numbering<>();
    Numbering<String> families = new Numbering<>();
    jobs = new Job[lots.size()];
    qualified = new boolean[lots.size()];
    for (int i = 0; i < jobs.length; i++) {
      Lot lot = lots.get(i);
      qualified[i] = lot.ticket().mayRunOn(stepper.number());
      int mask = masks.of(lot.mask());
      int family = Job.familyOf(lot, tool, families);
      jobs[i] = new Job(lot.wafers(), mask, family, lot.release() - now, kept.times(times.get(i)));
    }
    start = new Frontier(track.pack(kept.free()), before.frontier().ports, before.frontier().room);
    start.lastDeparture = before.frontier().lastDeparture;
    start.mask = before.mask().map(masks::of).orElse(Frontier.NO_MASK);
    start.family = before.family().map(families::of).orElse(Frontier.NO_FAMILY);
    soonestChambers = new long[tool.stages().size()];
    Arrays.setAll(
        soonestChambers,
        stage -> kept.soonest(steps.stepOf(stage), step -> track.soonest(start.chambers, step)));
  }

  public Stepper stepper() {
    return stepper;
  }

  public boolean isQualifiedFor(int lot) {
    return qualified[lot];
  }

  /** Returns the frontier after the work that the stepper already has. */
  public Frontier newFrontier() {
    return start.copy();
  }

  /** Resets a frontier to the state of a {@link #newFrontier new one}, without allocating. */
  public void restart(Frontier frontier) {
    frontier.copyFrom(start);
  }

  /**
   * Emulates the first {@code count} lots of a sequence behind the work in hand (equation 4).
   *
   * @param scratch This is overwritten with the frontier after the last lot.
   * @return when the last of these lots is back, or 0 if there are none
   */
  public long makespan(Frontier scratch, int[] sequence, int count) {
    scratch.copyFrom(start);
    for (int position = 0; position < count; position++) {
      append(scratch, sequence[position]);
    }
    return scratch.lastReturn;
  }

  /**
   * Returns the soonest that each lot can be back from this stepper, which is if the lot goes
   * first.
   */
  public long[] soonestReturns() {
    Frontier scratch = newFrontier();
    long[] returns = new long[jobs.length];
    for (int lot = 0; lot < jobs.length; lot++) {
      scratch.copyFrom(start);
      scratch.lastDeparture = departure(start, lot);
      long docked = dock.soonestDocked(scratch.lastDeparture, start.ports[0]);
      returns[lot] = recursion.fromPort(scratch, jobs[lot], docked, 0);
    }
    return returns;
  }

  /** Returns when the lot would leave the stocker if it came next (equation 3). */
  public long departure(Frontier frontier, int lot) {
    return Recursion.departure(frontier, jobs[lot]);
  }

  /** Adds a lot to the frontier, and returns when the lot is back in the stocker. */
  public long append(Frontier frontier, int lot) {
    return append(frontier, lot, departure(frontier, lot), 0);
  }

  /**
   * Adds a lot that may have to wait for its mask, and returns when the lot is back.
   *
   * @param departure The lot leaves the stocker at this time, which must not be before {@link
   *     #departure}.
   * @param maskArrival The mask change cannot start before this time.
   */
  public long append(Frontier frontier, int lot, long departure, long maskArrival) {
    return recursion.append(frontier, jobs[lot], departure, maskArrival);
  }

  /** Returns when the aligner has finished the frontier's lots. The tool must have a mask stage. */
  public long alignerFree(Frontier frontier) {
    return track.alignerFree(frontier.chambers);
  }

  /**
   * Returns whether the batch is a classic flow shop here: lots of one wafer on single chambers,
   * with no waits for ports, releases, masks or set-ups.
   */
  public boolean isFlowShop() {
    return hasPortForEveryLot()
        && Arrays.stream(jobs).allMatch(job -> job.release() <= 0)
        && track.hasSingleChambers()
        && (recursion.maskChange() == 0 || !track.hasAligner())
        && Arrays.stream(jobs)
            .allMatch(job -> job.wafers() == 1 && job.family() == Frontier.NO_FAMILY);
  }

  /** Returns an empty sequence behind the work in hand. Call it only if {@link #isFlowShop}. */
  public FlowShop newFlowShop() {
    boolean[] holdsWafer = track.holdsWafer();
    long[] free = new long[holdsWafer.length];
    Arrays.setAll(free, step -> track.soonest(start.chambers, step));
    free[0] = Math.max(free[0], soonestDeparture() + dock.load());
    long[][] times = Arrays.stream(jobs).map(job -> job.stepTimes()).toArray(long[][]::new);
    return new FlowShop(times, holdsWafer, free, recursion.wayOff() + dock.returnTrip());
  }

  int lots() {
    return jobs.length;
  }

  long release(int lot) {
    return jobs[lot].release();
  }

  BackwardRecursion backward() {
    BackwardRecursion known = backward;
    if (known == null) {
      known = new BackwardRecursion(recursion, jobs, start);
      backward = known;
    }
    return known;
  }

  /** Returns when the lot would be on its port if it came next. */
  long docked(Frontier frontier, int lot) {
    return dock.docked(departure(frontier, lot), frontier.ports[0]);
  }

  boolean hasPortForEveryLot() {
    return recursion.portForEveryLot();
  }

  /** Returns a time before which no lot of the batch can leave the stocker. */
  long soonestDeparture() {
    return start.nextDeparture();
  }

  /** Returns a time before which no wafer of the batch can start at the stage. */
  long soonestChamber(int stage) {
    return soonestChambers[stage];
  }

  /** Returns {@link #soonestChamber} plus any mask change that the lot needs if it goes first. */
  long soonestStart(int stage, int lot) {
    boolean changes = stepper.tool().stages().get(stage).mask() && jobs[lot].mask() != start.mask;
    return soonestChambers[stage] + (changes ? recursion.maskChange() : 0);
  }
}
