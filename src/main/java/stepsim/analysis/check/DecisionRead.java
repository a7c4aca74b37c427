package stepsim.analysis.check;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import stepsim.analysis.choose.OptionList;
import stepsim.analysis.shared.GoalFields;
import stepsim.analysis.shared.GoalWords;
import stepsim.model.Scenario;
import stepsim.output.DataTable;
import stepsim.output.words.Figures;
import stepsim.output.words.Summary;

/** Says what was understood of a scenario's goal and options. */
record DecisionRead(Scenario scenario, OptionList options) {
  void addTo(Summary summary) {
    scenario
        .goal()
        .ifPresent(
            goal -> summary.blankLine().paragraph("The goal is " + GoalWords.of(goal) + "."));
    if (scenario.options().isEmpty()) {
      return;
    }
    List<List<String>> rows = new ArrayList<>();
    rows.add(List.of("Option", "Cost a year"));
    options.costsPerYear().forEach((name, cost) -> rows.add(List.of(name, Figures.fixed(cost, 0))));
    summary
        .blankLine()
        .paragraph(
            "The options make "
                + Figures.count(options.combinations(), "combination")
                + ", with today's fleet. The study choose tries them from the cheapest up.")
        .table(rows);
  }

  void addTo(ObjectNode document) {
    scenario.goal().ifPresent(goal -> GoalFields.putLimits(document, goal));
    if (!scenario.options().isEmpty()) {
      new DataTable<>(List.copyOf(options.costsPerYear().entrySet()))
          .text("name", Map.Entry::getKey)
          .number("cost_per_year", Map.Entry::getValue)
          .addTo(document.putArray("options"));
      document.put("combinations", options.combinations());
    }
  }
}
