package stepsim.analysis.ports;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import stepsim.experiment.Runs;
import stepsim.measure.Metric;
import stepsim.model.Scenario;
import stepsim.study.Estimate;
import stepsim.study.SupplyLoad;
import stepsim.study.Tuning;

/**
 * How many ports the steppers need.
 *
 * @param yields one answer for each, ascending
 * @param changes where the most profitable dock changes; empty without costs
 */
public record PortSizing(
    Scenario scenario,
    PortSearch question,
    List<AtYield> yields,
    List<Change> changes,
    Tuning tuning) {

  /** Whether a loss is within the limit, with the confidence of the recommendation. */
  public enum LossVerdict {
    WITHIN,
    BEYOND,
    UNDECIDED
  }

  /**
   * The answer for one yield.
   *
   * @param share absent if the lots have a fixed size or come from a list
   * @param unlimited wafers per hour with a port for every lot
   * @param bestDock what losses are measured against, if some dock delivers more than that
   * @param underFifo the same rule for fifo, against the same capacity; absent if that is the
   *     scheduler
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
      boolean scaledToLongRun) {}

  /**
   * One dock, with lots always at hand.
   *
   * @param gainPercent from one more port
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

    int replications() {
      return runs.samples().size();
    }
  }

  /** The loss is against unlimited ports, or the best dock, under the scenario's own scheduler. */
  public record Capacity(Estimate wafersPerHour, Estimate lossPercent, LossVerdict lossVerdict) {}

  /**
   * A design under the scenario's own supply.
   *
   * @param load the supply over the capacity, in lots
   * @param runs absent if it falls behind, since its cycle time would grow for ever
   */
  public record Demand(SupplyLoad load, Optional<Runs> runs) {
    /** In minutes. */
    Optional<Estimate> cycleTime() {
      return runs.flatMap(all -> all.estimate(Metric.CYCLE_TIME_MIN));
    }
  }

  /**
   * The fleet's money, if all that it can make is worth its value.
   *
   * @param paybackYears of what it has beyond the next smaller design; absent for the smallest, or
   *     if they never pay
   */
  public record Earnings(
      Estimate profitPerYear, Optional<Double> costPerWafer, Optional<Double> paybackYears) {}

  /**
   * The cheapest dock whose loss is within the limit.
   *
   * @param enough the cheapest that is surely within it
   * @param inDoubt the cheaper docks, or any, which are neither surely within nor beyond it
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
   * @param rivals those that are not surely less profitable
   * @param besideUntried whether a port or a side place more or less was not among the docks
   * @param cheapest the one with the least cost per wafer
   */
  public record BestBuy(
      DockSize dock,
      List<DockSize> rivals,
      boolean besideUntried,
      Optional<Double> paybackYears,
      DockSize cheapest) {
    boolean isClear() {
      return rivals.isEmpty() && !besideUntried;
    }
  }

  /** The most profitable dock changes somewhere between two yields. */
  public record Change(double fromYield, double toYield, DockSize below, DockSize above) {}
}
