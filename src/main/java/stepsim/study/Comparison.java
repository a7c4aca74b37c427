package stepsim.study;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import stepsim.model.Scenario;
import stepsim.support.Internal;

/**
 * Schedulers side by side on the same batches, one for each replication. Makespans are the
 * emulator's, from empty tools, in minutes.
 *
 * @param standings the first is the reference for the others
 * @param warnings what was ignored or guessed in the input, such as a column with an unknown
 *     heading
 */
public record Comparison(
    Scenario scenario,
    int lots,
    Estimate lowerBound,
    List<Standing> standings,
    List<Batch> batches,
    List<String> warnings) {

  /** Makes a comparison without warnings. */
  public Comparison(
      Scenario scenario,
      int lots,
      Estimate lowerBound,
      List<Standing> standings,
      List<Batch> batches) {
    this(scenario, lots, lowerBound, standings, batches, List.of());
  }

  @Internal
  public Comparison withWarnings(List<String> aboutInput) {
    return new Comparison(scenario, lots, lowerBound, standings, batches, aboutInput);
  }

  /**
   * How one scheduler did.
   *
   * @param differenceMinutes its makespan less the reference's, paired by batch
   * @param shorter on how many batches it beat the reference
   * @param convergence empty unless the makespan is the objective
   */
  public record Standing(
      String scheduler,
      Estimate makespan,
      Estimate percentAboveBound,
      Estimate differenceMinutes,
      Estimate differencePercent,
      long shorter,
      long longer,
      Effort effort,
      List<Convergence> convergence,
      Optional<OnObjective> objective) {}

  /**
   * How one scheduler did on an objective other than the makespan, in minutes or in the unit of a
   * custom one.
   *
   * @param difference its value less the reference's, paired by batch
   */
  public record OnObjective(Estimate value, Estimate difference) {}

  /** One scheduler's plan for one batch, in milliseconds. */
  public record Batch(
      int replication, String scheduler, long makespan, long lowerBound, long evaluations) {}

  public List<Standing> bestFirst() {
    return standings.stream()
        .sorted(
            Comparator.comparingDouble(
                one -> one.objective().map(OnObjective::value).orElse(one.makespan()).mean()))
        .toList();
  }
}
