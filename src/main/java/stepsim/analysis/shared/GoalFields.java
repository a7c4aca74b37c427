package stepsim.analysis.shared;

import com.fasterxml.jackson.databind.node.ObjectNode;
import stepsim.model.Goal;
import stepsim.model.Millis;
import stepsim.output.DataTable;
import stepsim.output.words.Figures;
import stepsim.output.words.Names;
import stepsim.study.GoalCheck;

/** The fields that a goal adds to the JSON of a study. */
public final class GoalFields {
  private GoalFields() {}

  /** Adds the goal's limits, by the names of their figures. */
  public static void putLimits(ObjectNode node, Goal goal) {
    ObjectNode limits = node.putObject("goal_limits");
    goal.limits().forEach((figure, limit) -> limits.put(Names.key(figure), Figures.stored(limit)));
  }

  /** Adds the verdict, and each figure that it rests on. */
  public static void putCheck(ObjectNode node, GoalCheck check) {
    node.put("goal", Names.key(check.outcome()));
    new DataTable<>(check.conditions())
        .text("figure", one -> Names.key(one.figure()))
        .number("limit", GoalCheck.Condition::limit)
        .estimate("value", GoalCheck.Condition::value)
        .optional(
            "period_from_min", one -> one.periodFrom().map(from -> Millis.toMinutes((double) from)))
        .addTo(node.putArray("goal_figures"));
  }
}
