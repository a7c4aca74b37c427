package stepsim.analysis.calibrate;

import java.util.List;
import java.util.Optional;
import stepsim.analysis.calibrate.fitting.FittedTool;
import stepsim.analysis.calibrate.log.Log;
import stepsim.model.Scenario;
import stepsim.study.Verdict;

/**
 * Holds the result of a calibration: what the log shows, and how well a scenario predicts the log.
 *
 * @param tools the fit of each tool to its whole log
 * @param scenario the fitted scenario, or the scenario that the user gave
 * @param fittedText the YAML of the fitted scenario, which is absent if the user gave a scenario
 * @param disagreements where the user's scenario differs from the log
 */
public record Calibration(
    Log log,
    List<FittedTool> tools,
    Scenario scenario,
    Optional<String> fittedText,
    Score score,
    List<Disagreement> disagreements) {
  boolean isFitted() {
    return fittedText.isPresent();
  }

  /**
   * Returns the verdict of the score, except that a scenario fails if it lacks a chamber that the
   * log uses. The scored lots may not have needed that chamber, but other lots could.
   */
  Verdict verdict() {
    return disagreements.stream().anyMatch(Disagreement::isOfStructure)
        ? Verdict.FAIL
        : score.verdict();
  }
}
