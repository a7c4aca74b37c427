package stepsim.analysis.ports;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import stepsim.analysis.shared.ControlWords;
import stepsim.analysis.shared.PeriodRows;
import stepsim.analysis.shared.ScenarioWords;
import stepsim.analysis.shared.WaitWords;
import stepsim.measure.period.Periods;
import stepsim.measure.period.Phase;
import stepsim.model.LotMix;
import stepsim.model.Scenario;
import stepsim.model.Tool;
import stepsim.output.words.Figures;
import stepsim.output.words.FormattedEstimate;
import stepsim.output.words.LimitWords;
import stepsim.output.words.Names;
import stepsim.output.words.Summary;
import stepsim.study.Estimate;
import stepsim.study.SupplyLoad;

/** Writes the summary of a sizing of ports: the recommendations, then each yield's evidence. */
final class PortSummary {
  private final PortSizing result;
  private final PortWords words;
  private final MoneyWords money;
  private final boolean sides;

  private PortSummary(PortSizing result) {
    this.result = result;
    words = new PortWords(result);
    money = new MoneyWords(result, words);
    sides = result.question().weighsSidePlaces();
  }

  static Summary of(List<PortSizing> sizings) {
    List<PortSummary> parts = sizings.stream().map(PortSummary::new).toList();
    PortSummary first = parts.get(0);
    Summary summary =
        new Summary()
            .paragraph(first.subject())
            .blankLine()
            .headlines(sizings.size() * first.result.yields().size());
    parts.forEach(part -> part.addAnswers(summary));
    parts.forEach(part -> part.money.changes().ifPresent(summary::paragraph));
    first.lotSizes().ifPresent(summary::paragraph);

    sizedPeriod(first.result.scenario()).ifPresent(summary::paragraph);
    parts.stream()
        .flatMap(part -> part.words.longRun().stream())
        .findAny()
        .ifPresent(summary::paragraph);
    parts.forEach(part -> part.result.yields().forEach(at -> part.evidence(summary, at)));
    boolean outdone =
        sizings.stream()
            .flatMap(one -> one.yields().stream())
            .anyMatch(at -> at.bestDock().isPresent());
    return summary
        .blankLine()
        .paragraph(first.legend(outdone) + ScenarioWords.withoutStops(first.result.scenario()));
  }

  private String subject() {
    Scenario scenario = result.scenario();
    int steppers = scenario.fleet().size();
    String whose = steppers == 1 ? "one stepper" : "each of " + Figures.count(steppers, "stepper");
    return scenario.name()
        + (sides ? ": ports and side places for " : ": ports for ")
        + (result.question().kind().isPresent() ? "one kind of stepper at a time" : whose)
        + ", with lots always at hand, "
        + ControlWords.of(scenario);
  }

  private void addAnswers(Summary summary) {
    for (PortSizing.AtYield at : result.yields()) {
      Stream<Optional<String>> sentences =
          Stream.of(
              Optional.of(words.recommendation(at)),
              money.price(at),
              words.alternatives(at),
              PortWords.waits(at),
              words.scheduling(at),
              PortWords.underOwnSupply(at),
              money.bestBuy(at));
      summary.paragraph(sentences.flatMap(Optional::stream).collect(Collectors.joining(" ")));
    }
  }

  /** A reader outside the fab could take a yield of 20% for 80% scrap. */
  private Optional<String> lotSizes() {
    List<String> sizes =
        result.yields().stream()
            .flatMap(at -> at.share().stream())
            .map(
                share ->
                    "about "
                        + Figures.fixed(Math.max(1, LotMix.FULL_LOT * share), 0)
                        + " at "
                        + PortWords.percent(share))
            .toList();
    return sizes.isEmpty()
        ? Optional.empty()
        : Optional.of(
            "Yield stands for the size of the lots. Of a full lot's "
                + LotMix.FULL_LOT
                + " wafers, a lot has "
                + Names.series(sizes)
                + ".");
  }

  /** Says which fleet and mix the capacities are of, where those change over time. */
  private static Optional<String> sizedPeriod(Scenario scenario) {
    if (!Periods.areStatedIn(scenario)
        || Periods.of(scenario).size() < 2
        || scenario.demand().isListed()) {
      return Optional.empty();
    }
    Phase busiest = Periods.busiest(scenario);
    return Optional.of(
        "The capacities are those of the period from "
            + Figures.instant(busiest.atPeak().from())
            + ", with its mix and its "
            + Figures.count(busiest.scenario().fleet().present().size(), "stepper")
            + ".");
  }

  private void evidence(Summary summary, PortSizing.AtYield at) {
    String lead = at.share().map(share -> PortWords.percent(share) + " yield: ").orElse("");
    summary
        .blankLine()
        .paragraph(
            lead
                + FormattedEstimate.number(at.unlimited()).mean()
                + " wafers an hour with unlimited ports"
                + result.question().kind().map(kind -> " on " + kind.inWords()).orElse(""));
    PortWords.yardstick(at).ifPresent(summary::paragraph);
    PortSizing.Design any = at.designs().get(0);
    List<String> headings =
        new ArrayList<>(
            List.of(dockHeading(), "Runs", "Wafers/h", "Loss", "+/-", "Gain", "Starved"));
    any.underFifo().ifPresent(unused -> headings.add("Fifo loss"));
    if (limitsWaits()) {
      headings.add("Over");
    }

    List<List<String>> rows = new ArrayList<>(List.of(headings));
    at.designs().forEach(design -> rows.add(row(design, at.advice())));
    summary.table(rows);
    if (any.demand().isPresent()) {
      summary.table(underSupply(at));
    }
    if (any.earnings().isPresent()) {
      summary.table(earnings(at));
    }
  }

