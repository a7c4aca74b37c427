package stepsim.analysis.shared;

import org.apache.commons.lang3.StringUtils;
import stepsim.model.Millis;
import stepsim.model.Scenario;
import stepsim.model.SchedulerChoice;
import stepsim.output.words.Figures;
import stepsim.scheduler.cost.Objectives;

/**
 * How the value of a batch under the scenario's objective is shown.
 *
 * @param label as in "weighted tardiness"
 * @param isTime if not, it is the cost under a custom objective, whose unit nobody knows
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

  /** In minutes, if it is a time. */
  public double number(double value) {
    return isTime ? Millis.toMinutes(value) : value;
  }

  public String unit() {
    return isTime ? " min" : "";
  }

  public String text(double value) {
    return Figures.fixed(number(value), 1) + unit();
  }

  /** Rounded down, so that it is still a bound. */
  public String boundText(double bound) {
    return Figures.fixed(Math.floor(10 * number(bound)) / 10, 1) + unit();
  }

  public String title() {
    return StringUtils.capitalize(label);
  }
}
