package stepsim.analysis.choose;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import stepsim.experiment.Runs;
import stepsim.model.Goal;
import stepsim.model.Scenario;
import stepsim.study.GoalCheck;

/**
 * The answer to which options meet the goal at the least cost.
 *
 * @param combinations how many there are in all
 * @param simulated those that were run, by cost, with today's fleet first
 * @param ruledOut those that mean work alone rules out, by cost
 * @param sensitivities how the cheapest combination that surely meets the goal fares if an input is
 *     off
 */
record Choice(
    Scenario scenario,
    int combinations,
    List<Simulated> simulated,
    List<RuledOut> ruledOut,
    List<Sensitivity> sensitivities) {

  /** What the study can say. */
  enum Status {
    RECOMMENDED,
    UNDECIDED,
    NONE_ENOUGH
  }

  /**
   * A combination that was run.
   *
   * @param isSettled whether its runs were long enough for its queue
   * @param replicationsSpent counts those that proved too short as well
   */
  record Simulated(
      Combination combination,
      Runs runs,
      GoalCheck goal,
      boolean isSettled,
      int replicationsSpent) {
    /** Runs that are too short flatter a design, so they can show only that it misses the goal. */
    GoalCheck.Outcome outcome() {
      return goal.outcome() == GoalCheck.Outcome.MET && !isSettled
          ? GoalCheck.Outcome.UNDECIDED
          : goal.outcome();
    }
  }

  /**
   * A combination whose load is too high under any order of the lots.
   *
   * @param leastLoad the load by the least work that the lots need, in the busiest period
   * @param limit what sets that load, in words
   */
  record RuledOut(Combination combination, double leastLoad, String limit) {}

  Goal goal() {
    return scenario.goal().orElse(Goal.KEEP_UP);
  }

  Simulated today() {
    return simulated.get(0);
  }

  /** Returns the cheapest combination that surely meets the goal. */
  Optional<Simulated> enough() {
    return simulated.stream().filter(one -> one.outcome() == GoalCheck.Outcome.MET).findFirst();
  }

  /**
   * Returns the undecided combinations that are cheaper than the one that is enough, or all if none
   * is.
   */
  List<Simulated> inDoubt() {
    return simulated.stream()
        .filter(one -> one.outcome() == GoalCheck.Outcome.UNDECIDED && isCheaper(one.combination()))
        .toList();
  }

  /**
   * Says whether a combination costs less than the one that is enough. All do if none is enough.
   */
  boolean isCheaper(Combination combination) {
    return enough().map(one -> combination.isCheaperThan(one.combination())).orElse(true);
  }

  Optional<Simulated> chosen() {
    return enough().filter(one -> inDoubt().isEmpty());
  }

  Status status() {
    if (chosen().isPresent()) {
      return Status.RECOMMENDED;
    }
    return inDoubt().isEmpty() ? Status.NONE_ENOUGH : Status.UNDECIDED;
  }

  /**
   * Returns the figure that the choice turns on: of those that the goal limits, the tightest in the
   * combination that is enough, or else today.
   */
  Goal.Figure mainFigure() {
    return enough().orElse(today()).goal().conditions().stream()
        .filter(one -> goal().limits().containsKey(one.figure()))
        .max(Comparator.comparingDouble(GoalCheck.Condition::excess))
        .map(GoalCheck.Condition::figure)
        .orElse(Goal.Figure.LOAD);
  }

  int replications() {
    return simulated.stream().mapToInt(Simulated::replicationsSpent).sum();
  }

  Choice with(List<Sensitivity> found) {
    return new Choice(scenario, combinations, simulated, ruledOut, found);
  }
}
