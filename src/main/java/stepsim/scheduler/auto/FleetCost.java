package stepsim.scheduler.auto;

import stepsim.emulator.SequenceCost;
import stepsim.emulator.Timeline;
import stepsim.scheduler.cost.BatchCosts;
import stepsim.scheduler.cost.PlanScore;

/**
 * Keeps the score of a search's current plan, and works out what a move adds to the cost. Only the
 * steppers that a move touches are costed again. To adopt a plan is to make it the one that later
 * moves are compared with.
 */
final class FleetCost {

  private final BatchCosts costs;
  private final Timeline[] timelines;
  private final SequenceCost[] sequences;
  private final PlanScore[] adopted;

  FleetCost(BatchCosts costs, Timeline[] timelines) {
    this.costs = costs;
    this.timelines = timelines;
    sequences = new SequenceCost[timelines.length];
    adopted = new PlanScore[timelines.length];
    for (int k = 0; k < timelines.length; k++) {
      sequences[k] = new SequenceCost(costs.emulator().steppers().get(k), costs::ofLot);
    }
    adoptAll();
  }

  /** Returns what the move that has just been made adds to the cost of the adopted plan. */
  double riseBy(Exchange move) {
    int one = move.oneStepper();
    int other = move.otherStepper();
    return riseOn(one) + (other == one ? 0 : riseOn(other));
  }

  /**
   * Adopts the current sequences of the move's steppers. Call it whenever a move is kept, and again
   * if the move is then taken back.
   */
  void adopt(Exchange move) {
    adopt(move.oneStepper());
    if (move.otherStepper() != move.oneStepper()) {
      adopt(move.otherStepper());
    }
  }

  void adoptAll() {
    for (int k = 0; k < timelines.length; k++) {
      adopt(k);
    }
  }

  PlanScore score() {
    PlanScore score = PlanScore.OF_NO_LOTS;
    for (PlanScore one : adopted) {
      score = score.and(one);
    }
    return score;
  }

  SequenceCost sequence(int stepper) {
    return sequences[stepper];
  }

  /**
   * Returns what it would cost the lots of later batches if the stepper finished later by the
   * delay.
   */
  double riseByOverrun(int stepper, long delay) {
    long finish = adopted[stepper].makespan();
    long delayed = costs.emulator().steppers().get(stepper).delayed(finish, delay);
    return costs.ofFinish(stepper, delayed) - costs.ofFinish(stepper, finish);
  }

  private double riseOn(int stepper) {
    double ofLots = sequences[stepper].of(timelines[stepper]);
    return ofLots + costs.ofFinish(stepper, sequences[stepper].finish()) - adopted[stepper].cost();
  }

  private void adopt(int stepper) {
    double ofLots = sequences[stepper].adopt(timelines[stepper]);
    long finish = sequences[stepper].finish();
    adopted[stepper] = new PlanScore(ofLots + costs.ofFinish(stepper, finish), finish);
  }
}
