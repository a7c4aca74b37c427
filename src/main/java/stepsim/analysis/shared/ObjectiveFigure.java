package stepsim.analysis.shared;

import org.apache.commons.lang3.StringUtils;
import stepsim.model.Millis;
import stepsim.model.Scenario;
import stepsim.model.SchedulerChoice;
import stepsim.output.words.Figures;
import stepsim.scheduler.cost.Objectives;

/**
 * Formats the value of a batch under the scenario's objective.
 *
 * @param label the figure's name, such as "weighted tardiness"
 * @param isTime false for the cost under a custom objective, whose unit is unknown
 */
public record ObjectiveFigure(String label, boolean isTime) {

  public static ObjectiveFigure of(Scenario scenario) {
    String name = scenario.scheduler().objective();

    return switch (name) {
      case SchedulerChoice.MAKESPAN -> new ObjectiveFigure(name, true);
      case Objectives.TARDINESS -> tardiness(scenario);
      case Objectives.CYCLE_TIME -> cycleTime(scenario);
      default -> new ObjectiveFigure("cost", false);
    };
  }

  public static ObjectiveFigure tardiness(Scenario scenario) {
    return new ObjectiveFigure(
        scenario.mix().hasWeights() ? "weighted tardiness" : "total tardiness", true);
  }

  public static ObjectiveFigure cycleTime(Scenario scenario) {
    return new ObjectiveFigure(
        scenario.mix().hasWeights() ? "weighted mean cycle time" : "mean cycle time", true);
  }

  /** Converts a time from milliseconds to minutes, and leaves a custom cost as it is. */
  public double number(double value) {
    return isTime ? Millis.toMinutes(value) : value;
  }

  public String unit() {
    return isTime ? " min" : "";
  }

  public String text(double value) {
    return Figures.fixed(number(value), 1) + unit();
  }

  /** Formats a lower bound, rounded down so that the number shown is still a lower bound. */
  public String boundText(double bound) {
    return Figures.fixed(Math.floor(10 * number(bound)) / 10, 1) + unit();
  }

  public String title() {
    return StringUtils.capitalize(label);
  }
}
