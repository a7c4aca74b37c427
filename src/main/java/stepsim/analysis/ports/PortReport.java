package stepsim.analysis.ports;

import java.util.ArrayList;
import java.util.List;
import stepsim.analysis.report.Report;
import stepsim.analysis.shared.DesignWarnings;
import stepsim.analysis.shared.LeftBehindWords;
import stepsim.experiment.Runs;
import stepsim.output.words.ResultWarning;

/** Puts the report of a sizing of ports together. */
public final class PortReport {

  private PortReport() {}

  public static Report of(PortSizing result) {
    PortTables tables = new PortTables(result);
    List<ResultWarning> warnings = warnings(result);
    return new Report(
            result.scenario(),
            new PortSummary(result).summary(),
            tables.json(),
            warnings,
            new PortPage(result)::page)
        .with("recommended", tables.recommended())
        .with("designs", tables.designs());
  }

  private static List<ResultWarning> warnings(PortSizing sizing) {
    List<PortSizing.Design> designs =
        sizing.yields().stream().flatMap(at -> at.designs().stream()).toList();
    List<Runs> underDemand =
        designs.stream()
            .flatMap(one -> one.demand().flatMap(PortSizing.Demand::runs).stream())
            .toList();
    List<ResultWarning> warnings =
        new ArrayList<>(DesignWarnings.aboutTuning(List.of(sizing.tuning())));
    DesignWarnings.aboutLength(designs.stream().map(one -> one.runs().scenario()).toList())
        .ifPresent(warnings::add);
    List<Runs> saturated = designs.stream().map(PortSizing.Design::runs).toList();
    warnings.addAll(DesignWarnings.aboutStops(saturated));
    DesignWarnings.aboutBounds(saturated).ifPresent(warnings::add);
    DesignWarnings.aboutLongQueues(
            designs.stream().map(one -> one.demand().map(PortSizing.Demand::load)).toList())
        .ifPresent(warnings::add);
    DesignWarnings.aboutBoundaries(underDemand).ifPresent(warnings::add);
    LeftBehindWords.inDesigns(underDemand).ifPresent(warnings::add);
    MixedDocks.warning(sizing.scenario().fleet(), sizing.question()).ifPresent(warnings::add);
    if (sizing.question().sidePlaces().stream().anyMatch(places -> places > 0)) {
      DesignWarnings.aboutSideMoves(sizing.scenario().fleet().tools()).ifPresent(warnings::add);
    }
    return warnings;
  }
}
