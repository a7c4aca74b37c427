package stepsim.experiment;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BinaryOperator;
import java.util.function.Supplier;
import stepsim.experiment.replication.Replication;
import stepsim.experiment.replication.Sample;
import stepsim.measure.Metric;
import stepsim.measure.Window;
import stepsim.measure.period.Periods;
import stepsim.measure.statistics.RareFailures;
import stepsim.model.Goal;
import stepsim.model.Scenario;
import stepsim.study.Estimate;
import stepsim.study.GoalCheck;
import stepsim.study.RunResult;
import stepsim.study.SupplyLoad;

/**
 * Decides from a design's replications whether it meets a goal, in every period.
 *
 * <p>Half the risk of 5% is for wrongly calling a goal met. In a choice among many designs, any of
 * them could be passed wrongly, so that half is divided among them. The other half is for wrongly
 * calling it missed. That spoils a choice only if it strikes the one design that should have been
 * chosen, so that half is not divided.
 */
public final class GoalTest {
  /**
   * The wait that a failure causes grows with the square of its repair. For exponential repairs,
   * the mean over n failures therefore has a skewness of about 6 / sqrt(n), and a lucky sample has
   * both a low mean and a narrow interval. Widening the interval by that share makes up for it, by
   * the expansion of Cornish and Fisher.
   */
  private static final double SKEWNESS_OF_FAILURE = 6;

  private final Goal goal;
  private final SequentialTest ofMeeting;
  private final SequentialTest ofMissing;

  /**
   * One figure in each replication, over the whole run or over the period that starts at the given
   * time.
   */
  private record Measured(Goal.Figure figure, Optional<Long> from, Series values) {}

  /**
   * Makes the test for a choice among so many designs, each of which is judged at these numbers of
   * replications.
   */
  public GoalTest(Goal goal, int designs, List<Integer> looks, boolean random) {
    this.goal = goal;
    ofMeeting = new SequentialTest(2 * designs, looks, random);
    ofMissing = new SequentialTest(2, looks, random);
  }

  /** Judges one design once. */
  public static GoalCheck once(Goal goal, Runs runs) {
    return new GoalTest(goal, 1, List.of(runs.samples().size()), runs.scenario().isRandom())
        .judge(runs);
  }

  /**
   * Judges a design by its scenario's own goal. A saturated fleet has no queue of its own to judge.
   */
  public static Optional<GoalCheck> byOwnGoal(Scenario scenario, Supplier<List<Sample>> samples) {
    return scenario
        .goal()
        .filter(goal -> !scenario.demand().isSaturating())
        .map(goal -> once(goal, new Runs(scenario, samples.get())));
  }

  /** Adds the verdict on the scenario's own goal to the result of some replications. */
  public static RunResult judged(RunResult result, List<Replication> replications) {
    Scenario scenario = result.scenario();
    return result.withGoal(
        byOwnGoal(
            scenario, () -> replications.stream().map(one -> Sample.of(scenario, one)).toList()));
  }

  /**
   * Returns by what factor the interval of a figure of the queue must be widened for rare failures.
   */
  public static double widening(Runs runs) {
    return 1 + SKEWNESS_OF_FAILURE / Math.sqrt(Settling.failuresMet(runs));
  }

  public GoalCheck judge(Runs runs) {
    List<Measured> all = measure(runs);
    Optional<SupplyLoad.Standing> standing = runs.load().map(SupplyLoad::standing);
    boolean fallsBehind = standing.equals(Optional.of(SupplyLoad.Standing.OVERLOADED));
    List<Series> stated =
        all.stream()
            .filter(one -> goal.limits().containsKey(one.figure()))
            .map(this::margins)
            .toList();
    boolean hasEveryFigure =
        all.stream().map(Measured::figure).toList().containsAll(goal.figuresOfQueue());

    GoalCheck.Outcome outcome = GoalCheck.Outcome.UNDECIDED;
    Optional<GoalCheck.Doubt> doubt = Optional.empty();
    if (fallsBehind || ofMissing.decide(stated) == SequentialTest.Decision.FAILS) {
      outcome = GoalCheck.Outcome.MISSED;
    } else if (hasEveryFigure && !all.isEmpty() && holds(stated)) {
      doubt = doubtAbout(runs, all);
      outcome = doubt.isEmpty() ? GoalCheck.Outcome.MET : outcome;
    }
    Optional<Long> firstMissed =
        all.stream()
            .filter(one -> condition(one).excess() > 0)
            .flatMap(one -> one.from().stream())
            .min(Long::compare);
    return new GoalCheck(outcome, worstOfEachFigure(all), fallsBehind, firstMissed, doubt);
  }

