package stepsim.analysis.compare;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.apache.commons.lang3.StringUtils;
import stepsim.analysis.report.Chart;
import stepsim.analysis.report.Charts;
import stepsim.analysis.report.Page;
import stepsim.analysis.report.Page.KeyFigure;
import stepsim.analysis.report.Report;
import stepsim.analysis.shared.ControlWords;
import stepsim.analysis.shared.LeftBehindWords;
import stepsim.analysis.shared.ScenarioWords;
import stepsim.analysis.shared.TradeOff;
import stepsim.analysis.sweep.Sweep;
import stepsim.analysis.sweep.SweepTables;
import stepsim.analysis.sweep.SweepWarnings;
import stepsim.measure.Metric;
import stepsim.output.Json;
import stepsim.output.words.Figures;
import stepsim.output.words.FormattedEstimate;
import stepsim.output.words.Names;
import stepsim.output.words.ResultWarning;
import stepsim.output.words.Summary;
import stepsim.study.SupplyLoad;

/** Reports objectives and dispatch rules side by side, each simulated over the same shifts. */
public final class ControlsReport {

  private final Sweep sweep;
  private final TradeOff tradeOff;
  private final TradeOff.Design reference;

  private ControlsReport(Sweep sweep) {
    this.sweep = sweep;
    List<TradeOff.Design> designs = new ArrayList<>();
    for (Sweep.Design design : sweep.designs()) {
      String name = ControlWords.amongOthers(design.scenario());
      designs.add(new TradeOff.Design(name, name, design.runs()));
    }
    tradeOff = new TradeOff(designs);
    reference = designs.get(0);
  }

  public static Report of(Sweep sweep) {
    ControlsReport parts = new ControlsReport(sweep);
    SweepTables tables = new SweepTables(sweep);
    List<ResultWarning> warnings = SweepWarnings.of(sweep);
    ObjectNode document =
        Json.document("compare", sweep.scenario())
            .put("replications", sweep.scenario().replications());
    tables.designs().addTo(document.putArray("designs"));
    return new Report(sweep.scenario(), parts.summary(), document, warnings, parts::page)
        .with("designs", tables.designs())
        .with("replications", tables.replications());
  }

  private Summary summary() {
    Summary summary =
        new Summary()
            .paragraph(ScenarioWords.subject(sweep.scenario()))
            .paragraph(ScenarioWords.calendar(sweep.designs().get(0).scenario()))
            .blankLine();
    if (sweep.scenario().replications() == 1) {
      summary.paragraph("One replication cannot tell a better way from a luckier one.");
    } else {
      boolean allKeepUp = tradeOff.designs().stream().allMatch(ControlsReport::keepsUp);
      String subject = allKeepUp ? "Every way keeps up with the supply, and" : "Each way";
      summary.paragraph(subject + " is set against lots that are " + reference.name() + ".");
      tradeOff.designs().stream().skip(1).map(this::finding).forEach(summary::paragraph);
    }
    tradeOff.addTablesTo(summary.blankLine());
    if (tradeOff.designs().stream().anyMatch(ControlsReport::keepsUp)) {
      summary.paragraph(
          "A fleet that keeps up delivers just what it is given. For what each way costs in"
              + " capacity, add --set lots.saturate=true.");
    }
    return summary;
  }

  private String finding(TradeOff.Design design) {
    // Two designs that keep up both deliver the supply, so their throughputs are not compared. Any
    // difference comes from the lots in progress at the two ends of the measured time.
    boolean bothKeepUp = keepsUp(design) && keepsUp(reference);
    List<String> clear = new ArrayList<>();
    List<String> unclear = new ArrayList<>();
    for (TradeOff.Figure figure : tradeOff.figures()) {
      if (!bothKeepUp || !figure.metric().equals(Metric.WAFERS_PER_HOUR)) {
        tradeOff
            .difference(design, figure)
            .filter(ControlsReport::isClear)
            .ifPresentOrElse(
                difference -> clear.add(change(figure, difference)),
                () -> unclear.add(figure.noun()));
      }
    }
    if (!unclear.isEmpty()) {
      clear.add("there is no clear difference in " + Names.alternatives(unclear));
    }
    String changes = clear.isEmpty() ? "the fleet keeps up too" : Names.series(clear);
    return StringUtils.capitalize(design.name()) + ", " + changes + "." + leftBehind(design);
  }

  private static String leftBehind(TradeOff.Design design) {
    return LeftBehindWords.of(design.runs()).map(words -> " " + words.sentence()).orElse("");
  }

  private static boolean keepsUp(TradeOff.Design design) {
    return !design.runs().scenario().demand().isListed()
        && design
            .runs()
            .load()
            .filter(load -> load.standing() == SupplyLoad.Standing.KEEPS_UP)
            .isPresent();
  }

  private static boolean isClear(FormattedEstimate difference) {
    return difference
        .estimate()
        .interval()
        .filter(range -> range.low() > 0 || range.high() < 0)
        .isPresent();
  }

  private static String change(TradeOff.Figure figure, FormattedEstimate difference) {
    double mean = difference.estimate().mean();
    String size = Figures.significant(Math.abs(mean), Math.abs(mean) < 10 ? 2 : 3);
    return figure.noun() + " is " + size + " " + figure.unit() + (mean < 0 ? " lower" : " higher");
  }

  private Page page() {
    List<Chart> charts = new ArrayList<>(tradeOff.charts());
    tradeOff.figures().forEach(figure -> charts.add(differences(figure)));
    List<KeyFigure> figures =
        tradeOff.figures().stream()
            .map(
                figure -> {
                  FormattedEstimate mean = tradeOff.mean(reference, figure);
                  return new KeyFigure(figure.title(), mean.mean(), reference.name());
                })
            .toList();
    return new Page(
        "What does each way to run the fab gain, and cost?", figures, Optional.empty(), charts);
  }

  private Chart differences(TradeOff.Figure figure) {
    List<TradeOff.Design> rivals =
        tradeOff.designs().stream()
            .skip(1)
            .filter(one -> tradeOff.difference(one, figure).isPresent())
            .toList();
    return Charts.bars(
        "difference-" + figure.metric().key(),
        StringUtils.capitalize(figure.noun()) + " against lots " + reference.name(),
        "Paired by replication. Where a whisker crosses 0, these runs cannot tell the two apart.",
        Chart.Axis.of("", rivals.stream().map(TradeOff.Design::name).toList()),
        "Difference (" + figure.unit() + ")",
        Charts.byIndex(
            rivals,
            (i, one) ->
                Chart.Point.of(i, tradeOff.difference(one, figure).orElseThrow(), one.name())));
  }
}
