package stepsim.analysis.ports;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import stepsim.output.words.Figures;

/** What the docks cost and earn, in sentences. */
final class MoneyWords {
  private final PortSizing result;
  private final PortWords docks;

  MoneyWords(PortSizing result, PortWords docks) {
    this.result = result;
    this.docks = docks;
  }

  /** Where one kind is sized, the recommendation already has the price of its change. */
  Optional<String> price(PortSizing.AtYield at) {
    String what = result.question().weighsSidePlaces() ? "That dock costs " : "Those ports cost ";
    return at.advice()
        .dock()
        .filter(dock -> result.question().kind().isEmpty())
        .flatMap(result::priceOf)
        .map(price -> what + Figures.fixed(price, 0) + " for each stepper.");
  }

  Optional<String> bestBuy(PortSizing.AtYield at) {
    return at.bestBuy()
        .map(
            best ->
                "If every wafer is wanted, the most profitable "
                    + docks.noun()
                    + (best.besideUntried() ? " of those tried is " : " is ")
                    + best.dock().briefly()
                    + (best.rivals().isEmpty()
                        ? ""
                        : ", though the data cannot rule out " + docks.anyOf(best.rivals()))
                    + "."
                    + (losesMoney(at, best.dock())
                        ? " Even that loses money at this wafer value."
                        : "")
                    + best.paybackYears().map(years -> payback(best, years)).orElse(""));
  }

  private String payback(PortSizing.BestBuy best, double years) {
    String step =
        result.question().today().isPresent()
            ? " The change"
            : " The step up from " + best.paybackFrom().orElseThrow().inWords();
    return step + " pays back in " + Figures.fixed(12 * years, 1) + " months.";
  }

  /** Says at which yields another dock becomes the most profitable. */
  Optional<String> changes() {
    if (result.scenario().costs().isEmpty() || result.yields().size() < 2) {
      return Optional.empty();
    }
    String subject =
        "The most profitable "
            + docks.noun()
            + result.question().kind().map(kind -> " for " + kind.inWords()).orElse("");
    if (result.changes().isEmpty()) {
      return Optional.of(subject + " does not clearly change between these yields.");
    }
    List<String> steps = new ArrayList<>();
    Optional<DockSize> last = Optional.empty();
    for (PortSizing.Change change : result.changes()) {
      String from =
          last.equals(Optional.of(change.below())) ? "" : "from " + change.below().briefly() + " ";
      String percent = Figures.fixed(50 * (change.fromYield() + change.toYield()), 0);
      steps.add(from + "to " + change.above().briefly() + " at roughly " + percent + "% yield");
      last = Optional.of(change.above());
    }
    return Optional.of(
        subject
            + " changes "
            + String.join(", then ", steps)
            + "; near there, the two earn about the same.");
  }

  private static boolean losesMoney(PortSizing.AtYield at, DockSize dock) {
    return at.designs().stream()
        .filter(design -> design.dock().equals(dock))
        .flatMap(design -> design.earnings().stream())
        .anyMatch(money -> money.profitPerYear().mean() < 0);
  }
}
