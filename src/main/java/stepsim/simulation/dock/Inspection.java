package stepsim.simulation.dock;

import stepsim.simulation.random.Disturbances;
import stepsim.simulation.tool.Round;

/** Picks the wafers that must go round again, once a round is back in its carrier. */
final class Inspection {
  private static final int[] NONE = {};

  private final Disturbances draws;
  private final double share;

  Inspection(Disturbances draws, double share) {
    this.draws = draws;
    this.share = share;
  }

  int[] rejects(Round round) {
    if (share == 0) {
      return NONE;
    }
    double[] luck = draws.inspect(round.planned.lot(), round.number);
    return round.wafersThat(wafer -> luck[wafer] < share);
  }
}
