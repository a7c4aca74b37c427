package stepsim.analysis.calibrate;

import java.util.List;
import java.util.Optional;
import stepsim.analysis.calibrate.fitting.FittedTool;
import stepsim.analysis.calibrate.log.Log;
import stepsim.model.Scenario;
import stepsim.study.Verdict;

/**
 * What a log shows, and how a scenario does on it.
 *
 * @param tools each fitted to the whole of its log
 * @param scenario the fitted one, or the one that the user gave
 * @param fittedText of the fitted scenario; absent if the user gave one
 * @param disagreements of the user's scenario with the log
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

  /** A missing chamber fails a scenario even if these lots did not need it. */
  Verdict verdict() {
    return disagreements.stream().anyMatch(Disagreement::isOfStructure)
        ? Verdict.FAIL
        : score.verdict();
  }
}
