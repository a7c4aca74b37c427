package stepsim.analysis.choose;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import stepsim.experiment.Experiment;
import stepsim.experiment.GoalTest;
import stepsim.experiment.Runs;
import stepsim.experiment.SequentialTest;
import stepsim.experiment.SteadyDesign;
import stepsim.experiment.replication.Sample;
import stepsim.measure.capacity.Capacity;
import stepsim.measure.capacity.CapacityModel;
import stepsim.measure.period.Periods;
import stepsim.model.Goal;
import stepsim.model.Scenario;
import stepsim.output.words.LimitWords;
import stepsim.study.GoalCheck;

/**
 * Goes up through the combinations by cost until one surely meets the goal. More hardware can make
 * things worse under dispatching, so no combination is judged by another. Each gets replications
 * only for as long as it is undecided, and could still be the cheapest.
 */
final class ChooseStudy {
  /**
   * So many combinations are run side by side, to keep the cores busy. The number is fixed, so that
   * the cores do not change the result.
   */
  private static final int SIDE_BY_SIDE = 4;

  /**
   * In a random cell, no goal is called met on fewer replications, because a few can all be lucky.
   */
  private static final int LEAST_TO_MEET = 10;

  private final Scenario scenario;
  private final Goal goal;
  private final OptionList options;
  private final List<Combination> byCost;
  private final List<Integer> looks;
  private final Experiment<Sample> experiment;
  private final List<Candidate> candidates = new ArrayList<>();
  private final List<Candidate> open = new ArrayList<>();
  private final List<Choice.RuledOut> ruledOut = new ArrayList<>();
  private int next;
  private Optional<Combination> enough = Optional.empty();

  private record Candidate(Combination combination, SteadyDesign design) {}

  /**
   * The looks are the numbers of replications at which a combination is judged, in rising order.
   */
  ChooseStudy(
      Scenario scenario, OptionList options, List<Integer> looks, Experiment<Sample> experiment) {
    this.scenario = scenario;
    this.options = options;
    this.looks = looks;
    this.experiment = experiment;
    goal = scenario.goal().orElse(Goal.KEEP_UP);
    byCost = options.byCost();
  }

  Choice run() {
    // Today's fleet is shown in any case, and tells by when a change is needed.
    start(byCost.get(next++), scenario, atLeast(scenario.replications()));
    experiment.run(designs -> look());
    return new Choice(
        scenario,
        byCost.size(),
        candidates.stream().map(this::judged).toList(),
        List.copyOf(ruledOut),
        List.of());
  }

  private void look() {
    open.removeIf(candidate -> !couldBeChosen(candidate.combination()) || !askForMore(candidate));

    while (enough.isEmpty() && open.size() < SIDE_BY_SIDE && next < byCost.size()) {
      Combination combination = byCost.get(next++);
      Scenario changed = options.scenarioWith(combination, List.of());
      byBound(combination, changed)
          .ifPresentOrElse(ruledOut::add, () -> start(combination, changed, looks.get(0)));
    }
  }

  private boolean couldBeChosen(Combination combination) {
    return enough.map(combination::isCheaperThan).orElse(true);
  }

  /**
   * Judges a candidate, asks for the replications that it needs next, and says whether it needs
   * any.
   */
  private boolean askForMore(Candidate candidate) {
    SteadyDesign design = candidate.design();
    Choice.Simulated judged = judged(candidate);
    int done = judged.runs().samples().size();
    if (judged.outcome() == GoalCheck.Outcome.MISSED) {
      return false;
    }
    if (!judged.isSettled()) {
      return design.lengthen(done);
    }
    boolean isSure =
        done >= Math.min(LEAST_TO_MEET, looks.get(looks.size() - 1))
            || !judged.runs().scenario().isRandom();
    if (judged.outcome() == GoalCheck.Outcome.MET && isSure) {
      enough = Optional.of(candidate.combination());
      return false;
    }
    design.wantAtLeast(atLeast(done + 1));
    return atLeast(done + 1) > done;
  }

  private void start(Combination combination, Scenario changed, int replications) {
    Candidate candidate =
        new Candidate(combination, SteadyDesign.of(experiment, changed, replications));
    candidates.add(candidate);
    open.add(candidate);
  }

  private Choice.Simulated judged(Candidate candidate) {
    SteadyDesign design = candidate.design();
    Runs runs = design.runs();
    GoalCheck check =
        new GoalTest(goal, byCost.size(), looks, runs.scenario().isRandom()).judge(runs);
    // The load is measured by a trial of its own, and so needs no settled queue.
    boolean isSettled = goal.figuresOfQueue().isEmpty() || design.isSettled();
    return new Choice.Simulated(
        candidate.combination(), runs, check, isSettled, design.replicationsSpent());
  }

  /** Returns the first look with at least so many replications, or the last look. */
  private int atLeast(int replications) {
    return looks.stream()
        .filter(look -> look >= replications)
        .findFirst()
        .orElse(looks.get(looks.size() - 1));
  }

  private Optional<Choice.RuledOut> byBound(Combination combination, Scenario changed) {
    // A list can be finished at any load, so its load rules nothing out.
    if (changed.demand().isListed()) {
      return Optional.empty();
    }
    return Periods.phases(changed)
        .map(
            phase -> {
              Capacity bound = CapacityModel.of(phase.scenario()).bound();
              return new Choice.RuledOut(
                  combination,
                  bound.loadAt(phase.peak().orElse(0.0)),
                  LimitWords.of(bound.limits(), changed));
            })
        .max(Comparator.comparingDouble(Choice.RuledOut::leastLoad))
        .filter(worst -> worst.leastLoad() > goal.mostLoad() * (1 + SequentialTest.ROUNDING));
  }
}
