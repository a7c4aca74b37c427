package stepsim.analysis.ports;

import java.util.List;
import stepsim.experiment.SequentialTest;
import stepsim.experiment.Series;

/**
 * Decides whether a dock loses no more capacity than is allowed. All series are throughputs.
 *
 * @param maxLoss the share of the best design's capacity that may be given up
 */
record LossTest(double maxLoss, SequentialTest test) {

  /**
   * Judges a dock against the rivals, which are the designs that may be the best. With 1% allowed,
   * the dock is within the limit only if it surely delivers 99% of what each rival delivers.
   */
  PortSizing.LossVerdict judge(Series dock, List<Series> rivals) {
    List<Series> margins =
        rivals.stream()
            .map(rival -> dock.pairedWith(rival, (own, most) -> own - (1 - maxLoss) * most))
            .toList();
    // Against a rival that delivered nothing, every dock would pass.
    boolean hasIdleRival = rivals.stream().anyMatch(rival -> rival.estimate().mean() == 0);
    return switch (test.decide(margins)) {
      case HOLDS -> hasIdleRival ? PortSizing.LossVerdict.UNDECIDED : PortSizing.LossVerdict.WITHIN;
      case FAILS -> PortSizing.LossVerdict.BEYOND;
      case UNDECIDED -> PortSizing.LossVerdict.UNDECIDED;
    };
  }

  /** Says whether a design surely delivers more than another, or by enough to change a verdict. */
  boolean outdoes(Series design, Series other) {
    Series leads = design.minus(other);
    double matters = maxLoss * other.estimate().mean();
    return leads.estimate().mean() > SequentialTest.ROUNDING + Math.min(matters, test.doubt(leads));
  }
}