  private List<String> row(PortSizing.Design design, PortSizing.Advice advice) {
    Estimate loss = design.capacity().lossPercent();
    List<String> row = new ArrayList<>();
    row.add(cell(design.dock()) + (advice.dock().equals(Optional.of(design.dock())) ? " <" : ""));
    row.add(String.valueOf(design.replications()));
    row.add(Figures.fixed(design.capacity().wafersPerHour().mean(), 1));
    row.add(percent(loss.mean()));
    row.add(loss.interval().map(range -> Figures.fixed(range.halfWidth(), 2)).orElse(""));
    row.add(percent(design.gainPercent().mean()));
    row.add(percent(100 * design.starvation().mean()));
    design.underFifo().ifPresent(fifo -> row.add(percent(fifo.lossPercent().mean())));

    if (limitsWaits()) {
      row.add(design.overWaitLimit().map(share -> WaitWords.share(share.mean())).orElse(""));
    }
    return row;
  }

  private boolean limitsWaits() {
    return result.scenario().fleet().limitsWaits();
  }

  private String dockHeading() {
    return sides ? "Ports+places" : "Ports";
  }

  private String cell(DockSize dock) {
    return dock.ports()
        + (dock.sidePlaces().isPresent() ? "+" + dock.sidePlaces().getAsInt() : "")
        + (dock.isCarrierBuffer() ? " buffer" : "")
        + (result.question().today().equals(Optional.of(dock)) ? " today" : "");
  }

  private List<List<String>> underSupply(PortSizing.AtYield at) {
    List<List<String>> rows = new ArrayList<>();
    rows.add(List.of(dockHeading(), "Load", "Limit", "Cycle"));
    for (PortSizing.Design design : at.designs()) {
      PortSizing.Demand demand = design.demand().orElseThrow();
      SupplyLoad load = demand.load();
      rows.add(
          List.of(
              cell(design.dock()),
              PeriodRows.load(percent(100 * load.share().mean()), load.limits()),
              LimitWords.brief(load.limits(), result.scenario()),
              cycleTime(demand) + (load.needsLongQueue() ? ", long queue" : "")));
    }
    return rows;
  }

  private List<List<String>> earnings(PortSizing.AtYield at) {
    List<List<String>> rows = new ArrayList<>();
    rows.add(
        List.of(
            dockHeading(),
            result.question().kind().isPresent() ? "Price of change" : "Price of one",
            "Profit a year",
            "Cost a wafer",
            "Payback (months)"));
    for (PortSizing.Design design : at.designs()) {
      PortSizing.Earnings earned = design.earnings().orElseThrow();
      Optional<Double> price = result.priceOf(design.dock());
      String none =
          design.equals(at.designs().get(0)) || price.equals(Optional.of(0.0)) ? "" : "never";
      rows.add(
          List.of(
              cell(design.dock()),
              price.map(sum -> Figures.fixed(sum, 0)).orElse(""),
              Figures.significant(earned.profitPerYear().mean(), 4),
              earned.costPerWafer().map(cost -> Figures.significant(cost, 4)).orElse(""),
              earned.paybackYears().map(years -> Figures.fixed(12 * years, 1)).orElse(none)));
    }
    return rows;
  }

  private static String cycleTime(PortSizing.Demand demand) {
    return switch (demand.load().standing()) {
      case OVERLOADED -> "behind";
      case AT_LIMIT -> "at limit";
      case KEEPS_UP ->
          demand.cycleTime().map(time -> Figures.fixed(time.mean(), 0) + " min").orElse("");
    };
  }

  private static String percent(double value) {
    return Figures.fixed(value, 1) + "%";
  }

  private String legend(boolean outdone) {
    boolean demand = result.yields().get(0).designs().get(0).demand().isPresent();
    boolean vehicles = result.scenario().logistics().vehicles() != Tool.UNLIMITED;

    return (sides ? "Places are side places. " : "")
        + (result.question().weighsCarrierBuffer() ? "A buffer also parks emptied carriers. " : "")
        + "Runs are replications. Loss is against unlimited ports"
        + (outdone ? ", or a better dock" : "")
        + ", with its paired 95% interval."
        + (result.question().kind().isPresent()
            ? " It is a share of the whole cell's capacity, while the other kinds keep today's"
                + " docks."
            : "")
        + " Gain is from one more port. Starved is aligner time lost to full ports"
        + (vehicles ? ", also where they are full for want of a vehicle." : ".")
        + (limitsWaits()
            ? " Over is the share of wafers that wait longer than a stage's limit."
            : "")
        + (demand
            ? " Load and Cycle, the cycle time, are under the scenario's own supply. Limit is what"
                + " sets the capacity."
            : "")
        + " Each yield's recommendation holds with 95% confidence over all its "
        + (sides ? "docks" : "port counts")
        + ", so it rests on wider intervals than these.";
  }
}
