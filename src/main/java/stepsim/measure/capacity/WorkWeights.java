package stepsim.measure.capacity;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import stepsim.model.Lot;
import stepsim.model.LotTicket;
import stepsim.model.LotType;
import stepsim.model.MeanWork;
import stepsim.model.Scenario;
import stepsim.model.Stepper;
import stepsim.model.Tool;
import stepsim.study.Limit;

/**
 * How much of the fleet's time a lot takes, as a multiple of what an average lot takes on the same
 * kind of tool.
 *
 * <p>A measured rate is counted in these weights, and not in lots or wafers. A rule that picks out
 * short lots then looks no faster than it is, and a lucky draw of short lots does not either.
 */
public final class WorkWeights {
  private final List<Kind> kinds = new ArrayList<>();
  private final Qualifications qualifications;
  private final Map<Set<Integer>, double[]> work;

  /** For each set of qualified steppers, its work on each kind of tool against that on all. */
  private final Map<Set<Integer>, double[]> ratios = new HashMap<>();

  private final List<Stepper> steppers;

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
      List<LotType> types,
      List<ToolWork> tools,
      Qualifications qualifications,
      boolean vehiclesSetThePace) {
    this.qualifications = qualifications;
    steppers = scenario.fleet().steppers();
    for (ToolWork kind : tools) {
      Tool tool = kind.tool();
      ToolWork.Use pace = kind.tightest();
      double meanWork = kind.wafersPerLot() * kind.meanWork().time(pace.stage());
      double ports = pace.resource() == Limit.Resource.PORTS ? tool.ports() : 1;
      double sharedBy =
          ports * tool.stages().get(pace.stage()).chambers() * (1 - scenario.rework());
      // The rest of the pace, such as a mask change, is the same for a lot of any size.
      double growingPart = Math.min(1, meanWork / sharedBy / pace.time().usual());
      double perMillisecond = meanWork == 0 || vehiclesSetThePace ? 0 : growingPart / meanWork;
      kinds.add(new Kind(tool, pace.stage(), meanWork, perMillisecond));
    }
    work = qualifications.work(types, this::byMeanTimes);
  }

  /** Returns the weight of each set of qualified steppers' lots, on each stepper of the fleet. */
  public Map<Set<Integer>, double[]> work() {
    return work;
  }

  /**
   * Weighs a lot by the recipes that were drawn for it. Among lots with the same qualified
   * steppers, a lot's weight does not depend on where it ran. So a control that sends each to the
   * kind of tool that suits it shows as faster, which it is.
   */
  public double of(Lot lot, Stepper stepper) {
    LotTicket ticket = lot.ticket();
    double[] shares = qualifications.sharesByKind(ticket);
    double weight = 0;
    for (int index = 0; index < shares.length; index++) {
      Kind kind = kinds.get(index);
      double time = (double) lot.wafers() * lot.recipes().get(index).time(kind.stage());
      weight += shares[index] * kind.weightAt(time);
    }
    Set<Integer> able = qualifications.steppersOf(ticket);
    return able.size() == 1
        ? weight
        : weight * ratios.computeIfAbsent(able, set -> ratiosOf(set, shares))[stepper.kind()];
  }

  private double[] ratiosOf(Set<Integer> set, double[] shares) {
    double[] onEach = requireNonNull(work.get(set));
    double[] byKind = new double[shares.length];
    set.forEach(number -> byKind[steppers.get(number - 1).kind()] = onEach[number - 1]);
    double mean =
        IntStream.range(0, shares.length).mapToDouble(kind -> shares[kind] * byKind[kind]).sum();
    return Arrays.stream(byKind).map(one -> mean > 0 ? one / mean : 1).toArray();
  }

  private double byMeanTimes(LotTicket lot, int index) {
    Kind kind = kinds.get(index);
    return kind.weightAt(lot.wafers() * MeanWork.of(kind.tool(), lot).time(kind.stage()));
  }
}
