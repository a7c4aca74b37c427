package stepsim.emulator;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import stepsim.model.Tool;

/**
 * Bounds the makespan by the work of one stage on each stepper, such as the aligner. The stage
 * stands idle until the first wafer arrives, which is the lead-in. It then does all its work and
 * mask changes, and the last lot still needs a run-out to get back to the stocker. Only lots that
 * cannot skip the stage count, since the others need not wait for it.
 */
final class StageBound {
  private final List<StepperEmulator> steppers;
  private final long masks;
  private final Passages passages;

  StageBound(Emulator emulator, Passages passages, long masks) {
    steppers = emulator.steppers();
    this.masks = masks;
    this.passages = passages;
  }

  /**
   * Returns the greatest of a known bound and the stages' bounds. Any choice of one stage on each
   * stepper gives a bound, so this tries the aligners, then all first stages, all second stages and
   * so on.
   */
  long greatestWith(long known) {
    List<Tool> tools = steppers.stream().map(one -> one.stepper().tool()).toList();
    int[] aligners = tools.stream().mapToInt(Tool::aligner).toArray();
    long bound = Math.max(known, of(aligners));
    long longestWay =
        Arrays.stream(passages.least((k, lot) -> passages.of(k, lot).alone())).max().orElseThrow();
    int longest = tools.stream().mapToInt(tool -> tool.stages().size()).max().orElseThrow();
    for (int nth = 0; nth < longest; nth++) {
      int[] stages = new int[tools.size()];
      for (int k = 0; k < stages.length; k++) {
        stages[k] = Math.min(nth, tools.get(k).stages().size() - 1);
      }
      // Most stages are too far from the bottleneck to be worth working out.
      if (!Arrays.equals(stages, aligners) && roughly(stages) + 2 * longestWay > bound) {
        bound = Math.max(bound, of(stages));
      }
    }
    return bound;
  }

  /** Estimates the bound quickly, without lead-in, run-out and mask changes. */
  private long roughly(int[] stages) {
    long total = 0;
    for (long work : passages.least((k, lot) -> passages.of(k, lot).work(stages[k]))) {
      total += work;
    }
    for (int k = 0; k < stages.length; k++) {
      total +=
          Math.max(steppers.get(k).soonestDeparture(), steppers.get(k).soonestChamber(stages[k]));
    }
    return total / stages.length;
  }

  /**
   * Returns the bound for one stage on each stepper. A stepper with two lots or more is called
   * busy, and needs a lead-in, its work, its mask changes and a run-out. Each other stepper takes
   * at most one lot, which is at best one of the longest. A plan may have any number of busy
   * steppers, so the least result counts.
   */
  private long of(int[] stages) {
    int fleet = steppers.size();
    int[] visitors = sureToVisit(stages);
    int lots = visitors.length;
    if (lots <= fleet) {
      return 0;
    }
    long[] work =
        passages.leastSmallestFirst(visitors, (k, lot) -> passages.of(k, lot).work(stages[k]));
    long[] leadIns = new long[fleet];
    Arrays.setAll(leadIns, k -> leastLeadIn(k, stages[k], visitors));
    // No two steppers can start with the same lot, so some may lose more than their least lead-in.
    long[] leadInExtras =
        passages.leastSmallestFirst(visitors, (k, lot) -> leadIn(k, lot, stages[k]) - leadIns[k]);
    long[] runOuts =
        passages.leastSmallestFirst(visitors, (k, lot) -> passages.of(k, lot).runOut(stages[k]));
    Arrays.sort(leadIns);
    long changes = Math.max(0, masks - fleet) * leastMaskChange(stages);

    long bound = Long.MAX_VALUE;
    long overhead = 0;
    for (int busy = 1; busy <= Math.min(fleet, lots / 2); busy++) {
      overhead += leadIns[busy - 1] + leadInExtras[busy - 1] + runOuts[busy - 1];
      int theirLots = Math.max(2 * busy, lots - (fleet - busy));
      long total = overhead + Arrays.stream(work, 0, theirLots).sum() + changes;
      bound = Math.min(bound, (total + busy - 1) / busy);
    }
    return bound;
  }

  /** Returns the lots that visit the chosen stage on every stepper that is qualified for them. */
  private int[] sureToVisit(int[] stages) {
    long[] visits = passages.least((k, lot) -> passages.of(k, lot).skips(stages[k]) ? 0 : 1);
    return IntStream.range(0, visits.length).filter(lot -> visits[lot] > 0).toArray();
  }

  private long leastLeadIn(int stepper, int stage, int[] lots) {
    long least = Long.MAX_VALUE;
    for (int lot : lots) {
      least = Math.min(least, leadIn(stepper, lot, stage));
    }
    return least;
  }

  private long leadIn(int stepper, int lot, int stage) {
    StepperEmulator emulator = steppers.get(stepper);
    long byArrival = emulator.soonestDeparture() + passages.of(stepper, lot).leadIn(stage);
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
}
