package stepsim.scheduler.auto;

import stepsim.emulator.SequenceCost;
import stepsim.emulator.Timeline;
import stepsim.scheduler.cost.BatchCosts;
import stepsim.scheduler.cost.PlanScore;

/**
 * The score of the plan in a search's timelines, which is worked out anew only where it changed.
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

  /** What the move that has just been made adds to the cost. */
  double riseBy(Exchange move) {
    int one = move.oneStepper();
    int other = move.otherStepper();
    return riseOn(one) + (other == one ? 0 : riseOn(other));
  }

  /** Call it whenever a move has been kept, or taken back after that. */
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

  /** What it would cost later lots if the stepper finished so much later. */
  double riseByOverrun(int stepper, long delay) {
    long finish = adopted[stepper].makespan();
    return costs.ofFinish(stepper, finish + delay) - costs.ofFinish(stepper, finish);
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
