package stepsim.analysis.whatif;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Consumer;
import stepsim.analysis.question.Inputs;
import stepsim.experiment.Design;
import stepsim.experiment.Experiment;
import stepsim.experiment.GoalTest;
import stepsim.experiment.ReplicationRule;
import stepsim.experiment.replication.Replication;
import stepsim.experiment.replication.RunPooling;
import stepsim.experiment.task.TaskRunner;
import stepsim.measure.period.Periods;
import stepsim.model.Scenario;
import stepsim.model.Shifts;
import stepsim.study.RunResult;
import stepsim.study.Tuning;

/** Runs the replications of {@code run}, and gives the figures anew as each one arrives. */
public final class WhatIfStudy {

  /**
   * Replications are capped at this number, because each new one makes the study pool all of them
   * again. The cap was set by judgement.
   */
  private static final int MOST_REPLICATIONS = 50;

  /**
   * A glance is worth its time only if it spares so many wafers, which take some hundredths of a
   * second.
   */
  private static final double LEAST_WAFERS_SPARED = 30_000;

  private final List<RunResult> eachAlone = new ArrayList<>();

  private WhatIfStudy() {}

  /**
   * Runs the replications, and returns the final figures. The listener gets those of a first
   * glance, and then the figures after each replication. It may be called from any thread.
   */
  public static WhatIfFigures run(
      Inputs inputs, TaskRunner runner, Consumer<WhatIfFigures> listener) {
    Scenario given = inputs.scenarioWithLots();
    int wanted = Math.min(MOST_REPLICATIONS, given.replications());
    Experiment<Replication> experiment = Experiment.of(Replication.WHOLE, runner);
    Design<Replication> design =
        experiment.addWithWarmUps(List.of(given.copy().replications(wanted).build())).get(0);

    glance(design.scenario(), runner)
        .map(run -> WhatIfFigures.ofGlance(run, wanted))
        .ifPresent(listener);

    WhatIfStudy study = new WhatIfStudy();
    experiment.afterEachSample(grown -> listener.accept(study.figures(grown)));
    experiment.run(ReplicationRule.oneRound());
    return study.figures(design);
  }

  /**
   * Simulates the warm-up and one more shift, so that a user who moves a slider has figures at
   * once. There is no glance at a list, or at a demand or a fleet that changes, because the first
   * shift says nothing of the later ones.
   */
  private static Optional<RunResult> glance(Scenario scenario, TaskRunner runner) {
    Shifts shifts = scenario.shifts();
    int count = shifts.warmUp() + 1;
    if (scenario.demand().isListed() || Periods.areStatedIn(scenario)) {
      return Optional.empty();
    }
    double wafersPerShift =
        scenario.demand().lotsPerBatch(scenario.fleet()) * scenario.mix().wafersPerLot();
    if ((shifts.count().orElseThrow() - count) * wafersPerShift < LEAST_WAFERS_SPARED) {
      return Optional.empty();
    }
    Shifts opening =
        new Shifts(
            OptionalInt.of(count), shifts.length(), shifts.warmUp(), false, shifts.mostReplans());
    Experiment<Replication> experiment = Experiment.of(Replication.OF_OUTPUT, runner);
    Design<Replication> design =
        experiment.add(scenario.copy().shifts(opening).replications(1).build());
    experiment.run(ReplicationRule.oneRound());
    return Optional.of(pool(design, design.samples()));
  }

  private synchronized WhatIfFigures figures(Design<Replication> design) {
    List<Replication> done = design.samples();
    while (eachAlone.size() < done.size()) {
      eachAlone.add(pool(design, List.of(done.get(eachAlone.size()))));
    }
    return WhatIfFigures.of(GoalTest.judged(pool(design, done), done), eachAlone, design.wanted());
  }

  private static RunResult pool(Design<Replication> design, List<Replication> some) {
    return RunPooling.pool(
        design.scenario().copy().replications(some.size()).build(),
        some,
        new Tuning(design.warmUp(), Optional.empty(), 0, 0));
  }
}
