package stepsim.analysis.calibrate;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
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
 * @param score on the later lots, of the fit to the earlier ones; or on all lots, of the user's
 *     scenario
 * @param backing how far the log backs the fitted scenario
 * @param disagreements where the user's scenario differs from the log
 */
public record Calibration(
    Log log,
    List<FittedTool> tools,
    Scenario scenario,
    Optional<String> fittedText,
    Score score,
    Optional<Backing> backing,
    List<Disagreement> disagreements) {
  boolean isFitted() {
    return fittedText.isPresent();
  }

  /**
   * Returns the worse of the two verdicts on the earlier fit and on the saved one. A user's
   * scenario also fails if it lacks a chamber that the log uses: the scored lots may not have
   * needed it, but others could.
   */
  Verdict verdict() {
    List<Verdict> verdicts =
        List.of(score.verdict(), backing.map(Backing::verdict).orElse(Verdict.PASS));
    if (verdicts.contains(Verdict.FAIL)
        || disagreements.stream().anyMatch(Disagreement::isOfStructure)) {
      return Verdict.FAIL;
    }
    return verdicts.contains(Verdict.UNDECIDED) ? Verdict.UNDECIDED : Verdict.PASS;
  }

  /**
   * Returns the questions that the fitted scenario can answer. It can answer none unless it passes.
   */
  List<Claim> canAnswer() {
    return backing.filter(unused -> verdict() == Verdict.PASS).stream()
        .flatMap(
            found -> Stream.of(Claim.values()).filter(claim -> !found.doubts().containsKey(claim)))
        .toList();
  }
}