  private Optional<GoalCheck.Doubt> doubtAbout(Runs runs, List<Measured> all) {
    boolean mayFallBehind =
        runs.load().filter(load -> load.standing() != SupplyLoad.Standing.KEEPS_UP).isPresent();
    // A list that was finished has kept up, even if its load came to 100%.
    List<Series> loads =
        all.stream()
            .filter(one -> one.figure() == Goal.Figure.LOAD && !runs.scenario().demand().isListed())
            .map(this::margins)
            .toList();
    if (mayFallBehind || !holds(loads)) {
      return Optional.of(GoalCheck.Doubt.AT_LIMIT);
    }
    List<Measured> ofQueue = all.stream().filter(one -> one.figure() != Goal.Figure.LOAD).toList();
    if (ofQueue.isEmpty()) {
      return Optional.empty();
    }
    double widening = widening(runs);
    if (Settling.failuresMet(runs) < RareFailures.ENOUGH_TO_SEE
        || !holdsWith(ofQueue, widening, 0)) {
      return Optional.of(GoalCheck.Doubt.FEW_FAILURES);
    }
    return holdsWith(ofQueue, widening, Settling.shortfall(runs))
        ? Optional.empty()
        : Optional.of(GoalCheck.Doubt.SHORT_RUN);
  }

  /**
   * Says whether the figures are within their limits, even if their spread is so many times as wide
   * and their means are higher by this share.
   */
  private boolean holdsWith(List<Measured> figures, double widening, double shortfall) {
    List<Series> margins = new ArrayList<>();
    for (Measured one : figures) {
      double mean = one.values().estimate().mean();
      double limit = goal.limitOf(one.figure());
      margins.add(
          one.values().map(value -> limit - (1 + shortfall) * mean - widening * (value - mean)));
    }
    return holds(margins);
  }

  private boolean holds(List<Series> margins) {
    return ofMeeting.decide(margins) == SequentialTest.Decision.HOLDS;
  }

  private Series margins(Measured one) {
    return one.values().map(value -> goal.limitOf(one.figure()) - value);
  }

  private List<Measured> measure(Runs runs) {
    List<Window> periods =
        Periods.loadChangesIn(runs.scenario()) ? Periods.of(runs.scenario()) : List.of();
    List<Goal.Figure> figures = new ArrayList<>(goal.figuresOfQueue());
    figures.add(Goal.Figure.LOAD);
    List<Measured> all = new ArrayList<>();
    for (Goal.Figure figure : figures) {
      if (periods.isEmpty()) {
        all.add(
            new Measured(
                figure,
                Optional.empty(),
                Series.ofSome(runs.samples(), sample -> sample.value(figure))));
      }
      for (int index = 0; index < periods.size(); index++) {
        int period = index;
        all.add(
            new Measured(
                figure,
                Optional.of(periods.get(period).from()),
                Series.ofSome(runs.samples(), sample -> sample.value(figure, period))));
      }
    }
    all.removeIf(one -> one.values().byReplication().isEmpty());
    return all;
  }

  private List<GoalCheck.Condition> worstOfEachFigure(List<Measured> all) {
    Map<Goal.Figure, GoalCheck.Condition> worst = new EnumMap<>(Goal.Figure.class);
    for (Measured one : all) {
      worst.merge(
          one.figure(),
          condition(one),
          BinaryOperator.maxBy(Comparator.comparingDouble(GoalCheck.Condition::excess)));
    }
    return List.copyOf(worst.values());
  }

  private GoalCheck.Condition condition(Measured one) {
    Estimate value = Metric.of(one.figure()).possible(one.values().estimate());
    return new GoalCheck.Condition(one.figure(), goal.limitOf(one.figure()), value, one.from());
  }
}
