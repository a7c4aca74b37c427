package stepsim.report;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import stepsim.study.Tuning;
import stepsim.study.WarmUp;

/** Warns where a study could not settle its warm-up or reach its precision. */
final class TuningCaveats {
  private TuningCaveats() {}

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

  private static Optional<String> where(List<Tuning> tunings, Predicate<Tuning> test) {
    long count = tunings.stream().filter(test).count();
    String lead =
        tunings.size() == 1 ? "The" : "In " + count + " of " + tunings.size() + " designs, the";
    return count == 0 ? Optional.empty() : Optional.of(lead);
  }
}
