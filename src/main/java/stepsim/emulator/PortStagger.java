package stepsim.emulator;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.function.ToLongFunction;

/**
 * Port time that like steppers lose at the start and the end of a plan. The first lots all take
 * their ports at once but pass the aligner one by one, and the last ones leave it one by one.
 */
final class PortStagger {
  /** Keeps the choice of lots quick; leaving some ports out of the count is still a bound. */
  private static final int MOST_PLACES = 64;

  private final List<Passage> lots;
  private final int steppers;
  private final int ports;
  private final int aligner;
  private final long maskChange;
  private final List<long[]> startCosts;
  private final List<long[]> endCosts;

  /** The aligner must have one chamber, and the mask change must come between any two lots. */
  PortStagger(List<Passage> lots, int steppers, int ports, int aligner, long maskChange) {
    this.lots = lots;
    this.steppers = steppers;
    this.ports = ports;
    this.aligner = aligner;
    this.maskChange = maskChange;
    startCosts = placesAtStart(mostRanks(1));
    endCosts = placesAtEnd(mostRanks(1));
  }

  /** Holds if every port gets a lot, and is free from the start. */
  long atStart() {
    return least(startCosts);
  }

  /** Holds if every port gets a lot. */
  long atEnd() {
    return least(endCosts);
  }

  /** Holds if every port gets two lots, so that the smallest cannot serve at both ends. */
  long atBothEnds() {
    int ranks = mostRanks(2);
    boolean sameRanks = ranks == mostRanks(1);
    List<long[]> costs = new ArrayList<>(sameRanks ? startCosts : placesAtStart(ranks));
    costs.addAll(sameRanks ? endCosts : placesAtEnd(ranks));
    return least(costs);
  }

  private List<long[]> placesAtStart(int ranks) {
    return places(ranks, lot -> lot.untilDone(aligner), this::beforeAligner);
  }

  private List<long[]> placesAtEnd(int ranks) {
    return places(
        ranks, lot -> lot.held() - beforeAligner(lot), lot -> lot.held() - lot.untilDone(aligner));
  }

  /**
   * What each lot would cost at each rank of each stepper. The outermost lot holds up all the
   * others by its span, and each further one holds up those beyond it by its turn at the aligner,
   * less the slack that they would have spent anyway.
   */
  private List<long[]> places(
      int ranks, ToLongFunction<Passage> span, ToLongFunction<Passage> slack) {
    long[][] costs = new long[ranks][lots.size()];
    for (int i = 0; ranks > 0 && i < lots.size(); i++) {
      Passage lot = lots.get(i);
      costs[0][i] = (ranks - 1) * (span.applyAsLong(lot) + maskChange);
      for (int rank = 1; rank < ranks; rank++) {
        costs[rank][i] =
            (ranks - 1 - rank) * (lot.work(aligner) + maskChange) - slack.applyAsLong(lot);
      }
    }
    return Arrays.stream(costs).flatMap(rank -> Collections.nCopies(steppers, rank).stream()).toList();
  }

  private static long least(List<long[]> costs) {
    return costs.isEmpty() ? 0 : Math.max(0, CheapestChoice.total(costs));
  }

  private long beforeAligner(Passage lot) {
    return lot.alone() - lot.fromStart(aligner);
  }

  private int mostRanks(int ends) {
    return Math.min(ports, Math.min(MOST_PLACES, lots.size()) / (ends * steppers));
  }
}
