package stepsim.analysis.validate;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import stepsim.analysis.question.Runners;
import stepsim.analysis.sweep.FactorColumns;
import stepsim.analysis.sweep.Grid;
import stepsim.model.Scenario;
import stepsim.output.words.ResultWarning;
import stepsim.study.Validation;
import stepsim.study.Verdict;

/**
 * The emulator's verdict for every combination of some keys' values.
 *
 * @param scenario the one that the factors were applied to
 * @param factors their scenario keys
 */
record VerdictMap(Scenario scenario, List<String> factors, List<Design> designs) {
  /**
   * What is kept of one design's validation.
   *
   * @param cause the largest part of the error, if it is clearly there
   */
  record Design(
      Scenario scenario,
      List<String> values,
      Validation validation,
      Optional<ValidateResult.Cause> cause,
      List<ResultWarning> warnings) {
    boolean passes() {
      return validation.verdict() == Verdict.PASS;
    }
  }

  static VerdictMap of(Scenario scenario, Grid grid, Runners runners) {
    List<Design> designs = new ArrayList<>();
    for (Grid.Point point : grid.points()) {
      runners
          .watcher()
          .say(
              "Validating design " + (designs.size() + 1) + " of " + grid.points().size() + " ...");
      ValidateResult result = ValidateStudy.ofShifts(point.scenario(), runners.runner());
      designs.add(
          new Design(
              result.scenario(),
              point.values(),
              result.validation(),
              result.largestCause(),
              ValidateReport.warnings(result)));
    }

    return new VerdictMap(scenario, grid.factors(), designs);
  }

  Verdict verdict() {
    return Verdict.ofAll(designs.stream().map(design -> design.validation().verdict()).toList());
  }

  long count(Verdict verdict) {
    return designs.stream().filter(design -> design.validation().verdict() == verdict).count();
  }

  List<String> levelsOf(int factor) {
    return designs.stream().map(design -> design.values().get(factor)).distinct().toList();
  }

  List<String> shortNames() {
    return FactorColumns.shortNames(factors, scenario.fleet());
  }

  /** As in "ports = 4, noise = 5%". */
  String name(Design design) {
    List<String> names = shortNames();
    return IntStream.range(0, names.size())
        .mapToObj(factor -> names.get(factor) + " = " + design.values().get(factor))
        .collect(Collectors.joining(", "));
  }
}
