package stepsim.analysis.ports;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;
import stepsim.analysis.shared.WaitWords;
import stepsim.experiment.Runs;
import stepsim.measure.Metric;
import stepsim.output.words.Figures;
import stepsim.output.words.FormattedEstimate;
import stepsim.study.Estimate;
import stepsim.study.Measure;
import stepsim.study.SupplyLoad;

/** The answers of a sizing of ports, in sentences that claim no more than was measured. */
final class PortWords {
  private static final int MOST_NAMED = 3;

  private final PortSizing result;
  private final String limit;
  private final String noun;

  PortWords(PortSizing result) {
    this.result = result;
    limit = percent(result.question().maxLoss());
    noun = result.question().weighsSidePlaces() ? "dock" : "count";
  }

  static String percent(double share) {
    return Figures.plain(100 * share) + "%";
  }

  String recommendation(PortSizing.AtYield at) {
    String lead =
        at.share().map(share -> "At " + percent(share) + " yield, ").orElse("For these lots, ");
    PortSizing.Advice advice = at.advice();
    Optional<SizedKind> kind = result.question().kind();
    if (kind.isPresent() && advice.dock().isPresent() && at.unlimited().mean() > 0) {
      return lead + change(kind.get(), advice.dock().get());
    }
    lead += kind.map(one -> "on " + one.inWords() + ", ").orElse("");
    if (at.unlimited().mean() == 0) {
      return lead
          + "the data cannot tell: no lot came back in the measured time. Check the units of the"
          + " times, and that stops leave some of it.";
    }
    if (advice.dock().isPresent()) {
      DockSize dock = advice.dock().get();
      return lead
          + "use "
          + dock.inWords()
          + ": "
          + least(dock)
          + " whose loss is within "
          + limit
          + ".";
    }
    if (advice.inDoubt().isEmpty()) {
      PortSizing.Design most = at.designs().get(at.designs().size() - 1);
      String loss = FormattedEstimate.percent(most.capacity().lossPercent()).mean();
      return lead
          + "no "
          + noun
          + " in the range is enough: with "
          + most.dock().inWords()
          + ", the loss is still "
          + loss
          + ".";
    }
    String safe =
        advice.enough().map(dock -> " With " + dock.briefly() + ", it surely is.").orElse("");
    return lead
        + "the data cannot tell whether the loss with "
        + anyOf(advice.inDoubt())
        + " is within "
        + limit
        + "."
        + safe
        + " More --replications may settle it.";
  }

  private String change(SizedKind kind, DockSize dock) {
    if (result.question().today().equals(Optional.of(dock))) {
      return "change nothing on "
          + kind.inWords()
          + ": with "
          + dock.inWords()
          + ", the loss is within "
          + limit
          + ".";
    }
    return "give "
        + kind.inWords()
        + " "
        + dock.inWords()
        + ": the "
        + (result.scenario().costs().isPresent() ? "cheapest" : "smallest")
        + " change tried whose loss is within "
        + limit
        + "."
        + result
            .costOfChange(dock)
            .map(cost -> " It costs " + Figures.fixed(cost.price(), 0) + " to buy.")
            .orElse("");
  }

  /**
   * Names the cheapest dock that is enough for each other number of side places. Where a carrier
   * buffer is weighed too, that would be too many, so it names one for each of the three kinds of
   * dock.
   */
  Optional<String> alternatives(PortSizing.AtYield at) {
    if (at.advice().dock().isPresent() && at.advice().dock().equals(result.question().today())) {
      return Optional.empty();
    }
    Map<Integer, DockSize> cheapest = new TreeMap<>();
    at.designs().stream()
        .filter(design -> design.capacity().lossVerdict() == PortSizing.LossVerdict.WITHIN)
        .map(PortSizing.Design::dock)
        .filter(
            dock -> dock.sidePlaces().stream().anyMatch(result.question().sidePlaces()::contains))
        .forEach(dock -> cheapest.putIfAbsent(groupOf(dock), dock));
    at.advice().enough().ifPresent(cheapest.values()::remove);
    List<String> others = cheapest.values().stream().map(DockSize::inWords).toList();
    return others.isEmpty()
        ? Optional.empty()
        : Optional.of("Also enough: " + String.join("; ", others) + ".");
  }

  private int groupOf(DockSize dock) {
    int places = dock.sidePlaces().orElseThrow();
    return result.question().weighsCarrierBuffer()
        ? Math.min(1, places) + (dock.isCarrierBuffer() ? 1 : 0)
        : places;
  }

  /**
   * Says what the advised dock does to the stages' wait limits, and whether another does better.
   */
  static Optional<String> waits(PortSizing.AtYield at) {
    Optional<Estimate> own = at.recommended().flatMap(PortSizing.Design::overWaitLimit);
    if (own.isEmpty()) {
      return Optional.empty();
    }
    if (own.get().mean() == 0) {
      return Optional.of("With the advised dock, no wafer waited longer than its limit.");
    }
    Runs advised = at.recommended().orElseThrow().runs();
    String better =
        at.designs().stream()
            .filter(design -> design.capacity().lossVerdict() == PortSizing.LossVerdict.WITHIN)
            .filter(design -> hasSurelyFewerOver(design.runs(), advised))
            .min(Comparator.comparingDouble(design -> design.overWaitLimit().orElseThrow().mean()))
            .map(
                design ->
                    " With "
                        + design.dock().inWords()
                        + ", "
                        + WaitWords.share(design.overWaitLimit().orElseThrow().mean())
                        + " do.")
            .orElse("");
    return Optional.of(
        "With the advised dock and lots always at hand, "
            + WaitWords.share(own.get().mean())
            + " of the wafers wait longer than their limit."
            + better);
  }

