package stepsim.emulator;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.function.ToLongFunction;

/**
 * Bounds the port time that like steppers lose at the start and the end of a plan. The first lots
 * all take their ports at once, but pass the aligner one by one, so all but one wait on their
 * ports. The last lots also leave the aligner one by one, so their ports fall idle at different
 * times.
 *
 * <p>A lot's <em>rank</em> counts from the end in question, so rank 0 is a stepper's first or last
 * lot. A <em>place</em> is one rank on one stepper. The bound is the cheapest way to fill the
 * places with different lots.
 */
final class PortStagger {
  /** This limit keeps the choice of lots quick. Counting fewer places still gives a valid bound. */
  private static final int MOST_PLACES = 64;

  private final List<Passage> lots;
  private final int steppers;
  private final int ports;
  private final int aligner;
  private final long maskChange;
  private final List<long[]> startCosts;
  private final List<long[]> endCosts;

  /**
   * Prepares the bound. The aligner must have one chamber, and the given mask change must be needed
   * between any two lots.
   */
  PortStagger(List<Passage> lots, int steppers, int ports, int aligner, long maskChange) {
    this.lots = lots;
    this.steppers = steppers;
    this.ports = ports;
    this.aligner = aligner;
    this.maskChange = maskChange;
    startCosts = placesAtStart(mostRanks(1));
    endCosts = placesAtEnd(mostRanks(1));
  }

  /** Returns the least loss at the start, provided that every port is free and gets a lot. */
  long atStart() {
    return least(startCosts);
  }

  /** Returns the least loss at the end, provided that every port gets a lot. */
  long atEnd() {
    return least(endCosts);
  }

  /**
   * Returns the least loss at both ends together, provided that every port gets two lots. A small
   * lot can then serve at only one end, so this may exceed the sum of the two separate losses.
   */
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
   * Returns each lot's cost at each place. The lot of rank 0 delays all the other ranks by its span
   * and a mask change. A lot of another rank delays the higher ranks by its work at the aligner and
   * a mask change. Its slack is subtracted, because the lot would have spent that time on its port
   * anyway.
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
    return Arrays.stream(costs)
        .flatMap(rank -> Collections.nCopies(steppers, rank).stream())
        .toList();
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
