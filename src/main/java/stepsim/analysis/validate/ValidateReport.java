package stepsim.analysis.validate;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import stepsim.analysis.report.Report;
import stepsim.analysis.report.ResultTables;
import stepsim.analysis.run.RunWarnings;
import stepsim.analysis.shared.DesignWarnings;
import stepsim.output.words.ResultWarning;

/** Puts the report of a validation together. */
public final class ValidateReport {

  private ValidateReport() {}

  /** The mistake, in words, is one that would explain why a plan's own times fail. */
  static Report of(ValidateResult result, Optional<String> mistake) {
    ValidateTables tables = new ValidateTables(result);
    List<ResultWarning> warnings = warnings(result);
    ObjectNode json = tables.json();
    mistake.ifPresent(words -> json.put("likely_mistake", words));
    Report report =
        new Report(
                result.scenario(),
                new ValidateSummary(result).summary(mistake),
                json,
                warnings,
                new ValidatePage(result)::page)
            .with("causes", tables.causes())
            .with("shifts", ResultTables.shifts(result.shifts()))
            .withVerdict(result.verdict(), tables::replayAdvice);
    result.claims().ifPresent(check -> report.with("claims", tables.claims(check.lots())));
    return report;
  }

  static List<ResultWarning> warnings(ValidateResult result) {
    return Stream.of(
            DesignWarnings.aboutTuning(List.of(result.tuning())).stream(),
            RunWarnings.stopNotMet(result.scenario(), result.validation()).stream(),
            RunWarnings.rareFailures(result.validation()).stream(),
            drawnTimes(result).stream())
        .flatMap(Function.identity())
        .toList();
  }

  private static Optional<ResultWarning> drawnTimes(ValidateResult result) {
    if (result.claims().isEmpty() || !result.scenario().drawsRecipes()) {
      return Optional.empty();
    }
    return ResultWarning.one(
        "drawn_times",
        "The lot list lacks some stage times, so they were drawn once, with seed "
            + result.scenario().seed()
            + ". Unless the claims were made for those very times, this check says little: give"
            + " each lot's times in the list.");
  }
}
