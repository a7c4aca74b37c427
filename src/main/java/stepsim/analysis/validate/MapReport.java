package stepsim.analysis.validate;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;
import stepsim.analysis.report.Report;
import stepsim.analysis.sweep.FactorColumns;
import stepsim.output.DataTable;
import stepsim.output.Json;
import stepsim.output.words.Figures;
import stepsim.output.words.FormattedEstimate;
import stepsim.output.words.Names;
import stepsim.output.words.ResultWarning;
import stepsim.output.words.Summary;
import stepsim.study.Verdict;

/** A map of verdicts in words, as a table and as JSON. */
final class MapReport {
  private static final int DESIGNS_SHOWN = 64;

  private final VerdictMap map;

  private MapReport(VerdictMap map) {
    this.map = map;
  }

  static Report of(VerdictMap map) {
    MapReport parts = new MapReport(map);
    long budget = map.scenario().scheduler().evaluations();
    return new Report(
            map.scenario(), parts.summary(), parts.json(), parts.warnings(), () -> MapPage.of(map))
        .fixingBudget(
            map.designs().stream()
                .allMatch(one -> one.scenario().scheduler().evaluations() == budget))
        .with("designs", parts.table())
        .withVerdict(map.verdict(), folder -> Optional.empty());
  }

  private Summary summary() {
    Summary summary =
        new Summary()
            .paragraph(
                map.scenario().name()
                    + ": "
                    + Figures.count(map.designs().size(), "design")
                    + " of "
                    + Names.series(map.factors())
                    + ", each judged by its mean makespan")
            .blankLine()
            .paragraph(whereItHolds());
    whereItDoesNot().ifPresent(summary::paragraph);
    String more =
        map.designs().size() > DESIGNS_SHOWN
            ? " These are the first " + DESIGNS_SHOWN + " designs, and designs.csv has them all."
            : "";
    return summary
        .blankLine()
        .table(rows())
        .blankLine()
        .paragraph(
            "The error is that of the mean makespan. Above 0, plans take longer than predicted."
                + " Nothing is known of values between those that were tried."
                + more);
  }

  private String whereItHolds() {
    String tolerance = "the " + Figures.plain(100 * map.scenario().tolerance()) + "% tolerance";
    String verdict = " (" + Names.key(map.verdict()) + ").";
    long passed = map.count(Verdict.PASS);
    if (passed == 0) {
      return "The emulator is not shown to be within "
          + tolerance
          + " in any of these designs"
          + verdict;
    }

    return passed == map.designs().size()
        ? "The emulator is within " + tolerance + " in every one of these designs" + verdict
        : "The emulator is shown to be within "
            + tolerance
            + " in only "
            + passed
            + " of "
            + map.designs().size()
            + " designs"
            + verdict
            + " "
            + TrustedRegion.inWords(map);
  }

  private Optional<String> whereItDoesNot() {
    List<String> sentences = new ArrayList<>();
    if (map.count(Verdict.FAIL) > 0) {
      sentences.add(
          "It is out of tolerance in "
              + Figures.count(map.count(Verdict.FAIL), "design")
              + causesOfFailures()
              + ".");
    }
    if (map.count(Verdict.UNDECIDED) > 0) {
      sentences.add(
          "The runs cannot tell for "
              + Figures.count(map.count(Verdict.UNDECIDED), "design")
              + ". More replications may decide that.");
    }

    return sentences.isEmpty() ? Optional.empty() : Optional.of(String.join(" ", sentences));
  }

  private String causesOfFailures() {
    Map<String, Long> counts =
        map.designs().stream()
            .filter(design -> design.validation().verdict() == Verdict.FAIL)
            .flatMap(design -> design.cause().stream())
            .collect(
                Collectors.groupingBy(ValidateSummary::label, TreeMap::new, Collectors.counting()));
    if (counts.size() == 1 && counts.containsValue(map.count(Verdict.FAIL))) {
      return ", where the largest cause is " + counts.keySet().iterator().next();
    }

    List<String> causes =
        counts.entrySet().stream()
            .map(cause -> cause.getKey() + " in " + cause.getValue())
            .toList();
    return causes.isEmpty() ? "" : ". The largest cause is " + Names.series(causes) + " of them";
  }

  private List<List<String>> rows() {
    List<String> headings = new ArrayList<>(map.shortNames());
    headings.addAll(List.of("Verdict", "Error", "95% interval", "Largest cause"));
    List<List<String>> rows = new ArrayList<>(List.of(headings));
    for (VerdictMap.Design design : map.designs().stream().limit(DESIGNS_SHOWN).toList()) {
      Optional<FormattedEstimate> error =
          design.validation().errorPercent().map(FormattedEstimate::percent);
      List<String> row = new ArrayList<>(design.values());
      row.add(Names.key(design.validation().verdict()));
      row.add(error.map(FormattedEstimate::signedMean).orElse(""));
      row.add(error.map(FormattedEstimate::interval).orElse(""));
      row.add(design.cause().map(ValidateSummary::label).orElse(""));
      rows.add(row);
    }

    return rows;
  }

  /** Designs mostly share their warnings, so each kind is given once, for the first that has it. */
  private List<ResultWarning> warnings() {
    Map<String, ResultWarning> byCode = new LinkedHashMap<>();
    for (VerdictMap.Design design : map.designs()) {
      for (ResultWarning warning : design.warnings()) {
        byCode.computeIfAbsent(
            warning.code(),
            code ->
                new ResultWarning(
                    code,
                    "In "
                        + designsWith(code)
                        + " of "
                        + Figures.count(map.designs().size(), "design")
                        + ", such as "
                        + map.name(design)
                        + ": "
                        + warning.message()));
      }
    }

    return List.copyOf(byCode.values());
  }

  private long designsWith(String code) {
    return map.designs().stream()
        .filter(design -> design.warnings().stream().anyMatch(one -> one.code().equals(code)))
        .count();
  }

  private ObjectNode json() {
    ObjectNode document =
        Json.document("validate", map.scenario())
            .put("predictions", "emulator")
            .put("verdict", Names.key(map.verdict()))
            .put("tolerance_percent", Figures.stored(100 * map.scenario().tolerance()));
    List<String> columns = columns();
    ArrayNode factors = document.putArray("factors");
    for (int index = 0; index < columns.size(); index++) {
      factors.addObject().put("key", map.factors().get(index)).put("column", columns.get(index));
    }
    table().addTo(document.putArray("designs"));
    return document;
  }

  private List<String> columns() {
    return FactorColumns.of(map.factors(), withFigures(new DataTable<>(map.designs())).headings());
  }

  private DataTable<VerdictMap.Design> table() {
    DataTable<VerdictMap.Design> table = new DataTable<>(map.designs());
    List<String> columns = columns();
    for (int index = 0; index < columns.size(); index++) {
      int factor = index;
      table.text(columns.get(factor), design -> design.values().get(factor));
    }

    return withFigures(table);
  }

  private static DataTable<VerdictMap.Design> withFigures(DataTable<VerdictMap.Design> table) {
    return table
        .text("verdict", design -> Names.key(design.validation().verdict()))
        .optionalEstimate("error_percent", design -> design.validation().errorPercent())
        .text("largest_cause", design -> design.cause().map(ValidateResult.Cause::name).orElse(""))
        .optionalEstimate(
            "largest_cause_percent", design -> design.cause().map(ValidateResult.Cause::percent))
        .whole("shifts_validated", design -> design.validation().shifts());
  }
}
