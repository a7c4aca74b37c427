package stepsim.scheduler.dispatch;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import stepsim.emulator.Emulator;
import stepsim.emulator.Frontier;
import stepsim.emulator.StepperEmulator;
import stepsim.model.EmulatorMode;
import stepsim.model.FabState;
import stepsim.model.Lot;
import stepsim.scheduler.Objective;
import stepsim.scheduler.Offer;
import stepsim.scheduler.cost.BatchCosts;
import stepsim.scheduler.cost.PlanScore;

/**
 * Emulates some waiting lots on one stepper, behind its work in hand, to find a good order for
 * {@link LookAhead}. The order is built by inserting one lot at a time at its best position.
 */
final class TrialOrder {
  private final StepperEmulator emulator;
  private final BatchCosts costs;

  /** This is the cost to the rest of the queue of each millisecond that the order takes. */
  private final double priceOfTime;

  private final long[] maskMoves;
  private final int[] order;

  /** Element i is the frontier after the first i lots of the order. */
  private final Frontier[] frontiers;

  private final double[] costsSoFar;
  private final Frontier trial;
  private int length;

  TrialOrder(Offer offer, List<Lot> lots, EmulatorMode mode, Objective objective, int lotsDelayed) {
    FabState state = new FabState(offer.time(), List.of(offer.state()));
    Emulator all = Emulator.dispatching(state, lots, mode);
    emulator = all.steppers().get(0);
    costs = new BatchCosts(all, objective);
    costsSoFar = new double[lots.size() + 1];
    int[][] asOffered = {IntStream.range(0, lots.size()).toArray()};
    priceOfTime = costs.areNone() ? 0 : lotsDelayed * costs.priceOfDelay(asOffered);
    maskMoves = lots.stream().mapToLong(offer::maskMove).toArray();
    order = new int[lots.size()];
    frontiers = new Frontier[lots.size() + 1];
    Arrays.setAll(frontiers, count -> emulator.newFrontier());
    trial = emulator.newFrontier();
  }

  /** Returns when the first of the lots would be back if it were sent now. */
  long returnOfFirst() {
    trial.copyFrom(frontiers[0]);
    return append(trial, 0);
  }

  /**
   * Returns the lots' indices in a good order. Each lot is inserted where the order costs least or,
   * at equal costs, frees the ports soonest. A tie goes to the later position, so lots keep their
   * given order unless a change gains something.
   */
  int[] goodOrder() {
    for (int lot = 0; lot < order.length; lot++) {
      insert(lot, bestPlaceFor(lot));
    }
    return order;
  }

  private int bestPlaceFor(int lot) {
    int best = length;
    PlanScore least = PlanScore.WORST;
    for (int place = length; place >= 0; place--) {
      trial.copyFrom(frontiers[place]);
      double cost = costsSoFar[place] + costs.ofLot(lot, append(trial, lot));
      for (int next = place; next < length; next++) {
        cost += costs.ofLot(order[next], append(trial, order[next]));
      }
      long end = trial.meanFreeTime();
      PlanScore score = new PlanScore(cost + priceOfTime * end, end);
      if (score.isBetterThan(least)) {
        best = place;
        least = score;
      }
    }
    return best;
  }

  private void insert(int lot, int place) {
    System.arraycopy(order, place, order, place + 1, length - place);
    order[place] = lot;
    length++;
    for (int next = place; next < length; next++) {
      frontiers[next + 1].copyFrom(frontiers[next]);
      costsSoFar[next + 1] =
          costsSoFar[next] + costs.ofLot(order[next], append(frontiers[next + 1], order[next]));
    }
  }

  private long append(Frontier frontier, int lot) {
    long departure = emulator.departure(frontier, lot);
    return emulator.append(frontier, lot, departure, departure + maskMoves[lot]);
  }
}
