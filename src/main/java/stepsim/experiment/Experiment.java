package stepsim.experiment;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import stepsim.experiment.task.Task;
import stepsim.experiment.task.TaskKind;
import stepsim.experiment.task.TaskRunner;
import stepsim.model.Scenario;
import stepsim.study.WarmUp;

/**
 * Runs replications of some designs, in rounds, until a rule asks for no more. Replication 3 draws
 * the same lots, times and failures in every design, so the samples of two designs can be paired.
 *
 * <p>A rule sees only finished rounds, and samples are kept in the order of their replications. The
 * outcome is therefore the same on any number of threads, on a cluster, and when a study that was
 * broken off goes on.
 *
 * @param <T> what is kept of one replication
 */
public final class Experiment<T> {

  private final TaskRunner runner;
  private final Round<T> round;
  private final List<Design<T>> designs = new ArrayList<>();
  private Consumer<Design<T>> listener = design -> {};

  /** A job that runs one replication and returns its sample. Replications count from 1. */
  public interface LocalJob<T> {
    T run(Scenario design, int replication);
  }

  private record Missing<T>(Design<T> design, int replication) {}

  /** A way to run the missing replications. It hands each sample over at least once. */
  private interface Round<T> {
    void run(List<Missing<T>> missing, BiConsumer<Missing<T>, T> handOver);
  }

  private Experiment(TaskRunner runner, Round<T> round) {
    this.runner = runner;
    this.round = round;
  }

  /**
   * Starts an experiment whose replications are tasks, which can be saved and sent to a cluster.
   */
  public static <T> Experiment<T> of(TaskKind<T> kind, TaskRunner runner) {
    return new Experiment<>(
        runner, (missing, handOver) -> runAsTasks(kind, runner, missing, handOver));
  }

  /** Starts an experiment whose job needs more than a scenario, and so stays in this process. */
  public static <T> Experiment<T> local(LocalJob<T> job, TaskRunner runner) {
    return new Experiment<>(
        runner, (missing, handOver) -> runAsJobs(job, runner, missing, handOver));
  }

  /** Adds a design without searching for its warm-up. */
  public Design<T> add(Scenario scenario) {
    return add(scenario, Optional.empty());
  }

  private Design<T> add(Scenario scenario, Optional<WarmUp> warmUp) {
    Design<T> design = new Design<>(WarmUp.applied(scenario, warmUp), warmUp);
    designs.add(design);
    return design;
  }

  /** Adds designs. Where a scenario leaves its warm-up open, pilot runs find the warm-up first. */
  public List<Design<T>> addWithWarmUps(List<Scenario> scenarios) {
    List<Optional<WarmUp>> warmUps = WarmUpSearch.find(scenarios, runner);
    List<Design<T>> added = new ArrayList<>();
    for (int index = 0; index < scenarios.size(); index++) {
      added.add(add(scenarios.get(index), warmUps.get(index)));
    }
    return added;
  }

  /** Sets the listener that is called whenever a design gains a sample. Any thread may call it. */
  public void afterEachSample(Consumer<Design<T>> listener) {
    this.listener = listener;
  }

  /**
   * Runs rounds until the rule asks for no more replications. The caller may then add designs and
   * run another rule.
   */
  public void run(ReplicationRule<T> rule) {
    for (Design<T> design : designs) {
      if (design.wanted() == 0) {
        design.wantAtLeast(rule.firstRound(design.scenario()));
      }
    }
    for (List<Missing<T>> missing = missing(); !missing.isEmpty(); missing = missing()) {
      round.run(missing, (one, sample) -> one.design().accept(one.replication(), sample, listener));
      rule.look(List.copyOf(designs));
    }
  }

  private List<Missing<T>> missing() {
    List<Missing<T>> missing = new ArrayList<>();
    for (Design<T> design : designs) {
      for (int number = design.size() + 1; number <= design.wanted(); number++) {
        missing.add(new Missing<>(design, number));
      }
    }
    return missing;
  }

  private static <T> void runAsTasks(
      TaskKind<T> kind,
      TaskRunner runner,
      List<Missing<T>> missing,
      BiConsumer<Missing<T>, T> handOver) {
    // Two designs may be equal, so their tasks are told apart by identity.
    IdentityHashMap<Task<T>, Missing<T>> owners = new IdentityHashMap<>();
    List<Task<T>> tasks = new ArrayList<>();
    for (Missing<T> one : missing) {
      Design<T> design = one.design();
      Task<T> task =
          new Task<>(design.ownKind().orElse(kind), design.scenario(), one.replication());
      tasks.add(task);
      owners.put(task, one);
    }
    List<T> samples =
        runner.runAll(
            tasks, (task, sample) -> handOver.accept(requireNonNull(owners.get(task)), sample));

    // Tasks that were saved earlier do not run, so they have not been handed over yet. It is
    // simplest to hand over all, since a design ignores a sample that it has already.
    for (int index = 0; index < missing.size(); index++) {
      handOver.accept(missing.get(index), samples.get(index));
    }
  }

  private static <T> void runAsJobs(
      LocalJob<T> job,
      TaskRunner runner,
      List<Missing<T>> missing,
      BiConsumer<Missing<T>, T> handOver) {
    runner.run(
        missing.size(),
        number -> {
          Missing<T> one = missing.get(number - 1);
          T sample = job.run(one.design().scenario(), one.replication());
          handOver.accept(one, sample);
          return sample;
        });
  }
}
