package stepsim.analysis.choose;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.apache.commons.lang3.StringUtils;
import stepsim.analysis.report.Report;
import stepsim.analysis.shared.DesignWarnings;
import stepsim.analysis.shared.GoalWords;
import stepsim.analysis.shared.LeftBehindWords;
import stepsim.analysis.shared.ScenarioWords;
import stepsim.experiment.Runs;
import stepsim.experiment.Settling;
import stepsim.model.Costs;
import stepsim.model.Goal;
import stepsim.model.Scenario;
import stepsim.model.Tool;
import stepsim.output.words.Figures;
import stepsim.output.words.Names;
import stepsim.output.words.ResultWarning;
import stepsim.output.words.Summary;
import stepsim.study.GoalCheck;

/** Puts the report of a choice together. */
final class ChooseReport {
  /**
   * A table shows today's fleet and the dearest of the others, which are those nearest to the
   * answer.
   */
  private static final int MOST_ROWS = 25;

  private final Choice choice;
  private final ChooseWords words;

  private record Row(Combination combination, String runs, String goal, String reason) {}

  private ChooseReport(Choice choice) {
    this.choice = choice;
    words = new ChooseWords(choice);
  }

  static Report of(Choice choice, List<UncertainKey> asked) {
    ChooseReport parts = new ChooseReport(choice);
    ChooseTables tables = new ChooseTables(choice);
    Report report =
        new Report(
                choice.scenario(),
                parts.summary(),
                tables.json(),
                parts.warnings(asked),
                new ChoosePage(choice)::page)
            .with("designs", tables.designs());
    if (!choice.ruledOut().isEmpty()) {
      report.with("ruled_out", tables.ruledOut());
    }
    return choice.sensitivities().isEmpty() ? report : report.with("uncertain", tables.uncertain());
  }

  private Summary summary() {
    Scenario scenario = choice.scenario();
    String horizon = Settling.isDated(scenario) ? "over the scenario's shifts" : "in the long run";
    Summary summary =
        new Summary()
            .paragraph(ScenarioWords.subject(scenario))
            .paragraph(
                Figures.count(choice.combinations(), "combination")
                    + " of "
                    + Figures.count(scenario.options().size(), "option")
                    + ", judged "
                    + horizon)
            .blankLine()
            .paragraph(words.answer());
    words.today().ifPresent(summary::paragraph);
    words.uncertainty().ifPresent(summary::paragraph);

    List<Row> rows = rows();
    summary.blankLine().table(table(rows));
    if (!choice.sensitivities().isEmpty()) {
      summary.blankLine().table(sensitivities());
    }
    summary.blankLine();
    words.changes().forEach(summary::paragraph);
    words.notOnAddedSteppers().ifPresent(summary::paragraph);
    return summary.paragraph(legend(rows.size()) + ScenarioWords.withoutStops(scenario));
  }

  /** Returns the combinations up to the one that is enough, by cost. */
  private List<Row> rows() {
    List<Row> rows = new ArrayList<>();
    for (Choice.Simulated one : choice.simulated()) {
      if (one.combination().isToday()
          || choice.isCheaper(one.combination())
          || choice.enough().equals(Optional.of(one))) {
        rows.add(
            new Row(
                one.combination(),
                String.valueOf(one.runs().samples().size()),
                Names.key(one.outcome()),
                words.reason(one)));
      }
    }
    choice.ruledOut().stream()
        .filter(one -> choice.isCheaper(one.combination()))
        .forEach(
            one ->
                rows.add(
                    new Row(
                        one.combination(),
                        "0",
                        Names.key(GoalCheck.Outcome.MISSED),
                        ChooseWords.reason(one))));
    rows.sort(Comparator.comparingDouble(row -> row.combination().costPerYear()));
    return rows;
  }

