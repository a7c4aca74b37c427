package stepsim.bench;

import ai.timefold.solver.core.api.domain.entity.PlanningEntity;
import ai.timefold.solver.core.api.domain.solution.PlanningEntityCollectionProperty;
import ai.timefold.solver.core.api.domain.solution.PlanningScore;
import ai.timefold.solver.core.api.domain.solution.PlanningSolution;
import ai.timefold.solver.core.api.domain.solution.ProblemFactCollectionProperty;
import ai.timefold.solver.core.api.domain.valuerange.ValueRangeProvider;
import ai.timefold.solver.core.api.domain.variable.PlanningListVariable;
import ai.timefold.solver.core.api.score.buildin.simplelong.SimpleLongScore;
import ai.timefold.solver.core.api.score.calculator.EasyScoreCalculator;
import ai.timefold.solver.core.api.solver.SolverFactory;
import ai.timefold.solver.core.config.solver.EnvironmentMode;
import ai.timefold.solver.core.config.solver.SolverConfig;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import stepsim.emulator.Emulator;
import stepsim.emulator.Timeline;

/**
 * A list-variable model for Timefold, with its default construction and local search. To be fair,
 * it gets auto's objective and incremental emulation, and credit for the best plan it ever scores.
 */
public final class TimefoldModel {
  private TimefoldModel() {}

  /** A lot, by its index in the batch. */
  public record Job(int lot) {}

  /** One stepper's lots. */
  @PlanningEntity
  public static class Lane {
    @PlanningListVariable public List<Job> jobs = new ArrayList<>();
  }

  /** The plan. */
  @PlanningSolution
  public static class Lanes {
    @ProblemFactCollectionProperty @ValueRangeProvider public List<Job> jobs;
    @PlanningEntityCollectionProperty public List<Lane> lanes;
    @PlanningScore public SimpleLongScore score;
    Scorer scorer;
  }

  /** Timefold makes its own calculator, so the plan carries the one that knows the emulator. */
  public static class Calculator implements EasyScoreCalculator<Lanes, SimpleLongScore> {
    @Override
    public SimpleLongScore calculateScore(Lanes plan) {
      return plan.scorer.score(plan.lanes);
    }
  }

  static final class Scorer {
    private final List<Timeline> timelines;
    private final int[] sequence;

    /** Stands in for the finish of a stepper with no lots, or leaving it idle would look a gain. */
    private final long soonestFinish;

    private long bestMakespan = Long.MAX_VALUE;
    private long plans;

    Scorer(Emulator emulator) {
      sequence = new int[emulator.lots().size()];
      soonestFinish =
          Arrays.stream(emulator.steppers().get(0).soonestReturns()).min().orElseThrow();
      timelines = emulator.steppers().stream().map(one -> new Timeline(one, new int[0])).toList();
    }

    long bestMakespan() {
      return bestMakespan;
    }

    long plans() {
      return plans;
    }

    SimpleLongScore score(List<Lane> lanes) {
      long makespan = 0;
      long total = 0;
      int planned = 0;
      for (int k = 0; k < lanes.size(); k++) {
        List<Job> jobs = lanes.get(k).jobs;
        for (int position = 0; position < jobs.size(); position++) {
          sequence[position] = jobs.get(position).lot();
        }
        long finish = finishWith(timelines.get(k), jobs.size());
        makespan = Math.max(makespan, finish);
        total += Math.max(soonestFinish, finish);
        planned += jobs.size();
      }
      plans++;
      if (planned == sequence.length && makespan < bestMakespan) {
        long exact = timelines.stream().mapToLong(Timeline::finish).max().orElseThrow();
        bestMakespan = Math.min(bestMakespan, exact);
      }
      return SimpleLongScore.of(-(3 * lanes.size() * makespan + 7 * total));
    }

    /** Only the stretch that differs from the plan before is emulated. */
    private long finishWith(Timeline timeline, int count) {
      int shorter = Math.min(count, timeline.length());
      int same = 0;
      while (same < shorter && timeline.lotAt(same) == sequence[same]) {
        same++;
      }
      int behind = 0;
      while (same + behind < shorter
          && timeline.lotAt(timeline.length() - 1 - behind) == sequence[count - 1 - behind]) {
        behind++;
      }
      if (same < count || same < timeline.length()) {
        int[] changed = Arrays.copyOfRange(sequence, same, count - behind);
        timeline.replace(same, timeline.length() - behind, changed, changed.length);
      }
      return timeline.estimate();
    }
  }

  static Scorer solve(Emulator emulator, long millis) {
    Lanes problem = new Lanes();
    problem.jobs = IntStream.range(0, emulator.lots().size()).mapToObj(Job::new).toList();
    problem.lanes = Stream.generate(Lane::new).limit(emulator.steppers().size()).toList();
    problem.scorer = new Scorer(emulator);
    SolverConfig config =
        new SolverConfig()
            .withSolutionClass(Lanes.class)
            .withEntityClasses(Lane.class)
            .withEasyScoreCalculatorClass(Calculator.class)
            .withEnvironmentMode(EnvironmentMode.NO_ASSERT)
            .withTerminationSpentLimit(Duration.ofMillis(millis));
    SolverFactory.<Lanes>create(config).buildSolver().solve(problem);
    return problem.scorer;
  }
}
