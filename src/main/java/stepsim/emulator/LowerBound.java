package stepsim.emulator;

import java.util.Arrays;
import java.util.List;
import java.util.function.ToLongFunction;
import java.util.stream.IntStream;
import stepsim.model.Lot;

/**
 * Computes a makespan that no plan for a batch can beat, whatever the fleet, masks, buffers and
 * work in hand. A search can stop when it reaches the bound. The bound is the greatest of four: the
 * slowest single lot, {@link StageBound}, {@link PortBound} and {@link SharedLoad}.
 *
 * <p>The bounds by stages and by ports say how far the {@link UpTime} clock of some stepper must
 * run. They do not say of which, so they count the stops of the stepper that loses least by then.
 * The other two bounds count each stepper's own stops.
 */
public final class LowerBound {
  private final Emulator emulator;
  private final List<StepperEmulator> steppers;
  private final Passages passages;
  private final List<Workload> workloads;
  private final List<long[]> soonestReturns;

  /** Prepares the bounds for a batch, which must have at least one lot. */
  public LowerBound(Emulator emulator) {
    this.emulator = emulator;
    steppers = emulator.steppers();
    passages = new Passages(emulator);
    soonestReturns = steppers.stream().map(StepperEmulator::soonestReturns).toList();
    workloads =
        IntStream.range(0, steppers.size())
            .mapToObj(k -> Workload.tightest(steppers.get(k), emulator.lots(), passages.on(k)))
            .toList();
  }

  public static long of(Emulator emulator) {
    return emulator.lots().isEmpty() ? 0 : new LowerBound(emulator).greatest();
  }

  public long greatest() {
    long masks = emulator.lots().stream().map(Lot::mask).distinct().count();
    long byLoad = new SharedLoad(emulator.lots(), workloads).bound();
    long byPorts = new PortBound(emulator, passages, masks).value();
    long known = Math.max(bySingleLots(), byLoad);
    long knownOnClock = leastAmongSteppers(one -> one.returnOnClock(known));
    long onClock =
        new StageBound(emulator, passages, masks).greatestWith(Math.max(knownOnClock, byPorts));
    return Math.max(known, leastAmongSteppers(one -> one.realReturn(onClock)));
  }

  /**
   * Returns a share of the time that the batch adds to the work in hand, if it ends at the bound. A
   * share of the whole makespan would let a long backlog excuse a bad plan.
   */
  public long slack(double share, long bound) {
    return (long) (share * Math.max(0, bound - workInHand()));
  }

  /** Returns the soonest time at which any aligner has finished the work that it already has. */
  private long workInHand() {
    return leastAmongSteppers(
        one -> one.realReturn(one.soonestChamber(one.stepper().tool().aligner())));
  }

  /** Returns a time before which no lot is back from the stepper with this index. */
  public long soonestReturn(int stepper) {
    return Arrays.stream(soonestReturns.get(stepper)).min().orElseThrow();
  }

  /** Returns each stepper's workload, in the order of the fab state. */
  public List<Workload> workloads() {
    return workloads;
  }

  /**
   * Returns the soonest that each lot can be back, which is if it goes first on its best stepper.
   */
  public long[] soonestReturns() {
    return passages.least((k, lot) -> soonestReturns.get(k)[lot]);
  }

  private long bySingleLots() {
    return Arrays.stream(soonestReturns()).max().orElseThrow();
  }

  private long leastAmongSteppers(ToLongFunction<StepperEmulator> time) {
    return steppers.stream().mapToLong(time).min().orElseThrow();
  }
}
