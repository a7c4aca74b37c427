package stepsim.analysis.ports;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import stepsim.experiment.Runs;
import stepsim.measure.Metric;
import stepsim.model.Costs;
import stepsim.model.Scenario;
import stepsim.study.Estimate;
import stepsim.study.Measure;
import stepsim.study.SupplyLoad;
import stepsim.study.Tuning;

/**
 * The answer to how many ports the steppers need.
 *
 * @param yields one answer for each yield, by ascending yield
 * @param changes the yields between which the most profitable dock changes; empty without costs
 */
public record PortSizing(
    Scenario scenario,
    PortSearch question,
    List<AtYield> yields,
    List<Change> changes,
    Tuning tuning) {

  /**
   * Returns what it costs to give the sized kind this dock. It is empty without costs, and where
   * all steppers are sized alike.
   */
  Optional<Costs.Item> costOfChange(DockSize dock) {
    return question.kind().flatMap(kind -> scenario.costs().map(costs -> kind.costOf(dock, costs)));
  }

  /** Returns the price of the sized kind's change or, where all are sized alike, of one dock. */
  Optional<Double> priceOf(DockSize dock) {
    return costOfChange(dock)
        .or(() -> scenario.costs().map(dock.hardware()::cost))
        .map(Costs.Item::price);
  }

  /** Whether a loss is within the limit, with the confidence of the recommendation. */
  public enum LossVerdict {
    WITHIN,
    BEYOND,
    UNDECIDED
  }

  /**
   * The answer for one yield.
   *
   * @param share the yield; absent if the lots have a fixed size or come from a list
   * @param unlimited wafers per hour with a port for every lot
   * @param bestDock the dock that losses are measured against; present only if a dock delivers more
   *     than unlimited ports
   * @param underFifo the advice if lots run in order of arrival, with losses against the same
   *     capacity; absent if the scenario already runs them in that order
   * @param scaledToLongRun whether capacities and money count stops that the runs did not meet
   */
  public record AtYield(
      Optional<Double> share,
      Estimate unlimited,
      Optional<DockSize> bestDock,
      List<Design> designs,
      Advice advice,
      Optional<Advice> underFifo,
      Optional<BestBuy> bestBuy,
      boolean scaledToLongRun) {

    Optional<Design> recommended() {
      return designs.stream()
          .filter(design -> advice.dock().equals(Optional.of(design.dock())))
          .findFirst();
    }
  }

  /**
   * The results of one dock, with lots always at hand.
   *
   * @param gainPercent the capacity that one more port would add
   * @param starvation the share of the aligners' time that is lost to full ports
   */
  public record Design(
      DockSize dock,
      Runs runs,
      Capacity capacity,
      Estimate gainPercent,
      Estimate starvation,
      Optional<Capacity> underFifo,
      Optional<Demand> demand,
      Optional<Earnings> earnings) {
    int ports() {
      return dock.ports();
    }

    /** Returns the share of the waits that pass their limit, if some stage has one. */
    Optional<Estimate> overWaitLimit() {
      return runs.estimate(Metric.of(Measure.OVER_WAIT_LIMIT_SHARE));
    }

    int replications() {
      return runs.samples().size();
    }
  }

  /**
   * A design's capacity and loss. The loss is always measured against unlimited ports, or the best
   * dock, under the scenario's own scheduler.
   */
  public record Capacity(Estimate wafersPerHour, Estimate lossPercent, LossVerdict lossVerdict) {}

  /**
   * The results of a dock under the scenario's own supply.
   *
   * @param load the supply divided by the capacity, both in lots
   * @param runs the replications; absent if the dock falls behind, since its cycle time would grow
   *     for ever
   */
  public record Demand(SupplyLoad load, Optional<Runs> runs) {
    /** Returns the mean cycle time in minutes, if the dock was run under the supply. */
    Optional<Estimate> cycleTime() {
      return runs.flatMap(all -> all.estimate(Metric.CYCLE_TIME_MIN));
    }
  }

  /**
   * What the fleet earns with one dock, assuming that every wafer that it can make is wanted.
   *
   * @param paybackYears how long the ports or side places beyond the next smaller dock take to pay
   *     for themselves; absent for the smallest dock, or if they never do
   */
  public record Earnings(
      Estimate profitPerYear, Optional<Double> costPerWafer, Optional<Double> paybackYears) {}

  /**
   * The outcome of looking for the cheapest dock whose loss is within the limit.
   *
   * @param enough the cheapest dock that is surely within the limit
   * @param inDoubt the undecided docks that are cheaper than {@code enough}, or all undecided docks
   *     if none is enough
   */
  public record Advice(Optional<DockSize> enough, List<DockSize> inDoubt) {
    /** Goes through the designs, which come with the cheapest first, until one is enough. */
    static Advice among(List<Design> designs, Function<Design, Capacity> capacity) {
      List<DockSize> inDoubt = new ArrayList<>();
      for (Design design : designs) {
        LossVerdict lossVerdict = capacity.apply(design).lossVerdict();
        if (lossVerdict == LossVerdict.WITHIN) {
          return new Advice(Optional.of(design.dock()), inDoubt);
        }
        if (lossVerdict == LossVerdict.UNDECIDED) {
          inDoubt.add(design.dock());
        }
      }
      return new Advice(Optional.empty(), inDoubt);
    }

    /** Returns the dock to recommend. There is none if the data cannot tell, or none is enough. */
    Optional<DockSize> dock() {
      return enough.filter(unused -> inDoubt.isEmpty());
    }
  }

  /**
   * The dock with the greatest mean profit.
   *
   * @param rivals the other docks that are not surely less profitable
   * @param besideUntried whether a dock with one port or side place more or fewer was not tried,
   *     and so might earn more
   * @param paybackFrom the dock that the payback is measured from
   * @param cheapest the dock with the least cost per wafer
   */
  public record BestBuy(
      DockSize dock,
      List<DockSize> rivals,
      boolean besideUntried,
      Optional<Double> paybackYears,
      Optional<DockSize> paybackFrom,
      DockSize cheapest) {
    boolean isClear() {
      return rivals.isEmpty() && !besideUntried;
    }
  }

  /** The most profitable dock changes somewhere between two yields. */
  public record Change(double fromYield, double toYield, DockSize below, DockSize above) {}
}
