package stepsim.analysis.shared;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import stepsim.experiment.Runs;
import stepsim.measure.Metric;
import stepsim.measure.capacity.CapacityModel;
import stepsim.measure.capacity.ShortRun;
import stepsim.measure.period.Periods;
import stepsim.model.Scenario;
import stepsim.model.Tool;
import stepsim.output.words.Figures;
import stepsim.output.words.ResultWarning;
import stepsim.study.Estimate;
import stepsim.study.SupplyLoad;
import stepsim.study.Tuning;
import stepsim.study.WarmUp;

/** Warnings that may concern only some of a study's designs. */
public final class DesignWarnings {

  public static final String DISPATCH_INSTEAD =
      "Lots get a plan only at a boundary; if yours start as they come, set dispatch to fifo"
          + " or another rule.";

  /** An output within this share above the bound is not worth a warning. */
  private static final double NOTABLE_EXCESS = 0.02;

  private DesignWarnings() {}

  /** Warns of a doubtful warm-up or a missed precision. The list has one tuning for each design. */
  public static List<ResultWarning> aboutTuning(List<Tuning> tunings) {
    List<ResultWarning> warnings = new ArrayList<>();
    where(tunings, tuning -> found(tuning, WarmUp.Finding.NEVER_SETTLES))
        .ifPresent(
            lead ->
                warnings.add(
                    new ResultWarning(
                        "never_settles",
                        lead
                            + " run never settles: output or stocker level still drifts in its"
                            + " second half, so averages depend on its length.")));
    where(tunings, tuning -> found(tuning, WarmUp.Finding.TOO_SHORT))
        .ifPresent(
            lead ->
                warnings.add(
                    new ResultWarning(
                        "too_short",
                        lead
                            + " run is too short to be sure of its warm-up. Raise shifts.count.")));
    where(tunings, Tuning::missedPrecision)
        .map(
            lead ->
                precisionMissed(
                    lead, Collections.max(tunings, Comparator.comparingDouble(Tuning::reached))))
        .ifPresent(warnings::add);
    return warnings;
  }

  public static Optional<ResultWarning> aboutLength(List<Scenario> designs) {
    return where(designs, ShortRun::isShort)
        .map(
            lead ->
                new ResultWarning(
                    "short_run",
                    lead
                        + " measured time is less than "
                        + ShortRun.LEAST_LOT_TIMES
                        + " times what one lot takes, so the lots in hand at its two ends skew the"
                        + " rates. Raise shifts.count."));
  }

  /** Warns of saturated designs whose measured output cannot last. */
  public static Optional<ResultWarning> aboutBounds(List<Runs> designs) {
    return where(
            designs,
            one ->
                one.unmetStops().isEmpty()
                    && passesBound(
                        one.scenario(), one.estimate(Metric.WAFERS_PER_HOUR).orElseThrow()))
        .map(DesignWarnings::aboveBound);
  }

  /**
   * Lots that are tied to busy steppers gather in the stock, and meanwhile the others run ahead.
   */
  public static boolean passesBound(Scenario scenario, Estimate wafersPerHour) {
    if (!scenario.demand().isSaturating() || !scenario.mix().tiesLotsIn(scenario.fleet())) {
      return false;
    }
    double most = CapacityModel.of(scenario).bound().lotsPerHour() * scenario.mix().wafersPerLot();
    return most > 0 && wafersPerHour.mean() > (1 + NOTABLE_EXCESS) * most;
  }

  public static ResultWarning aboveBound(String lead) {
    return new ResultWarning(
        "above_bound",
        lead
            + " output is higher than the fleet can keep up for long, because the lots that it ran"
            + " were lighter than the mix. The lots that are tied to the busiest steppers take a"
            + " while to pile up. Raise shifts.warm-up and shifts.count; check gives the upper"
            + " limit.");
  }

