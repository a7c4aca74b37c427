package stepsim.emulator;

import java.util.Arrays;
import java.util.List;

/**
 * Solves the assignment problem by the Hungarian method: gives each place a different lot, at the
 * least total cost. {@link PortStagger} uses it to choose the first and last lots of a plan.
 */
final class CheapestChoice {
  private static final int NONE = -1;

  /** Each array holds one place's cost for every lot. */
  private final List<long[]> costs;

  private final int lots;

  // The shares are the method's dual variables. No cost is below the sum of its place's share and
  // its lot's share, and each chosen cost equals that sum. So the shares add up to the least total.
  private final long[] placeShares;
  private final long[] lotShares;
  private final int[] placeOfLot;

  private CheapestChoice(List<long[]> costs) {
    this.costs = costs;
    lots = costs.get(0).length;
    placeShares = new long[costs.size()];
    lotShares = new long[lots];
    placeOfLot = new int[lots];
    Arrays.fill(placeOfLot, NONE);
  }

  /** Returns the least total cost. There must be a place, and at least as many lots as places. */
  static long total(List<long[]> costs) {
    CheapestChoice choice = new CheapestChoice(costs);
    for (int place = 0; place < costs.size(); place++) {
      choice.fill(place);
    }
    return Arrays.stream(choice.placeShares).sum() + Arrays.stream(choice.lotShares).sum();
  }

  /**
   * Fills one more place. The place may take a lot from another place, which then takes another
   * lot, and so on until an unused lot is taken. The method finds the cheapest such chain.
   */
  private void fill(int empty) {
    long[] extra = new long[lots];
    Arrays.fill(extra, Long.MAX_VALUE);
    int[] wouldReplace = new int[lots];
    boolean[] inChain = new boolean[lots];
    int last = NONE;
    for (int place = empty; place != NONE; place = placeOfLot[last]) {
      long[] cost = costs.get(place);
      int cheapest = NONE;
      for (int lot = 0; lot < lots; lot++) {
        long beyondShares = cost[lot] - placeShares[place] - lotShares[lot];
        if (!inChain[lot] && beyondShares < extra[lot]) {
          extra[lot] = beyondShares;
          wouldReplace[lot] = last;
        }
        if (!inChain[lot] && (cheapest == NONE || extra[lot] < extra[cheapest])) {
          cheapest = lot;
        }
      }
      raiseShares(empty, extra[cheapest], extra, inChain);
      inChain[cheapest] = true;
      last = cheapest;
    }
    for (int lot = last; lot != NONE; lot = wouldReplace[lot]) {
      placeOfLot[lot] = wouldReplace[lot] == NONE ? empty : placeOfLot[wouldReplace[lot]];
    }
  }

  private void raiseShares(int empty, long by, long[] extra, boolean[] inChain) {
    placeShares[empty] += by;
    for (int lot = 0; lot < lots; lot++) {
      if (inChain[lot]) {
        placeShares[placeOfLot[lot]] += by;
        lotShares[lot] -= by;
      } else {
        extra[lot] -= by;
      }
    }
  }
}
