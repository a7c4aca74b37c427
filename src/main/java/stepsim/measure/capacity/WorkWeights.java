package stepsim.measure.capacity;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import stepsim.model.Lot;
import stepsim.model.LotTicket;
import stepsim.model.Scenario;
import stepsim.model.Tool;
import stepsim.study.Limit;

/**
 * How much of the fleet's time a lot takes, as a multiple of what an average lot of the mix takes.
 *
 * <p>A measured rate is counted in these weights, and not in lots or wafers. A rule that picks out
 * short lots then looks no faster than it is, and a lucky draw of short lots does not either.
 */
public final class WorkWeights {
  private final List<Kind> kinds = new ArrayList<>();

  /**
   * One kind of tool's part in a weight.
   *
   * @param stage the stage whose work counts
   * @param meanWork an average lot's milliseconds at that stage
   * @param perMillisecond how much each further millisecond there adds to the weight
   */
  private record Kind(ToolWork work, int stage, double meanWork, double perMillisecond) {}

  /** Without any tool, every lot weighs 1. That suits a fleet whose vehicles set the pace. */
  WorkWeights(Scenario scenario, List<ToolWork> tools) {
    double[] speeds = new double[tools.size()];
    Arrays.setAll(
        speeds,
        kind ->
            scenario.fleet().groups().get(kind).count()
                / tools.get(kind).tightest().time().usual());
    double fleetSpeed = Arrays.stream(speeds).sum();
    for (int kind = 0; kind < tools.size(); kind++) {
      Tool tool = tools.get(kind).tool();
      ToolWork.Use pace = tools.get(kind).tightest();
      double meanWork = scenario.mix().wafersPerLot() * scenario.meanWork(tool).time(pace.stage());
      double ports = pace.resource() == Limit.Resource.PORTS ? tool.ports() : 1;
      double sharedBy =
          ports * tool.stages().get(pace.stage()).chambers() * (1 - scenario.rework());
      // The rest of the pace, such as a mask change, is the same for a lot of any size.
      double growingPart = Math.min(1, meanWork / sharedBy / pace.time().usual());
      double perMillisecond =
          meanWork == 0 ? 0 : growingPart / meanWork * speeds[kind] / fleetSpeed;
      kinds.add(new Kind(tools.get(kind), pace.stage(), meanWork, perMillisecond));
    }
  }

  /** Weighs a lot by the recipes that were drawn for it. */
  public double of(Lot lot) {
    return weight(
        index -> (double) lot.wafers() * lot.recipes().get(index).time(kinds.get(index).stage()));
  }

  /** Weighs a lot by its mean times. */
  double of(LotTicket lot) {
    return weight(
        index ->
            lot.wafers() * kinds.get(index).work().workOf(lot).times()[kinds.get(index).stage()]);
  }

  private double weight(IntToDoubleFunction workOnKind) {
    double weight = 1;
    for (int index = 0; index < kinds.size(); index++) {
      Kind kind = kinds.get(index);
      weight += kind.perMillisecond() * (workOnKind.applyAsDouble(index) - kind.meanWork());
    }
    return weight;
  }
}
