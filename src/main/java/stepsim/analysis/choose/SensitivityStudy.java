package stepsim.analysis.choose;

import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import stepsim.experiment.Experiment;
import stepsim.experiment.GoalTest;
import stepsim.experiment.SteadyDesign;
import stepsim.experiment.replication.Sample;
import stepsim.model.Goal;
import stepsim.model.Scenario;
import stepsim.scenario.KeyOverride;
import stepsim.study.GoalCheck;

/**
 * Moves one input of a design through its range, and finds by bisection where the goal stops
 * holding. All values get the same random draws.
 */
final class SensitivityStudy {
  /** The last interval is a 32nd of the range, and a straight line is drawn through it. */
  private static final int BISECTIONS = 5;

  private final Goal goal;
  private final Function<KeyOverride, Scenario> designWith;
  private final int replications;
  private final Experiment<Sample> experiment;

  private record Tried(double value, GoalCheck check) {
    double excess() {
      return check.fallsBehind()
          ? Double.POSITIVE_INFINITY
          : check.tightest().map(GoalCheck.Condition::excess).orElse(Double.POSITIVE_INFINITY);
    }

    boolean holds() {
      return excess() <= 0;
    }
  }

  SensitivityStudy(
      Goal goal,
      Function<KeyOverride, Scenario> designWith,
      int replications,
      Experiment<Sample> experiment) {
    this.goal = goal;
    this.designWith = designWith;
    this.replications = replications;
    this.experiment = experiment;
  }

  Sensitivity of(UncertainKey input) {
    Tried low = tryAt(input, input.low());
    Tried high = tryAt(input, input.high());
    Optional<Tried> inside =
        Stream.of(low, high)
            .filter(Tried::holds)
            .findFirst()
            .or(() -> Optional.of(tryAt(input, middle(input, low, high))).filter(Tried::holds));
    return new Sensitivity(
        input,
        low.check(),
        high.check(),
        inside.map(
            holding ->
                new Sensitivity.Range(edge(input, holding, low), edge(input, holding, high))));
  }

  /**
   * Returns the last value at which the goal holds, on the way from a value where it does to an end
   * of the range.
   */
  private double edge(UncertainKey input, Tried inside, Tried end) {
    if (end.holds()) {
      return end.value();
    }
    Tried holding = inside;
    Tried failing = end;
    for (int step = 0;
        input.isWhole() ? Math.abs(holding.value() - failing.value()) > 1 : step < BISECTIONS;
        step++) {
      Tried middle = tryAt(input, middle(input, holding, failing));
      holding = middle.holds() ? middle : holding;
      failing = middle.holds() ? failing : middle;
    }
    double share = input.isWhole() ? 0 : holding.excess() / (holding.excess() - failing.excess());
    return holding.value() + share * (failing.value() - holding.value());
  }

  private static double middle(UncertainKey input, Tried one, Tried other) {
    double middle = (one.value() + other.value()) / 2;
    return input.isWhole() ? Math.floor(middle) : middle;
  }

  private Tried tryAt(UncertainKey input, double value) {
    SteadyDesign design =
        SteadyDesign.of(experiment, designWith.apply(input.at(value)), replications);
    experiment.run(
        designs -> {
          if (!goal.figuresOfQueue().isEmpty()
              && GoalTest.once(goal, design.runs()).outcome() != GoalCheck.Outcome.MISSED) {
            design.lengthen(replications);
          }
        });
    return new Tried(value, GoalTest.once(goal, design.runs()));
  }
}
