package stepsim.analysis.question;

import java.util.function.Function;
import stepsim.analysis.report.Report;
import stepsim.model.Scenario;

/**
 * A question whose input has been read and checked, and that is ready to be answered.
 *
 * @param scenario what it is about, which names the folder for the results
 * @param work makes the report when {@link Request#answer} calls it; an interrupt cancels it
 * @param isRepeatable whether a command can give the same figures from the saved files alone
 */
public record Job(Scenario scenario, Function<Runners, Report> work, boolean isRepeatable) {

  public Job(Scenario scenario, Function<Runners, Report> work) {
    this(scenario, work, true);
  }
}
