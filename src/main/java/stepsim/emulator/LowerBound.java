package stepsim.emulator;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.LongSummaryStatistics;
import java.util.Map;
import java.util.function.Function;
import java.util.function.ToLongFunction;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import stepsim.model.Lot;
import stepsim.model.Stepper;
import stepsim.model.Tool;

/**
 * A makespan that no plan for a batch can beat, whatever the fleet, masks, buffers and work in
 * hand. It is the greatest of four kinds of bound: by single lots, stages, ports and load.
 */
public final class LowerBound {
  private final List<Lot> lots;
  private final List<StepperEmulator> steppers;
  private final long masks;
  private final List<Workload> workloads;

  /** By stepper, then by lot. */
  private final List<List<Passage>> passages = new ArrayList<>();

  /** The batch must have a lot. */
  public LowerBound(Emulator emulator) {
    lots = emulator.lots();
    steppers = emulator.steppers();
    masks = lots.stream().map(Lot::mask).distinct().count();
    Map<Integer, List<Passage>> byKind = new HashMap<>();
    for (StepperEmulator one : steppers) {
      Stepper stepper = one.stepper();
      passages.add(
          byKind.computeIfAbsent(
              stepper.kind(),
              kind -> lots.stream().map(lot -> new Passage(lot, stepper)).toList()));
    }
    workloads =
        IntStream.range(0, steppers.size())
            .mapToObj(k -> Workload.tightest(steppers.get(k), lots, passages.get(k)))
            .toList();
  }

  public static long of(Emulator emulator) {
    return emulator.lots().isEmpty() ? 0 : new LowerBound(emulator).greatest();
  }

  public long greatest() {
    long byLoad = new SharedLoad(lots, workloads).bound();
    return LongStream.of(bySingleLots(), byStages(), byPorts(), byLoad).max().orElseThrow();
  }

  /** When the first aligner is through with the work that it has. */
  public long workInHand() {
    return steppers.stream()
        .mapToLong(one -> one.soonestChamber(one.stepper().tool().aligner()))
        .min()
        .orElseThrow();
  }

  /** One for each stepper, in order. */
  public List<Workload> workloads() {
    return workloads;
  }

  /** No lot is back sooner than if it went first, on the stepper that suits it best. */
  private long bySingleLots() {
    long[] soonest = new long[lots.size()];
    Arrays.fill(soonest, Long.MAX_VALUE);
    for (StepperEmulator stepper : steppers) {
      long[] returns = stepper.soonestReturns();
      for (int lot = 0; lot < soonest.length; lot++) {
        if (lots.get(lot).ticket().mayRunOn(stepper.stepper().number())) {
          soonest[lot] = Math.min(soonest[lot], returns[lot]);
        }
      }
    }
    return Arrays.stream(soonest).max().orElseThrow();
  }

  /** Any choice of one stage on each stepper gives a bound: the aligners, or all nth stages. */
  private long byStages() {
    List<Tool> tools = steppers.stream().map(one -> one.stepper().tool()).toList();
    long bound = byStage(tools.stream().mapToInt(Tool::aligner).toArray());
    int longest = tools.stream().mapToInt(tool -> tool.stages().size()).max().orElseThrow();
    for (int index = 0; index < longest; index++) {
      int nth = index;
      int[] stages =
          tools.stream().mapToInt(tool -> Math.min(nth, tool.stages().size() - 1)).toArray();
      bound = Math.max(bound, byStage(stages));
    }
    return bound;
  }

  /**
   * A stepper with two lots or more spends a lead-in, its work, its mask changes and a run-out. The
   * others hold one lot at most, and take the longest at best. Any number may be of each sort.
   */
  private long byStage(int[] stages) {
    int fleet = steppers.size();
    long[] work = leastOverSteppers((k, lot) -> passage(k, lot).work(stages[k]));
    long[] leadIns = new long[fleet];
    Arrays.setAll(leadIns, k -> leastOverLots(k, (unused, lot) -> leadIn(k, lot, stages[k])));
    // No two steppers open with the same lot, so all but one may lose more than their least.
    long[] leadInExtras = leastOverSteppers((k, lot) -> leadIn(k, lot, stages[k]) - leadIns[k]);
    long[] runOuts = leastOverSteppers((k, lot) -> passage(k, lot).runOut(stages[k]));
    Arrays.sort(leadIns);
    long maskChange = leastMaskChange(stages);

    long bound = lots.size() <= fleet ? 0 : Long.MAX_VALUE;
    long overhead = 0;
    for (int busy = 1; busy <= Math.min(fleet, lots.size() / 2); busy++) {
      overhead += leadIns[busy - 1] + leadInExtras[busy - 1] + runOuts[busy - 1];
      int theirLots = Math.max(2 * busy, lots.size() - (fleet - busy));
      long changes = Math.max(0, masks - fleet);
      long total = overhead + Arrays.stream(work, 0, theirLots).sum() + changes * maskChange;
      bound = Math.min(bound, (total + busy - 1) / busy);
    }
    return bound;
  }

