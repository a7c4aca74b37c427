package stepsim.analysis.calibrate.fitting;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.function.ToDoubleFunction;

/**
 * Works out the time to add to each stage's stay, since the fitted scenario has no transfers of its
 * own. The slowest stage gets its reload time, so that the tool's pace is right. The other stages
 * share the rest of the transfers, so that the time through the tool is right, as far as they can
 * without becoming the bottleneck.
 */
final class TransferSharing {
  /**
   * A stage takes on transfers only up to this share of the slowest pace, so no bottleneck is
   * invented.
   */
  private static final double MOST_PACE_SHARE = 0.9;

  /**
   * To make up for time that was added elsewhere, a stage may lose at most this share of its stay.
   */
  private static final double MOST_SHORTENING = 0.5;

  /** The mean process time of a stage, with how wafers get into it. */
  record Step(double stay, int chambers, double transfer, double reload) {
    double pace() {
      return (stay + reload) / chambers;
    }
  }

  private TransferSharing() {}

  static double[] of(List<Step> steps, double tick) {
    Step slowest = Collections.max(steps, Comparator.comparingDouble(Step::pace));
    int bottleneck = steps.indexOf(slowest);
    ToDoubleFunction<Step> most =
        step ->
            Math.max(
                step.reload(), MOST_PACE_SHARE * slowest.pace() * step.chambers() - step.stay());
    double[] added = new double[steps.size()];
    double left = 0;
    for (int index = 0; index < added.length; index++) {
      Step step = steps.get(index);
      added[index] =
          index == bottleneck ? step.reload() : Math.min(step.transfer(), most.applyAsDouble(step));
      left += step.transfer() - added[index];
    }
    // Whatever is left over, or was added in excess, is settled from the last stage backwards.
    for (int index = added.length - 1; index > 0 && Math.abs(left) > tick; index--) {
      Step step = steps.get(index);
      double change =
          index == bottleneck
              ? 0
              : Math.max(
                  -step.stay() * MOST_SHORTENING,
                  Math.min(left, most.applyAsDouble(step) - added[index]));
      added[index] += change;
      left -= change;
    }
    return added;
  }
}
