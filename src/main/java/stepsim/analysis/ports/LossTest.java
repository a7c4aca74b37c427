package stepsim.analysis.ports;

import java.util.List;
import org.apache.commons.statistics.distribution.TDistribution;
import stepsim.experiment.replication.DesignSamples;
import stepsim.study.Estimate;

/**
 * Decides whether a design's loss is within the limit. A wrong recommendation takes a wrong
 * decision on some dock at some look, and each can go wrong in one direction only. So the 5% are
 * shared out among them all (Bonferroni), as one-sided paired t tests.
 */
record LossTest(double maxLoss, int docks, int looks, boolean random) {
  private static final double RISK = 0.05;
  private static final double ROUNDING = 1e-9;

  /** Within takes each rival, so its risks do not add up. Beyond takes any one, so they do. */
  PortSizing.LossVerdict judge(DesignSamples design, List<DesignSamples> rivals) {
    List<PortSizing.LossVerdict> each =
        rivals.stream().map(rival -> judge(design, rival, rivals.size())).toList();
    if (each.contains(PortSizing.LossVerdict.BEYOND)) {
      return PortSizing.LossVerdict.BEYOND;
    }
    return each.contains(PortSizing.LossVerdict.UNDECIDED)
        ? PortSizing.LossVerdict.UNDECIDED
        : PortSizing.LossVerdict.WITHIN;
  }

  private PortSizing.LossVerdict judge(DesignSamples design, DesignSamples rival, int rivals) {
    double[] margins = design.paired(rival, (own, most) -> own - (1 - maxLoss) * most);
    if ((margins.length == 1 && random) || rival.wafersPerHour().mean() == 0) {
      return PortSizing.LossVerdict.UNDECIDED;
    }
    double mean = Estimate.of(margins).mean();
    double doubt = doubt(margins, docks * looks);
    if (mean - doubt >= -ROUNDING) {
      return PortSizing.LossVerdict.WITHIN;
    }
    return mean + doubt(margins, docks * looks * rivals) < 0
        ? PortSizing.LossVerdict.BEYOND
        : PortSizing.LossVerdict.UNDECIDED;
  }

  /** Whether a design surely delivers more than another, or by enough to change a verdict. */
  boolean outdoes(DesignSamples design, DesignSamples other) {
    double[] leads = design.paired(other, (own, theirs) -> own - theirs);
    double matters = maxLoss * other.wafersPerHour().mean();
    return Estimate.of(leads).mean() > ROUNDING + Math.min(matters, doubt(leads, docks * looks));
  }

  /** How far the true mean may lie from the values' to one side, when so many are tested. */
  static double doubt(double[] values, int tests) {
    if (values.length == 1) {
      return 0;
    }
    return TDistribution.of(values.length - 1).inverseSurvivalProbability(RISK / tests)
        * Estimate.standardError(values);
  }
}