  private static List<List<String>> table(List<Row> rows) {
    List<List<String>> table = new ArrayList<>();
    table.add(List.of("Options", "Cost a year", "Runs", "Goal", "Why"));
    Stream.concat(
            rows.stream().limit(1), rows.stream().skip(Math.max(1, rows.size() - MOST_ROWS + 1)))
        .map(
            row ->
                List.of(
                    row.combination().label(),
                    ChooseWords.money(row.combination().costPerYear()),
                    row.runs(),
                    row.goal(),
                    row.reason()))
        .forEach(table::add);
    return table;
  }

  private List<List<String>> sensitivities() {
    Goal.Figure figure = choice.mainFigure();
    Function<GoalCheck, String> shown =
        end ->
            Sensitivity.figure(end, figure)
                .map(value -> GoalWords.shown(figure, value).mean())
                .orElse("behind");
    List<List<String>> table = new ArrayList<>();
    table.add(
        List.of(
            "Uncertain input",
            "Range",
            StringUtils.capitalize(ChooseWords.brief(figure)),
            "Goal holds"));
    for (Sensitivity one : choice.sensitivities()) {
      UncertainKey input = one.input();
      table.add(
          List.of(
              input.key(),
              input.inWords(input.low()) + " to " + input.inWords(input.high()),
              shown.apply(one.atLow()) + " to " + shown.apply(one.atHigh()),
              one.holds()
                  .map(range -> input.inWords(range.from()) + " to " + input.inWords(range.until()))
                  .orElse("nowhere")));
    }
    return table;
  }

  private String legend(int rows) {
    Costs costs = choice.scenario().costs().orElse(Costs.NONE);
    return (rows > MOST_ROWS
            ? "The table leaves out "
                + Figures.count(rows - MOST_ROWS, "cheaper combination")
                + ", which the saved tables have. "
            : "")
        + "Prices are written off over "
        + Figures.plain(costs.years())
        + (costs.years() == 1 ? " year" : " years")
        + ". Runs are replications."
        + (choice.mainFigure() == Goal.Figure.X_FACTOR ? " " + GoalWords.MEANING_OF_X_FACTOR : "")
        + (choice.ruledOut().isEmpty()
            ? ""
            : " A combination without runs has too high a load under any order of the lots.")
        + (choice.status() == Choice.Status.RECOMMENDED
            ? " With 95% confidence, the choice meets the goal and nothing cheaper does."
            : "")
        + (choice.sensitivities().isEmpty()
            ? ""
            : " Each uncertain input was moved alone, and where its range ends is an estimate.");
  }

  private List<ResultWarning> warnings(List<UncertainKey> asked) {
    List<ResultWarning> warnings = new ArrayList<>();
    if (choice.inDoubt().stream().anyMatch(one -> !one.isSettled())) {
      warnings.add(
          new ResultWarning(
              "never_settles",
              "The queue of an undecided combination did not settle in the longest run that the"
                  + " study makes by itself. To allow longer runs, raise shifts.count and"
                  + " shifts.warm-up."));
    }
    if (choice.inDoubt().stream().anyMatch(Choice.Simulated::isSettled)) {
      warnings.add(
          new ResultWarning(
              "too_close",
              "An undecided combination lies so close to the goal that a slight error in the input"
                  + " would tip it. To tell all the same, raise --max-replications."));
    }
    if (!asked.isEmpty() && choice.enough().isEmpty()) {
      warnings.add(
          new ResultWarning(
              "uncertain_not_tried",
              "The uncertain inputs were not tried, since no combination surely meets the goal."));
    }
    List<Runs> shown = List.of(choice.enough().orElse(choice.today()).runs());
    DesignWarnings.aboutBoundaries(shown).ifPresent(warnings::add);
    LeftBehindWords.inDesigns(shown).ifPresent(warnings::add);
    List<Tool> withSidePlaces =
        shown.get(0).scenario().fleet().tools().stream().filter(Tool::usesSidePlaces).toList();
    DesignWarnings.aboutSideMoves(withSidePlaces).ifPresent(warnings::add);
    return warnings;
  }
}