  /** Warns of designs that keep up only once a long queue has built up. */
  public static Optional<ResultWarning> aboutLongQueues(List<Optional<SupplyLoad>> designs) {
    return where(designs, load -> load.filter(SupplyLoad::needsLongQueue).isPresent())
        .map(
            lead ->
                new ResultWarning(
                    "long_queue",
                    lead
                        + " fleet keeps up only with a long queue, in which its rule finds enough"
                        + " like lots to run together. Cycle time rises until that queue has built"
                        + " up, which can take many shifts."));
  }

  private static boolean found(Tuning tuning, WarmUp.Finding finding) {
    return tuning.warmUp().filter(one -> one.finding() == finding).isPresent();
  }

  private static ResultWarning precisionMissed(String lead, Tuning widest) {
    double interval = widest.reached() - widest.unseen();
    String left =
        Double.isFinite(interval)
            ? "an interval of +/-" + Figures.significant(100 * interval, 2) + "% of its mean"
            : "no interval";
    String unseen =
        widest.unseen() == 0
            ? ""
            : ", and failures too rare to have shown could add "
                + Figures.significant(100 * widest.unseen(), 2)
                + "%";
    String cap = Figures.count(widest.precision().orElseThrow().cap(), "replication");
    return new ResultWarning(
        "precision_missed",
        lead + " cap of " + cap + " left " + left + unseen + ". Raise --max-replications.");
  }

  public static List<ResultWarning> aboutStops(List<Runs> designs) {
    List<ResultWarning> warnings = new ArrayList<>();
    where(designs, one -> one.unseenLoss() > 0)
        .map(
            lead ->
                new ResultWarning(
                    "rare_failures",
                    lead
                        + " replications are too few to meet some failures often, so intervals may"
                        + " be too narrow."))
        .ifPresent(warnings::add);
    Optional<Runs> worst =
        designs.stream()
            .filter(one -> one.unmetStops().isPresent())
            .max(Comparator.comparingDouble(one -> one.unmetStops().orElseThrow().widestGap()));
    where(designs, one -> one.unmetStops().isPresent())
        .map(
            lead ->
                StopWarning.warning(
                    lead,
                    designs.size() > 1,
                    worst.orElseThrow().scenario(),
                    worst.get().unmetStops().orElseThrow()))
        .ifPresent(warnings::add);
    return warnings;
  }

  public static Optional<ResultWarning> aboutBoundaries(List<Runs> designs) {
    return where(designs, Runs::waitsForBoundary)
        .map(
            lead ->
                new ResultWarning(
                    "waits_for_boundary",
                    lead
                        + " wait for a shift boundary is over a quarter of the cycle time. "
                        + DISPATCH_INSTEAD));
  }

  /**
   * Returns the opening words of a warning, such as "In 2 of 6 designs, the", or nothing if the
   * test holds for no design.
   */
  public static <T> Optional<String> where(List<T> designs, Predicate<T> test) {
    long count = designs.stream().filter(test).count();
    String lead =
        designs.size() == 1 ? "The" : "In " + count + " of " + designs.size() + " designs, the";
    return count == 0 ? Optional.empty() : Optional.of(lead);
  }

  public static Optional<ResultWarning> saturated(Scenario scenario) {
    if (!scenario.demand().isSaturating()) {
      return Optional.empty();
    }
    return ResultWarning.one(
        "saturated",
        "Cycle time and stocker level reflect the rule that keeps work"
            + " waiting at every stepper, not the steppers themselves."
            + Periods.firstWithoutStepper(scenario)
                .map(
                    window ->
                        " Some lots have no stepper until "
                            + Figures.instant(window.until())
                            + ". They pile up and keep other lots out, so the output until then"
                            + " is not the capacity.")
                .orElse(""));
  }

  /**
   * Warns if any of the tools moves a carrier from a side place onto a port in no time, which makes
   * side places look better than they are.
   */
  public static Optional<ResultWarning> aboutSideMoves(List<Tool> tools) {
    if (tools.stream().allMatch(tool -> tool.sideMove() > 0)) {
      return Optional.empty();
    }
    return ResultWarning.one(
        "side_move_is_zero",
        "A carrier gets from a side place onto a port in no time, which flatters side places. Give"
            + " each stepper a side-buffer.move.");
  }
}
