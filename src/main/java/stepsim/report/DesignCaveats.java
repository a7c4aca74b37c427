package stepsim.report;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import stepsim.study.RareFailures;
import stepsim.study.SupplyLoad;
import stepsim.study.Tuning;
import stepsim.study.WarmUp;
import stepsim.study.design.PortSizing;
import stepsim.study.design.Sweep;

/** Warnings that may concern only some of a study's designs. */
final class DesignCaveats {
  private DesignCaveats() {}

  static List<Caveat> of(Sweep sweep) {
    List<Sweep.Design> designs = sweep.designs();
    List<Caveat> caveats = new ArrayList<>();
    where(designs, one -> one.standing().equals(Optional.of(SupplyLoad.Standing.OVERLOADED)))
        .ifPresent(
            lead ->
                caveats.add(
                    new Caveat(
                        "overloaded",
                        lead
                            + " fleet cannot keep up with its supply, so cycle time and stocker"
                            + " level grow with the length of the run.")));
    where(designs, one -> one.standing().equals(Optional.of(SupplyLoad.Standing.AT_LIMIT)))
        .ifPresent(
            lead ->
                caveats.add(
                    new Caveat(
                        "near_capacity",
                        lead
                            + " fleet may not keep up with its supply, so cycle time and stocker"
                            + " level may not have settled.")));
    designs.stream()
        .flatMap(one -> Caveat.saturated(one.scenario()).stream())
        .limit(1)
        .forEach(caveats::add);
    where(designs, one -> RareFailures.unseenLoss(one.scenario(), one.samples().size()) > 0)
        .map(DesignCaveats::rareFailures)
        .ifPresent(caveats::add);
    caveats.addAll(of(designs.stream().map(Sweep.Design::tuning).toList()));
    return caveats;
  }

  static List<Caveat> of(PortSizing sizing) {
    List<PortSizing.Design> designs =
        sizing.yields().stream().flatMap(at -> at.designs().stream()).toList();
    List<Caveat> caveats = new ArrayList<>(of(List.of(sizing.tuning())));
    where(designs, one -> RareFailures.unseenLoss(sizing.scenario(), one.replications()) > 0)
        .map(DesignCaveats::rareFailures)
        .ifPresent(caveats::add);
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
    double widest = tunings.stream().mapToDouble(Tuning::reached).max().orElse(0);
    where(tunings, Tuning::missedPrecision)
        .ifPresent(
            lead ->
                caveats.add(
                    new Caveat(
                        "precision_missed",
                        lead
                            + " cap of "
                            + Figures.count(
                                tunings.get(0).precision().orElseThrow().cap(), "replication")
                            + " left an interval of +/-"
                            + Figures.significant(100 * widest, 2)
                            + "%. Raise --max-replications.")));
    return caveats;
  }

  private static boolean found(Tuning tuning, WarmUp.Finding finding) {
    return tuning.warmUp().filter(one -> one.finding() == finding).isPresent();
  }

  private static Caveat rareFailures(String lead) {
    return new Caveat(
        "rare_failures",
        lead
            + " replications are too few to meet some failures often, so intervals may be too"
            + " narrow.");
  }

  /** The opening words of a warning, if the test holds for any design. */
  private static <T> Optional<String> where(List<T> designs, Predicate<T> test) {
    long count = designs.stream().filter(test).count();
    String lead =
        designs.size() == 1 ? "The" : "In " + count + " of " + designs.size() + " designs, the";
    return count == 0 ? Optional.empty() : Optional.of(lead);
  }
}
