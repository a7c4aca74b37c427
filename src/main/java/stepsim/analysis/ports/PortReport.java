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

  /** Takes one sizing for all steppers alike, or one for each kind. */
  static Report of(List<PortSizing> sizings) {
    PortTables tables = new PortTables(sizings);
    return new Report(
            sizings.get(0).scenario(),
            PortSummary.of(sizings),
            tables.json(),
            warnings(sizings),
            () -> PortPage.of(sizings))
        .with("recommended", tables.recommended())
        .with("designs", tables.designs());
  }

  private static List<ResultWarning> warnings(List<PortSizing> sizings) {
    PortSizing sizing = sizings.get(0);
    List<PortSizing.Design> designs =
        sizings.stream()
            .flatMap(one -> one.yields().stream())
            .flatMap(at -> at.designs().stream())
            .toList();
    List<Runs> underDemand =
        designs.stream()
            .flatMap(one -> one.demand().flatMap(PortSizing.Demand::runs).stream())
            .toList();
    List<ResultWarning> warnings =
        new ArrayList<>(
            DesignWarnings.aboutTuning(sizings.stream().map(PortSizing::tuning).toList()));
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

    if (sizings.size() > 1) {
      warnings.add(
          new ResultWarning(
              "docks_differ",
              "The tools' docks differ, so each kind was sized for itself. Each kind may lose the"
                  + " allowed share of the cell's capacity, and these losses add up."));
    }
    if (sizing.question().sidePlaces().stream().anyMatch(places -> places > 0)) {
      DesignWarnings.aboutSideMoves(sizing.scenario().fleet().tools()).ifPresent(warnings::add);
    }
    return warnings;
  }
}
