package stepsim.analysis.whatif;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import stepsim.experiment.replication.Replication;
import stepsim.experiment.replication.RunPooling;
import stepsim.experiment.replication.WarmUpSearch;
import stepsim.experiment.task.TaskRunner;
import stepsim.model.Scenario;
import stepsim.study.RunResult;
import stepsim.study.Tuning;
import stepsim.study.WarmUp;

/** Runs the replications of {@code run}, and gives the figures anew as each arrives. */
public final class WhatIfStudy {

  /** All are pooled again for each. Further ones are the job of a run. */
  private static final int MOST_REPLICATIONS = 50;

  private final Scenario scenario;
  private final Tuning tuning;
  private final Consumer<WhatIfFigures> listener;
  private final Map<Integer, Replication> early = new HashMap<>();
  private final List<Replication> done = new ArrayList<>();
  private final List<RunResult> eachAlone = new ArrayList<>();

  private WhatIfStudy(Scenario scenario, Tuning tuning, Consumer<WhatIfFigures> listener) {
    this.scenario = scenario;
    this.tuning = tuning;
    this.listener = listener;
  }

  /** Returns the last figures, which the listener has had too. It may hear from any thread. */
  public static WhatIfFigures run(
      Scenario given, TaskRunner runner, Consumer<WhatIfFigures> listener) {
    Optional<WarmUp> warmUp = WarmUpSearch.find(given, runner);
    int wanted = Math.min(MOST_REPLICATIONS, given.replications());
    Scenario scenario = WarmUp.applied(given, warmUp).copy().replications(wanted).build();
    WhatIfStudy study =
        new WhatIfStudy(scenario, new Tuning(warmUp, Optional.empty(), 0, 0), listener);
    runner.runAll(
        Replication.WHOLE.tasks(scenario, 0, wanted),
        (task, result) -> study.add(task.replication(), result));
    return study.figures();
  }

  /** In order of their numbers, or the quick ones would count first and bias the figures. */
  private synchronized void add(int number, Replication replication) {
    early.put(number, replication);
    while (early.containsKey(done.size() + 1)) {
      Replication next = requireNonNull(early.remove(done.size() + 1));
      done.add(next);
      eachAlone.add(pool(List.of(next)));
      listener.accept(figures());
    }
  }

  private synchronized WhatIfFigures figures() {
    return WhatIfFigures.of(pool(done), eachAlone, scenario.replications());
  }

  private RunResult pool(List<Replication> some) {
    return RunPooling.pool(scenario.copy().replications(some.size()).build(), some, tuning);
  }
}
