package stepsim.analysis.reproduce;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import stepsim.model.Scenario;
import stepsim.output.words.Figures;
import stepsim.output.words.FormattedEstimate;
import stepsim.output.words.Names;
import stepsim.output.words.Summary;
import stepsim.study.Estimate;

/** The paper's experiment beside its published results, with the differences said in words. */
final class ReproduceSummary {
  private final Reproduction result;
  private final Reproduction.Group overall;

  ReproduceSummary(Reproduction result) {
    this.result = result;
    overall = result.overall();
  }

  Summary summary() {
    Scenario scenario = result.scenario();
    String budget =
        result.paperSettings()
            ? "the paper's stopping rules"
            : Figures.count(scenario.scheduler().evaluations(), "evaluation") + " a call";
    Summary summary =
        new Summary()
            .paragraph(
                "Chiou and Wu (2014): "
                    + Figures.count(result.cases().size(), "case")
                    + ", "
                    + Figures.count(scenario.replications(), "fresh instance")
                    + " of each, "
                    + budget)
            .blankLine()
            .paragraph(makespans());
    if (overall.methods().size() > 1) {
      summary.paragraph(ranking());
    }
    return summary
        .blankLine()
        .table(byMethod())
        .blankLine()
        .table(byYield())
        .blankLine()
        .paragraph(
            "A gap is how much longer than GA-Tabu's a method's makespans are. By yield, it is the"
                + " mean over the paper's other methods, and the makespans are GA-Tabu's.");
  }

  private String makespans() {
    FormattedEstimate excess = FormattedEstimate.percent(overall.percentAbovePublished());
    String interval = excess.interval().isEmpty() ? "" : " (" + excess.intervalInWords() + ")";
    String byFleet =
        result.fleets().stream()
            .map(ReproduceSummary::minutesAbove)
            .collect(Collectors.joining(", and "));
    return "GA-Tabu's makespans differ from the published ones by "
        + excess.signedMean()
        + interval
        + ": "
        + byFleet
        + ". "
        + chance()
        + belowBound();
  }

  private static String minutesAbove(Reproduction.Group fleet) {
    return FormattedEstimate.number(fleet.minutesAbovePublished()).signedMean()
        + " min with "
        + Figures.count(fleet.first().steppers(), "stepper");
  }

  private String chance() {
    if (overall.instanceNoisePercent().isEmpty()) {
      return "One instance of each case cannot say how much of that is chance.";
    }
    Estimate.Interval range = overall.percentAbovePublished().interval().orElseThrow();
    return "One instance's makespan strays from its case's mean by some "
        + Figures.fixed(overall.instanceNoisePercent().orElseThrow(), 1)
        + "%, and the paper seems to have had one instance of each case. The interval allows for"
        + " that"
        + (range.low() <= 0 && range.high() >= 0
            ? ", and chance could explain the difference."
            : ".");
  }

  private String belowBound() {
    if (overall.publishedBelowBound() == 0) {
      return "";
    }
    return " In "
        + Figures.count(overall.publishedBelowBound(), "case")
        + ", the published makespan is below the mean lower bound of these instances, so there the"
        + " difference is not due to the search.";
  }

  private String ranking() {
    List<Reproduction.Method> published = result.publishedRanking();
    List<Reproduction.Method> measured = result.ranking();
    String here = "Best first, the order here is " + names(measured) + "." + closeCalls(measured);
    if (published.size() < 2) {
      return here;
    }
    return measured.stream().filter(published::contains).toList().equals(published)
        ? here + " The paper's methods rank as in its tables."
        : here + " The paper's tables differ: " + names(published) + ".";
  }

  /** Names the neighbours in the order whose intervals overlap. */
  private String closeCalls(List<Reproduction.Method> ranked) {
    if (result.scenario().replications() == 1) {
      return " Other instances may give another order.";
    }
    List<String> pairs = new ArrayList<>();
    for (int place = 1; place < ranked.size(); place++) {
      Reproduction.Method ahead = ranked.get(place - 1);
      Reproduction.Method behind = ranked.get(place);
      if (gapInterval(ahead).high() >= gapInterval(behind).low()) {
        pairs.add(ahead.name() + " with " + behind.name());
      }
    }
    return pairs.isEmpty() ? "" : " Other instances may swap " + Names.series(pairs) + ".";
  }

  private static Estimate.Interval gapInterval(Reproduction.Method method) {
    return method.gap().measured().interval().orElseThrow();
  }

  private List<List<String>> byMethod() {
    List<List<String>> rows = new ArrayList<>();
    rows.add(List.of("Method", "Gap", "95% interval", "Paper's gap", "Above bound", "Time (s)"));
    for (Reproduction.Method method : result.ranking()) {
      FormattedEstimate gap = FormattedEstimate.percent(method.gap().measured());
      boolean reference = method.name().equals(PublishedCase.REFERENCE);
      rows.add(
          List.of(
              method.name(),
              reference ? "" : gap.signedMean(),
              reference ? "" : gap.interval(),
              reference ? "" : published(method.gap()),
              FormattedEstimate.percent(method.percentAboveBound()).mean(),
              Figures.fixed(method.effort().seconds(), 3)));
    }
    return rows;
  }

  private List<List<String>> byYield() {
    List<List<String>> rows = new ArrayList<>();
    rows.add(List.of("Yield", "Makespan (min)", "Paper's", "Difference", "Gap", "Paper's gap"));
    for (Reproduction.Group group : result.yields()) {
      rows.add(
          List.of(
              group.first().yieldPercent() + "%",
              Figures.fixed(group.makespan().mean(), 1),
              Figures.fixed(group.publishedMakespan(), 1),
              FormattedEstimate.percent(group.percentAbovePublished()).signedMean(),
              group
                  .gap()
                  .map(gap -> FormattedEstimate.percent(gap.measured()).signedMean())
                  .orElse(""),
              group.gap().map(ReproduceSummary::published).orElse("")));
    }
    return rows;
  }

  private static String published(Reproduction.Gap gap) {
    return gap.published().map(percent -> Figures.signed(percent, 2) + "%").orElse("");
  }

  private static String names(List<Reproduction.Method> methods) {
    return methods.stream().map(Reproduction.Method::name).collect(Collectors.joining(", "));
  }
}