  private static boolean hasSurelyFewerOver(Runs runs, Runs other) {
    return runs.differenceFrom(other, Metric.of(Measure.OVER_WAIT_LIMIT_SHARE))
        .filter(
            difference ->
                difference.interval().map(Estimate.Interval::high).orElse(difference.mean()) < 0)
        .isPresent();
  }

  /** Absent if no dock delivers more than unlimited ports. */
  static Optional<String> yardstick(PortSizing.AtYield at) {
    return at.bestDock()
        .map(
            dock ->
                "Losses are against the dock that did best, "
                    + dock.inWords()
                    + (at.designs().stream().anyMatch(one -> one.dock().equals(dock))
                        ? ""
                        : ", which was run for the last gain")
                    + ". Unlimited ports did worse. They send for every lot at once, which ties up"
                    + " masks and leaves a rule no choice.");
  }

  private String least(DockSize dock) {
    if (result.question().weighsSidePlaces()) {
      return result.scenario().costs().isPresent()
          ? "the cheapest dock tried"
          : "the dock with the fewest ports, and then "
              + (result.question().weighsCarrierBuffer()
                  ? "the least beside them"
                  : "the fewest side places")
              + ", of those tried";
    }
    return triedOneFewer(dock.ports()) ? "the fewest" : "the fewest tried";
  }

  /**
   * Docks are sized for full capacity, so this says where the scenario's own supply would do with a
   * cheaper one.
   */
  static Optional<String> underOwnSupply(PortSizing.AtYield at) {
    return at.designs().stream()
        .takeWhile(
            design -> at.advice().dock().filter(dock -> !dock.equals(design.dock())).isPresent())
        .filter(
            design ->
                design
                    .demand()
                    .filter(own -> own.load().standing() == SupplyLoad.Standing.KEEPS_UP)
                    .isPresent())
        .findFirst()
        .map(
            design ->
                "The advice is for full capacity: with "
                    + design.dock().inWords()
                    + ", the cell already keeps up with its own supply, at "
                    + Figures.fixed(100 * design.demand().orElseThrow().load().share().mean(), 0)
                    + "% load.");
  }

  /** Absent where the runs had their fair share of stops. */
  Optional<String> longRun() {
    return result.yields().stream().anyMatch(PortSizing.AtYield::scaledToLongRun)
        ? Optional.of(
            "Capacities and money are scaled to the stops of the long run, which these runs were"
                + " too short to meet fairly.")
        : Optional.empty();
  }

  Optional<String> scheduling(PortSizing.AtYield at) {
    if (at.underFifo().isEmpty() || at.advice().dock().isEmpty()) {
      return Optional.empty();
    }
    PortSizing.Advice fifo = at.underFifo().get();
    DockSize own = at.advice().dock().get();
    if (fifo.enough().isEmpty()) {
      return Optional.of(
          "Under fifo, no "
              + noun
              + " in the range is "
              + (fifo.inDoubt().isEmpty() ? "" : "surely ")
              + "enough.");
    }
    DockSize needed = fifo.enough().get();
    if (fifo.dock().isEmpty()) {
      return Optional.of(
          "Under fifo it takes from "
              + fifo.inDoubt().get(0).briefly()
              + " to "
              + needed.briefly()
              + ".");
    }
    if (needed.equals(own)) {
      return Optional.of("Under fifo it takes as many.");
    }
    int saved = needed.sidePlaces().equals(own.sidePlaces()) ? needed.ports() - own.ports() : 0;
    String saving =
        saved > 0 && triedOneFewer(needed.ports())
            ? ", so the better schedule saves " + Figures.count(saved, "port")
            : "";
    return Optional.of("Under fifo it takes " + needed.briefly() + saving + ".");
  }

  private boolean triedOneFewer(int ports) {
    return ports == 1 || result.question().ports().contains(ports - 1);
  }

  String noun() {
    return noun;
  }

  String anyOf(List<DockSize> docks) {
    if (result.question().weighsSidePlaces()) {
      String named =
          docks.stream()
              .limit(MOST_NAMED)
              .map(DockSize::inWords)
              .collect(Collectors.joining(", or "));
      int more = docks.size() - MOST_NAMED;
      return more > 0 ? named + ", or " + Figures.count(more, "other dock") : named;
    }
    List<Integer> counts = docks.stream().map(DockSize::ports).toList();
    int first = counts.get(0);
    int last = counts.get(counts.size() - 1);
    if (counts.size() > 3 && last - first == counts.size() - 1) {
      return first + " to " + last + " ports";
    }
    return counts.stream().map(String::valueOf).collect(Collectors.joining(" or "))
        + (counts.equals(List.of(1)) ? " port" : " ports");
  }
}
