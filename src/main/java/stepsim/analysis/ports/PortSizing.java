package stepsim.analysis.ports;

import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import stepsim.measure.Metric;
import stepsim.model.Scenario;
import stepsim.replication.Runs;
import stepsim.study.Estimate;
import stepsim.study.SupplyLoad;
import stepsim.study.Tuning;

/**
 * How many ports the steppers need.
 *
 * @param yields one answer for each, ascending
 * @param changes where the most profitable count changes; empty without costs
 */
public record PortSizing(
    Scenario scenario,
    PortQuestion question,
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
   * @param underFifo the same rule for fifo, against the same capacity; absent if that is the
   *     scheduler
   * @param scaledToLongRun whether capacities and money count stops that the runs did not meet
   */
  public record AtYield(
      Optional<Double> share,
      Estimate unlimited,
      List<Design> designs,
      Advice advice,
      Optional<Advice> underFifo,
      Optional<BestBuy> bestBuy,
      boolean scaledToLongRun) {}

  /**
   * One port count, with lots always at hand.
   *
   * @param gainPercent from one more port
   * @param starvation the share of the aligners' time that is lost to full ports
   */
  public record Design(
      int ports,
      Runs runs,
      Capacity capacity,
      Estimate gainPercent,
      Estimate starvation,
      Optional<Capacity> underFifo,
      Optional<Demand> demand,
      Optional<Earnings> earnings) {
    int replications() {
      return runs.samples().size();
    }
  }

  /** The loss is against unlimited ports under the scenario's own scheduler. */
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
   * @param paybackYears of the ports beyond the next smaller design; absent for the smallest, or if
   *     they never pay
   */
  public record Earnings(
      Estimate profitPerYear, Optional<Double> costPerWafer, Optional<Double> paybackYears) {}

  /**
   * The fewest ports whose loss is within the limit.
   *
   * @param enough the fewest that are surely within it
   * @param inDoubt the counts below that, or of all, which are neither surely within nor beyond it
   */
  public record Advice(OptionalInt enough, List<Integer> inDoubt) {
    /** Absent if the data cannot tell, or no count is enough. */
    OptionalInt ports() {
      return inDoubt.isEmpty() ? enough : OptionalInt.empty();
    }
  }

  /**
   * The count with the greatest mean profit.
   *
   * @param rivals the counts that are not surely less profitable
   * @param besideUntried whether a port more or less was not among the counts
   * @param cheapestPorts the count with the least cost per wafer
   */
  public record BestBuy(
      int ports,
      List<Integer> rivals,
      boolean besideUntried,
      Optional<Double> paybackYears,
      int cheapestPorts) {
    boolean isClear() {
      return rivals.isEmpty() && !besideUntried;
    }
  }

  /** The most profitable count changes somewhere between two yields. */
  public record Change(double fromYield, double toYield, int portsBelow, int portsAbove) {}
}
