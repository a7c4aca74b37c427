package stepsim.scheduler.paper;

import java.util.Arrays;
import java.util.List;
import stepsim.emulator.Emulator;
import stepsim.emulator.StepperEmulator;
import stepsim.model.EmulatorMode;
import stepsim.model.FabState;
import stepsim.model.Lot;
import stepsim.scheduler.PriorityRule;

/**
 * Turns a chromosome into one sequence for each stepper, by the paper's procedure Job_Allocation.
 * The order is cut into consecutive parts whose loads match the steppers' shares. Lots on an
 * unqualified stepper are then moved, and hot lots are brought forward.
 *
 * <p>The decoder holds the sequences of the chromosome that it decoded last. It runs for every
 * evaluation, so it allocates nothing unless hot lots are yet to be released.
 */
final class Decoder {
  private final Loads loads;
  private final boolean[][] qualified;
  private final boolean allQualified;
  private final int[] priorityRank;
  private final int[] rankStarts;
  private final PriorityRule rule;

  /** This list is empty unless hot lots are yet to be released, when priorities depend on times. */
  private final List<StepperEmulator> emulators;

  private final int[] stepperOfLot;
  private final double[] planned;
  private final int[] nextOfRank;
  private final int[] byPriority;
  private final int[][] sequences;
  private final int[] lengths;

  Decoder(FabState state, List<Lot> lots, EmulatorMode mode) {
    int steppers = state.steppers().size();
    loads = new Loads(state, lots, mode);
    qualified = new boolean[steppers][lots.size()];
    for (int k = 0; k < steppers; k++) {
      int number = state.steppers().get(k).stepper().number();
      for (int lot = 0; lot < lots.size(); lot++) {
        qualified[k][lot] = lots.get(lot).ticket().mayRunOn(number);
      }
    }
    allQualified = lots.stream().allMatch(lot -> lot.ticket().steppers().isEmpty());

    int[] priorities = lots.stream().mapToInt(lot -> lot.ticket().priority()).toArray();
    int[] levels = Arrays.stream(priorities).distinct().sorted().toArray();
    priorityRank =
        Arrays.stream(priorities)
            .map(p -> levels.length - 1 - Arrays.binarySearch(levels, p))
            .toArray();
    rankStarts = new int[levels.length + 1];
    for (int rank : priorityRank) {
      rankStarts[rank + 1]++;
    }
    Arrays.parallelPrefix(rankStarts, Integer::sum);
    rule = new PriorityRule(lots, state.time());
    emulators = rule.dependsOnTimes() ? new Emulator(state, lots, mode).steppers() : List.of();

    stepperOfLot = new int[lots.size()];
    planned = new double[steppers];
    nextOfRank = new int[levels.length];
    byPriority = new int[lots.size()];
    sequences = new int[steppers][lots.size()];
    lengths = new int[steppers];
  }

  void decode(int[] genes) {
    cut(genes);
    if (!allQualified) {
      moveUnqualified(genes);
    }
    Arrays.fill(lengths, 0);
    for (int lot : nextOfRank.length > 1 && emulators.isEmpty() ? sortByPriority(genes) : genes) {
      int stepper = stepperOfLot[lot];
      sequences[stepper][lengths[stepper]++] = lot;
    }
    for (int k = 0; k < emulators.size(); k++) {
      System.arraycopy(
          rule.arrange(emulators.get(k), sequences[k], lengths[k]), 0, sequences[k], 0, lengths[k]);
    }
  }

  /** Returns the stepper's lots in a reused array, of which the first {@link #length} are valid. */
  int[] sequence(int stepper) {
    return sequences[stepper];
  }

  int length(int stepper) {
    return lengths[stepper];
  }

  /**
   * Assigns the lots to steppers in order. A lot ends at most one stepper's part, even if its load
   * passes several thresholds. A part ends early if its next lot would run into a stop, since that
   * lot would wait out the whole stop.
   */
  private void cut(int[] genes) {
    int stepper = firstWithShare(0);
    int last = lengths.length - 1;
    long running = 0;
    double room = loads.roomBeforeStop(stepper);
    for (int lot : genes) {
      while (stepper < last && loads.on(stepper, lot) > room) {
        stepper = firstWithShare(stepper + 1);
        room = loads.roomBeforeStop(stepper);
      }
      stepperOfLot[lot] = stepper;
      room -= loads.on(stepper, lot);
      running += loads.common(lot);
      if (stepper < last && running > loads.threshold(stepper)) {
        stepper = firstWithShare(stepper + 1);
        room = loads.roomBeforeStop(stepper);
      }
    }
  }

  /** Skips the steppers that have so much work in hand that they get no share of the batch. */
  private int firstWithShare(int from) {
    int stepper = from;
    while (stepper < lengths.length - 1 && !loads.hasShare(stepper)) {
      stepper++;
    }
    return stepper;
  }

  private void moveUnqualified(int[] genes) {
    for (int k = 0; k < planned.length; k++) {
      planned[k] = loads.inHand(k);
    }
    for (int lot : genes) {
      int stepper = stepperOfLot[lot];
      if (qualified[stepper][lot]) {
        planned[stepper] += loads.on(stepper, lot);
      }
    }
    for (int lot : genes) {
      if (!qualified[stepperOfLot[lot]][lot]) {
        int stepper = leastLoadedFor(lot);
        stepperOfLot[lot] = stepper;
        planned[stepper] += loads.on(stepper, lot);
      }
    }
  }

  private int leastLoadedFor(int lot) {
    int least = -1;
    for (int k = 0; k < planned.length; k++) {
      if (qualified[k][lot] && (least < 0 || planned[k] < planned[least])) {
        least = k;
      }
    }
    return least;
  }

  /** Puts hotter lots first by a counting sort, which keeps the order of lots of equal priority. */
  private int[] sortByPriority(int[] genes) {
    System.arraycopy(rankStarts, 0, nextOfRank, 0, nextOfRank.length);
    for (int lot : genes) {
      byPriority[nextOfRank[priorityRank[lot]]++] = lot;
    }
    return byPriority;
  }
}