  /** Each lot holds a port, and room in the stepper, for at least as long as it would alone. */
  private long byPorts() {
    if (steppers.stream().anyMatch(StepperEmulator::hasPortForEveryLot)) {
      return 0;
    }
    List<Tool> tools = steppers.stream().map(one -> one.stepper().tool()).toList();
    long[] ports = freeTimes(frontier -> frontier.ports);
    long lastLiftOff = byPlaces(ports, Passage::onPort);
    if (tools.stream().anyMatch(Tool::usesSidePlaces)) {
      long[] room = freeTimes(one -> one.room.length > 0 ? one.room : one.ports);
      lastLiftOff = Math.max(lastLiftOff, byPlaces(room, Passage::held));
    } else if (ports[ports.length - 1] == 0) {
      lastLiftOff = Math.max(lastLiftOff, byStaggeredPorts());
    }
    return lastLiftOff + tools.stream().mapToLong(Tool::returnTrip).min().orElseThrow();
  }

  private long[] freeTimes(Function<Frontier, long[]> places) {
    return steppers.stream()
        .flatMapToLong(one -> Arrays.stream(places.apply(one.newFrontier())))
        .sorted()
        .toArray();
  }

  private long byPlaces(long[] free, ToLongFunction<Passage> stay) {
    long[] stays = leastOverSteppers((k, lot) -> stay.applyAsLong(passage(k, lot)));
    long total = Arrays.stream(stays).sum();
    int used = 0;
    while (used < free.length && (used == 0 || free[used] < total / used)) {
      total += free[used++];
    }
    return Math.max(total / used, byBusiestPorts(stays, free));
  }

  /** Lots are whole, so those left over after equal rounds give some ports a round more. */
  private static long byBusiestPorts(long[] shortestFirst, long[] free) {
    int busiest = shortestFirst.length % free.length;
    if (busiest == 0) {
      return 0;
    }
    int theirLots = busiest * (shortestFirst.length / free.length + 1);
    return free[0] + Arrays.stream(shortestFirst, 0, theirLots).sum() / busiest;
  }

  /** For like steppers with all ports free. A plan that leaves a port short of lots fares worse. */
  private long byStaggeredPorts() {
    Tool tool = steppers.get(0).stepper().tool();
    int aligner = tool.aligner();
    boolean alike =
        steppers.stream().allMatch(one -> one.stepper().kind() == steppers.get(0).stepper().kind());
    if (!alike || tool.ports() == 1 || tool.stages().get(aligner).chambers() > 1) {
      return 0;
    }
    long maskChange = tool.maskStage().isPresent() && masks == lots.size() ? tool.maskChange() : 0;
    PortStagger stagger =
        new PortStagger(passages.get(0), steppers.size(), tool.ports(), aligner, maskChange);
    LongSummaryStatistics alone =
        passages.get(0).stream().mapToLong(Passage::held).summaryStatistics();
    long ports = (long) tool.ports() * steppers.size();
    long start = stagger.atStart();
    long end = stagger.atEnd();
    long ifOneIsUnused = alone.getSum() / (ports - 1);
    long ifOneHasASingleLot = (alone.getSum() - alone.getMax()) / (ports - 1);
    // Both losses count only if no lot is both the first and the last on its port.
    return Math.max(
        Math.min(ifOneIsUnused, (alone.getSum() + Math.max(start, end)) / ports),
        Math.min(ifOneHasASingleLot, (alone.getSum() + start + end) / ports));
  }

  private long leadIn(int stepper, int lot, int stage) {
    StepperEmulator emulator = steppers.get(stepper);
    long byArrival = emulator.soonestDeparture() + passage(stepper, lot).leadIn(stage);
    return Math.max(byArrival, emulator.soonestStart(stage, lot));
  }

  private long leastMaskChange(int[] stages) {
    long least = Long.MAX_VALUE;
    for (int k = 0; k < stages.length; k++) {
      Tool tool = steppers.get(k).stepper().tool();
      least = Math.min(least, tool.stages().get(stages[k]).mask() ? tool.maskChange() : 0);
    }
    return least;
  }

  private Passage passage(int stepper, int lot) {
    return passages.get(stepper).get(lot);
  }

  private interface Cost {
    long of(int stepper, int lot);
  }

  /** Each lot's least cost on a qualified stepper, smallest first. */
  private long[] leastOverSteppers(Cost cost) {
    long[] least = new long[lots.size()];
    Arrays.fill(least, Long.MAX_VALUE);
    for (int k = 0; k < steppers.size(); k++) {
      int number = steppers.get(k).stepper().number();
      for (int lot = 0; lot < least.length; lot++) {
        if (lots.get(lot).ticket().mayRunOn(number)) {
          least[lot] = Math.min(least[lot], cost.of(k, lot));
        }
      }
    }
    Arrays.sort(least);
    return least;
  }

  private long leastOverLots(int stepper, Cost cost) {
    return IntStream.range(0, lots.size())
        .mapToLong(lot -> cost.of(stepper, lot))
        .min()
        .orElseThrow();
  }
}
