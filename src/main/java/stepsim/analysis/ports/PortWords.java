package stepsim.analysis.ports;

import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import stepsim.words.Figures;
import stepsim.words.FormattedEstimate;

/** The answers of a sizing of ports, in sentences that claim no more than was measured. */
final class PortWords {
  private final PortSizing result;
  private final String limit;

  PortWords(PortSizing result) {
    this.result = result;
    limit = percent(result.question().maxLoss());
  }

  static String percent(double share) {
    return Figures.plain(100 * share) + "%";
  }

  String recommendation(PortSizing.AtYield at) {
    String lead =
        at.share().map(share -> "At " + percent(share) + " yield, ").orElse("For these lots, ");
    PortSizing.Advice advice = at.advice();
    if (at.unlimited().mean() == 0) {
      return lead
          + "the data cannot tell: no lot came back in the measured time. Check the units of the"
          + " times, and that stops leave some of it.";
    }
    if (advice.ports().isPresent()) {
      int ports = advice.ports().getAsInt();

      String which =
          triedOneFewer(ports)
              ? ": the fewest whose loss is within "
              : ": the fewest tried whose loss is within ";
      return lead + "use " + Figures.count(ports, "port") + which + limit + ".";
    }
    if (advice.inDoubt().isEmpty()) {
      PortSizing.Design most = at.designs().get(at.designs().size() - 1);
      String loss = FormattedEstimate.percent(most.capacity().lossPercent()).mean();
      return lead
          + "no count in the range is enough: with "
          + Figures.count(most.ports(), "port")
          + ", the loss is still "
          + loss
          + ".";
    }
    String safe =
        advice.enough().isPresent()
            ? " With " + advice.enough().getAsInt() + ", it surely is."
            : "";
    return lead
        + "the data cannot tell whether the loss with "
        + ports(advice.inDoubt())
        + " is within "
        + limit
        + "."
        + safe
        + " More --replications may settle it.";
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
    if (at.underFifo().isEmpty() || at.advice().ports().isEmpty()) {
      return Optional.empty();
    }
    PortSizing.Advice fifo = at.underFifo().get();
    int own = at.advice().ports().getAsInt();
    if (fifo.enough().isEmpty()) {
      return Optional.of(
          "Under fifo, no count in the range is "
              + (fifo.inDoubt().isEmpty() ? "" : "surely ")
              + "enough.");
    }
    int needed = fifo.enough().getAsInt();
    if (fifo.ports().isEmpty()) {
      return Optional.of(
          "Under fifo it takes from " + fifo.inDoubt().get(0) + " to " + needed + ".");
    }
    if (needed == own) {
      return Optional.of("Under fifo it takes as many.");
    }
    String saving =
        needed > own && triedOneFewer(needed)
            ? ", so the better schedule saves " + Figures.count(needed - own, "port")
            : "";
    return Optional.of("Under fifo it takes " + needed + saving + ".");
  }

  Optional<String> money(PortSizing.AtYield at) {
    return at.bestBuy()
        .map(
            best ->
                "If every wafer is wanted, the most profitable count"
                    + (best.besideUntried() ? " of those tried is " : " is ")
                    + best.ports()
                    + (best.rivals().isEmpty()
                        ? ""
                        : ", though the data cannot rule out " + ports(best.rivals()))
                    + "."
                    + (losesMoney(at, best.ports())
                        ? " Even that loses money at this wafer value."
                        : "")
                    + best.paybackYears()
                        .map(
                            years ->
                                " The last step up pays back in "
                                    + Figures.fixed(12 * years, 1)
                                    + " months.")
                        .orElse(""));
  }

  List<String> changes() {
    if (result.scenario().costs().isEmpty() || result.yields().size() < 2) {
      return List.of();
    }
    if (result.changes().isEmpty()) {
      return List.of("The most profitable count does not clearly change between these yields.");
    }
    return result.changes().stream()
        .map(
            change ->
                "The most profitable count changes from "
                    + change.portsBelow()
                    + " to "
                    + change.portsAbove()
                    + " at roughly "
                    + Figures.fixed(50 * (change.fromYield() + change.toYield()), 0)
                    + "% yield; near there, the two earn about the same.")
        .toList();
  }

  private boolean triedOneFewer(int ports) {
    return ports == 1 || result.question().ports().contains(ports - 1);
  }

  private static boolean losesMoney(PortSizing.AtYield at, int ports) {
    return at.designs().stream()
        .filter(design -> design.ports() == ports)
        .flatMap(design -> design.earnings().stream())
        .anyMatch(money -> money.profitPerYear().mean() < 0);
  }

  private static String ports(List<Integer> counts) {
    int first = counts.get(0);
    int last = counts.get(counts.size() - 1);
    if (counts.size() > 3 && last - first == counts.size() - 1) {
      return first + " to " + last + " ports";
    }
    return counts.stream().map(String::valueOf).collect(Collectors.joining(" or "))
        + (counts.equals(List.of(1)) ? " port" : " ports");
  }
}
