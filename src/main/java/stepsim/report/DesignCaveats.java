package stepsim.report;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import stepsim.model.Scenario;
import stepsim.study.Metric;
import stepsim.study.RoughCut;
import stepsim.study.SupplyLoad;
import stepsim.study.Tuning;
import stepsim.study.WarmUp;
import stepsim.study.design.PortSizing;
import stepsim.study.design.Runs;
import stepsim.study.design.Sweep;

/** Warnings that may concern only some of a study's designs. */
final class DesignCaveats {
  private DesignCaveats() {}

  static List<Caveat> of(Sweep sweep) {
    List<Runs> designs = sweep.designs().stream().map(Sweep.Design::runs).toList();
    List<Caveat> caveats = new ArrayList<>();
    where(designs, one -> stands(one, SupplyLoad.Standing.OVERLOADED))
        .map(
            lead ->
                new Caveat(
                    "overloaded",
                    lead
                        + " fleet cannot keep up with its supply, so cycle time and stocker level"
                        + " grow with the length of the run."))
        .ifPresent(caveats::add);
    where(designs, one -> stands(one, SupplyLoad.Standing.AT_LIMIT))
        .map(
            lead ->
                new Caveat(
                    "near_capacity",
                    lead
                        + " fleet may not keep up with its supply, so cycle time and stocker level"
                        + " may not have settled."))
        .ifPresent(caveats::add);
    designs.stream()
        .flatMap(one -> Caveat.saturated(one.scenario()).stream())
        .limit(1)
        .forEach(caveats::add);
    where(designs, one -> one.estimate(Metric.LOTS_NEVER_PLANNED).orElseThrow().mean() > 0)
        .map(
            lead ->
                new Caveat(
                    "lots_never_planned",
                    lead
                        + " run ends with lots that never start, and cycle times leave those out."
                        + " The column lots_never_planned counts them."))
        .ifPresent(caveats::add);
    aboutLength(designs.stream().map(Runs::scenario).toList()).ifPresent(caveats::add);
    caveats.addAll(aboutStops(designs));
    aboutBoundaries(designs).ifPresent(caveats::add);
    caveats.addAll(of(sweep.designs().stream().map(Sweep.Design::tuning).toList()));
    return caveats;
  }

  static List<Caveat> of(PortSizing sizing) {
    List<PortSizing.Design> designs =
        sizing.yields().stream().flatMap(at -> at.designs().stream()).toList();
    List<Runs> underDemand =
        designs.stream()
            .flatMap(one -> one.demand().flatMap(PortSizing.Demand::runs).stream())
            .toList();
    List<Caveat> caveats = new ArrayList<>(of(List.of(sizing.tuning())));
    aboutLength(designs.stream().map(one -> one.runs().scenario()).toList())
        .ifPresent(caveats::add);
    caveats.addAll(aboutStops(designs.stream().map(PortSizing.Design::runs).toList()));
    aboutBoundaries(underDemand).ifPresent(caveats::add);
    return caveats;
  }

  /** One tuning for each design. */
  static List<Caveat> of(List<Tuning> tunings) {
    List<Caveat> caveats = new ArrayList<>();
    where(tunings, tuning -> found(tuning, WarmUp.Finding.NEVER_SETTLES))
        .ifPresent(
            lead ->
                caveats.add(
                    new Caveat(
                        "never_settles",
                        lead
                            + " run never settles: output or stocker level still drifts in its"
                            + " second half, so averages depend on its length.")));
    where(tunings, tuning -> found(tuning, WarmUp.Finding.TOO_SHORT))
        .ifPresent(
            lead ->
                caveats.add(
                    new Caveat(
                        "too_short",
                        lead
                            + " run is too short to be sure of its warm-up. Raise shifts.count.")));
    where(tunings, Tuning::missedPrecision)
        .map(
            lead ->
                precisionMissed(
                    lead, Collections.max(tunings, Comparator.comparingDouble(Tuning::reached))))
        .ifPresent(caveats::add);
    return caveats;
  }

  static Optional<Caveat> aboutLength(List<Scenario> designs) {
    return where(designs, one -> RoughCut.of(one).isShortRun())
        .map(
            lead ->
                new Caveat(
                    "short_run",
                    lead
                        + " measured time is less than "
                        + RoughCut.LEAST_LOT_TIMES
                        + " times what one lot takes, so the lots in hand at its two ends skew the"
                        + " rates. Raise shifts.count."));
  }

  private static boolean found(Tuning tuning, WarmUp.Finding finding) {
    return tuning.warmUp().filter(one -> one.finding() == finding).isPresent();
  }

  private static boolean stands(Runs design, SupplyLoad.Standing standing) {
    return design.load().filter(load -> load.standing() == standing).isPresent();
  }

  private static Caveat precisionMissed(String lead, Tuning widest) {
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
    return new Caveat(
        "precision_missed",
        lead + " cap of " + cap + " left " + left + unseen + ". Raise --max-replications.");
  }

  private static List<Caveat> aboutStops(List<Runs> designs) {
    List<Caveat> caveats = new ArrayList<>();
    where(designs, one -> one.unseenLoss() > 0)
        .map(
            lead ->
                new Caveat(
                    "rare_failures",
                    lead
                        + " replications are too few to meet some failures often, so intervals may"
                        + " be too narrow."))
        .ifPresent(caveats::add);
    Optional<Runs> worst =
        designs.stream()
            .filter(one -> one.unmetStops().isPresent())
            .max(Comparator.comparingDouble(one -> one.unmetStops().orElseThrow().widestGap()));
    where(designs, one -> one.unmetStops().isPresent())
        .map(
            lead ->
                StopWords.caveat(
                    lead,
                    designs.size() > 1,
                    worst.orElseThrow().scenario(),
                    worst.get().unmetStops().orElseThrow()))
        .ifPresent(caveats::add);
    return caveats;
  }

  private static Optional<Caveat> aboutBoundaries(List<Runs> designs) {
    return where(designs, Runs::waitsForBoundary)
        .map(
            lead ->
                new Caveat(
                    "waits_for_boundary",
                    lead
                        + " wait for a shift boundary is over a quarter of the cycle time. "
                        + Caveat.SHORTER_SHIFTS));
  }

  /** The opening words of a warning, if the test holds for any design. */
  private static <T> Optional<String> where(List<T> designs, Predicate<T> test) {
    long count = designs.stream().filter(test).count();
    String lead =
        designs.size() == 1 ? "The" : "In " + count + " of " + designs.size() + " designs, the";
    return count == 0 ? Optional.empty() : Optional.of(lead);
  }
}
