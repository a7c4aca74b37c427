package stepsim.measure.capacity;

import java.util.ArrayList;
import java.util.List;
import stepsim.model.Lot;
import stepsim.model.LotTicket;
import stepsim.model.MeanWork;
import stepsim.model.Scenario;
import stepsim.model.Tool;
import stepsim.study.Limit;

/**
 * How much of the fleet's time a lot takes, as a multiple of what an average lot takes on the same
 * steppers.
 *
 * <p>A measured rate is counted in these weights, and not in lots or wafers. A rule that picks out
 * short lots then looks no faster than it is, and a lucky draw of short lots does not either.
 */
public final class WorkWeights {
  private final List<Kind> kinds = new ArrayList<>();
  private final Qualifications qualifications;

  /**
   * How one kind of tool weighs a lot.
   *
   * @param stage the stage whose work counts
   * @param meanWork an average lot's milliseconds at that stage
   * @param perMillisecond how much each further millisecond there adds to the weight
   */
  private record Kind(Tool tool, int stage, double meanWork, double perMillisecond) {
    double weightAt(double work) {
      return 1 + perMillisecond * (work - meanWork);
    }
  }

  /** If the vehicles set the pace, every lot weighs 1. */
  WorkWeights(
      Scenario scenario,
      List<ToolWork> tools,
      Qualifications qualifications,
      boolean vehiclesSetThePace) {
    this.qualifications = qualifications;
    for (ToolWork work : tools) {
      Tool tool = work.tool();
      ToolWork.Use pace = work.tightest();
      double meanWork = work.wafersPerLot() * work.meanWork().time(pace.stage());
      double ports = pace.resource() == Limit.Resource.PORTS ? tool.ports() : 1;
      double sharedBy =
          ports * tool.stages().get(pace.stage()).chambers() * (1 - scenario.rework());
      // The rest of the pace, such as a mask change, is the same for a lot of any size.
      double growingPart = Math.min(1, meanWork / sharedBy / pace.time().usual());
      double perMillisecond = meanWork == 0 || vehiclesSetThePace ? 0 : growingPart / meanWork;
      kinds.add(new Kind(tool, pace.stage(), meanWork, perMillisecond));
    }
  }

  /** Weighs a lot by the recipes that were drawn for it. */
  public double of(Lot lot) {
    double[] shares = qualifications.sharesByKind(lot.ticket());
    double weight = 0;
    for (int index = 0; index < shares.length; index++) {
      Kind kind = kinds.get(index);
      double work = (double) lot.wafers() * lot.recipes().get(index).time(kind.stage());
      weight += shares[index] * kind.weightAt(work);
    }
    return weight;
  }

  /** Weighs a lot by its mean times on one kind of tool. */
  double of(LotTicket lot, int index) {
    Kind kind = kinds.get(index);
    return kind.weightAt(lot.wafers() * MeanWork.of(kind.tool(), lot).time(kind.stage()));
  }
}
