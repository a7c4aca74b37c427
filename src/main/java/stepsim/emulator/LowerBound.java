package stepsim.emulator;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import stepsim.model.Lot;

/**
 * A makespan that no plan for a batch can beat, whatever the fleet, masks, buffers and work in
 * hand. It is the greatest of four kinds of bound: by single lots, stages, ports and load.
 */
public final class LowerBound {
  private final Emulator emulator;
  private final List<StepperEmulator> steppers;
  private final Passages passages;
  private final List<Workload> workloads;
  private final List<long[]> soonestReturns;

  /** The batch must have a lot. */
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
    long known = Math.max(bySingleLots(), Math.max(byLoad, byPorts));
    return new StageBound(emulator, passages, masks).greatestWith(known);
  }

  /** When the first aligner is through with the work that it has. */
  public long workInHand() {
    return steppers.stream()
        .mapToLong(one -> one.soonestChamber(one.stepper().tool().aligner()))
        .min()
        .orElseThrow();
  }

  /** No lot is back from the stepper, counted from 0, before this. */
  public long soonestReturn(int stepper) {
    return Arrays.stream(soonestReturns.get(stepper)).min().orElseThrow();
  }

  /** One for each stepper, in order. */
  public List<Workload> workloads() {
    return workloads;
  }

  /** By lot: none is back sooner than if it went first, on the stepper that suits it best. */
  public long[] soonestReturns() {
    return passages.least((k, lot) -> soonestReturns.get(k)[lot]);
  }

  private long bySingleLots() {
    return Arrays.stream(soonestReturns()).max().orElseThrow();
  }
}
